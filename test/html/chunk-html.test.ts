import { readFileSync } from "node:fs";
import test from "ava";
import { micromark } from "micromark";
import { gfm, gfmHtml } from "micromark-extension-gfm";
import { chunkHtml, visibleText } from "../../src/html/index.ts";
import { chunk, newlines, spaces } from "../../src/index.ts";
import { assertIsClosed, contents, shownBy } from "./support/browser-reading.ts";

const splits = test.macro((t, cases, options = { boundary: [newlines, spaces] }) => {
  for (const [html, limit, expected] of cases) {
    t.deepEqual(chunkHtml(html, limit, options), expected);
    for (const piece of expected) t.notThrows(() => assertIsClosed(piece), piece);
  }
});

test("elements are closed, and opened again without their id", splits, [
  [
    "<b>Error</b> <code>at load at start at main</code>",
    14,
    ["<b>Error</b> <code>at load</code>", "<code>at start at</code>", "<code>main</code>"],
  ],
  [
    `<A ID=x href='/?a&amp;"' download>one two</A>`,
    4,
    [`<A ID=x href='/?a&amp;"' download>one</a>`, '<A href="/?a&amp;&quot;" download="">two</A>'],
  ],
  ["<p id=a>one</p><p id=b>two</p>", 4, ["<p id=a>one</p>", "<p id=b>two</p>"]],
  ["<ul><li>one<li>two", 4, ["<ul><li>one</li></ul>", "<ul><li>two</li></ul>"]],
  ["<p><b>one<p>two", 4, ["<p><b>one</b></p>", "<p><b>two</b></p>"]],
  ["<table><td>one<tr><td>two", 4, ["<table><td>one</td></table>", "<table><tr><td>two</td></tr></table>"]],
  ["<svg><![CDATA[a<b c]]>", 4, ["<svg><![CDATA[a<b]]></svg>", "<svg><![CDATA[c]]></svg>"]],
]);

test("a list goes on with the number that a reader saw", splits, [
  ["<ol><li>a<li>b</ol>", 2, ["<ol><li>a</li></ol>", '<ol start="2"><li>b</ol>']],
  ["<ol start=5><li>a b</ol>", 2, ["<ol start=5><li>a</li></ol>", "<ol start=5><li>b</ol>"]],
  [
    "<ol><li value=8>a<li hidden>x<li>b</ol>",
    2,
    ["<ol><li value=8>a<li hidden>x</li></ol>", '<ol start="9"><li>b</ol>'],
  ],
  [
    "<ol reversed><li>a<li>b</ol>",
    2,
    ['<ol reversed="" start="2"><li>a</li></ol>', '<ol reversed="" start="1"><li>b</ol>'],
  ],
  [
    "<ol><li>a</li><ul><li>b</ul><li>c</ol>",
    3,
    ["<ol><li>a</li></ol>", '<ol start="2"><ul><li>b</ul><li>c</ol>'],
  ],
]);

test("white space at a cut goes, and what else is there stays", splits, [
  ["<b>one </b><br>\n<br>&nbsp;<i> two</i>", 4, ["<b>one</b>", "<i>two</i>"]],
  ["<p>one</p><hr><p><img> two</p>", 4, ["<p>one</p><hr>", "<p><img> two</p>"]],
  ["one <img> <img> two", 4, ["one <img> <img>", "two"]],
  ["<img>one two<img>", 4, ["<img>one", "two<img>"]],
  ["one <video>no</video> two", 4, ["one <video>no</video>", "two"]],
  [`one${"<br>".repeat(20)}two`, 4, ["one", "two"]],
]);

test(
  "white space stays in pre, and in a cluster",
  splits,
  [
    ["<pre>if a:\r\n  b()</pre>", 6, ["<pre>if a:\r\n</pre>", "<pre>  b()</pre>"]],
    ["<pre>abc\nde</pre>", 3, ["<pre>abc</pre>", "<pre>\n\nde</pre>"]],
    ["<pre><code>abc\n</code></pre><p>de", 3, ["<pre><code>abc</code></pre>", "<p>de</p>"]],
    ["ab&nbsp;\u0301c", 2, ["ab", "&nbsp;\u0301c"]],
  ],
  { boundary: [] },
);

test(
  "preserved white space counts",
  splits,
  [
    ["<b>a\n\n\nb</b> c", 4, ["<b>a</b>", "<b>b</b> c"]],
    ["<pre>abcd\ne</pre>", 4, ["<pre>abcd</pre>", "<pre>\ne</pre>"]],
    ["<tg-spoiler>a   b</tg-spoiler>", 4, ["<tg-spoiler>a</tg-spoiler>", "<tg-spoiler>b</tg-spoiler>"]],
  ],
  { boundary: [], whiteSpace: "preserve" },
);

test(
  "text stays text, and nothing swallows an end tag",
  splits,
  [
    ["a&fjlig;b", 2, ["a&#102;", "&#106;b"]],
    ["<i>a<3", 2, ["<i>a&lt;</i>", "<i>3</i>"]],
    ["<i>ab</", 2, ["<i>ab</i>", "<i>&lt;/</i>"]],
    ["<i>abc<!-- d", 2, ["<i>ab</i>", "<i>c</i>"]],
    ["<i>abc<a href='", 2, ["<i>ab</i>", "<i>c</i>"]],
    ["<xmp>a<b>&</xmp>", 2, ["<xmp>a<</xmp>", "<xmp>b></xmp>", "<xmp>&</xmp>"]],
  ],
  {},
);

test("a piece that misnested tags would change is text alone", (t) => {
  // The second heading is inside the first, which no two start tags can bring about.
  const start = "<h1><b><h2></b>abcd";
  const end = "</h2><span hidden>x</h1>e";
  t.deepEqual(chunkHtml(start + end, 3), ["<h1><b><h2></b>abc</h2></h1>", "d<br>e"]);
  t.deepEqual(chunkHtml(start + end, 3, { whiteSpace: "preserve" })[1], "d\ne");
  t.is(chunkHtml(`<h1><b><h2></b>abcdef${end}<textarea>\t&lt;`, 5)[1], "<pre>f\ne\t&lt;</pre>");
});

test(
  "by default a piece ends at a paragraph, or else a line, or else a space",
  splits,
  [
    ["<p>alpha beta gamma</p>", 13, ["<p>alpha beta</p>", "<p>gamma</p>"]],
    ["<p>alpha beta</p><p>a b c d</p>", 15, ["<p>alpha beta</p>", "<p>a b c d</p>"]],
    ["alpha beta<br><br>a<br>b c d", 15, ["alpha beta", "a<br>b c d"]],
  ],
  {},
);

test("HTML that fits is the only piece, and none is blank", (t) => {
  t.deepEqual(chunkHtml(" <b id=a>one ", 3), [" <b id=a>one "]);
  for (const html of ["", "<p> <br></p>", "<tg-spoiler> </tg-spoiler>", "<!-- <img> -->"])
    t.deepEqual(chunkHtml(html, 3), []);
  for (const html of [
    '<p><img src="cat.png" alt="cat"></p>',
    "<HR/>",
    "<video>no text</video>",
    "<svg></svg>",
  ])
    t.deepEqual(chunkHtml(html, 3), [html]);
});

test("rendered READMEs read in pieces as they do whole", (t) => {
  for (const file of ["ava/readme.md", "micromark/readme.md", "htmlparser2/README.md", "parse5/README.md"]) {
    const html = micromark(readFileSync(`node_modules/${file}`, "utf8").slice(0, 20_000), {
      allowDangerousHtml: true,
      extensions: [gfm()],
      htmlExtensions: [gfmHtml()],
    });
    const boundary = [newlines, spaces];
    const pieces = chunkHtml(html, 100, { boundary });
    const texts = chunk(shownBy(html), 100, { boundary }).map((text) => text.trim());
    t.deepEqual(
      pieces.map((piece) => shownBy(piece)),
      texts.filter((text) => text !== ""),
    );
    t.deepEqual(pieces.flatMap(contents), contents(html));
  }
});

test("20,000 nested tags overflow nothing", (t) => {
  const [open, close] = ["<div>".repeat(20_000), "</div>".repeat(20_000)];
  t.true(chunkHtml(`${open}ab${close}`, 1).join() === `${open}a${close},${open}b${close}`);
});

test("a cluster that cannot fit is refused, or split", (t) => {
  t.throws(() => chunkHtml("<b>👍🏽</b>", { codeUnits: 2 }), {
    instanceOf: RangeError,
    message: /too small/,
  });
  t.deepEqual(chunkHtml("<b>👍🏽</b>", { codeUnits: 2 }, { oversize: "split" }), ["<b>👍</b>", "<b>🏽</b>"]);
});

test("bad arguments are refused by name", (t) => {
  t.throws(() => chunkHtml(1, 1), { instanceOf: TypeError, message: /^html must be/ });
  t.throws(() => chunkHtml("", 1, { ellipsis: "…" }), { instanceOf: TypeError, message: /"ellipsis"/ });
  t.throws(() => chunkHtml("", 1, { whiteSpace: "pre" }), {
    instanceOf: RangeError,
    message: /^whiteSpace /,
  });
  t.throws(() => visibleText("", { whitespace: "preserve" }), {
    instanceOf: TypeError,
    message: /"whitespace"/,
  });
});

test("the last piece of a whole page is closed once", (t) => {
  const page = "<html><body class=a><p>one two</p>\n</body>\n</html>\n";
  t.deepEqual(chunkHtml(page, 4), [
    "<html><body class=a><p>one</p></body></html>",
    "<html><body class=a><p>two</p>\n</body></html>",
  ]);
});

test("tags that are opened again never make the pieces over 50 times the input", (t) => {
  const linked = (length, text) => `<a href="${"x".repeat(length)}">${text}</a>`;
  const within = linked(1000, "a".repeat(52));
  t.is(chunkHtml(within, 1).length, 52);
  for (const [html, limit] of [
    [linked(1000, "a".repeat(53)), 1],
    [linked(1e6, "word ".repeat(20_000)), 100],
    // The start tags alone would be within the limit.
    [`${"<blockquote>".repeat(100)}${"a".repeat(40)}`, 1],
  ]) {
    t.throws(() => chunkHtml(html, limit), { instanceOf: RangeError, message: /over 50 times/ });
  }
  t.throws(() => chunkHtml("<div>".repeat(20_000) + "word ".repeat(18_000), 280), {
    instanceOf: RangeError,
    message: /opened again than half its length plus 20000$/,
  });
});
