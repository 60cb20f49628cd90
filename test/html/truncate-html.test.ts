import test from "ava";
import { truncateHtml, visibleText } from "../../src/html/index.ts";
import { spaces } from "../../src/index.ts";
import { assertIsClosed, assertIsPrefix, uncoversContent } from "./support/browser-reading.ts";

const ellipsis = "…";

const cuts = test.macro((t, cases) => {
  for (const [html, limit, expected, mark = ellipsis] of cases) {
    t.is(truncateHtml(html, limit, { ellipsis: mark }), expected);
    t.notThrows(() => assertIsClosed(expected), expected);
  }
});

test("a cut keeps tags, entities and clusters whole", cuts, [
  ["<p>R&amp;D budget</p>", 6, "<p>R&amp;D b…</p>"],
  ['<a href="/x?a>b">annual report</a>', 6, '<a href="/x?a>b">annua…</a>'],
  ["<i>a&#x1F44D;&#x1F3FD;bc</i>", { codePoints: 2 }, "<i>a</i>", ""],
  ["ae<b>\u0301</b>cd", { codeUnits: 3 }, "a…"],
  ["ae<b>\u0301</b>cd", 3, "ae<b>\u0301…</b>"],
  ["a&fjlig;bc", 3, "a…"],
  ["&fjlig;bc", 2, "…"],
  ["\u0600 abc", 2, "\u0600 …"],
]);

test("nothing follows the last text but its end tags", cuts, [
  ["<p>one</p>\r\n<p><img>two</p>", 5, "<p>one…</p>"],
  ["<p>one</p><p>two</p>", 4, "<p>one</p>", ""],
  ["<P>\r\n a \r\n\tb  c d", 6, "<P>\r\n a \r\n\tb  c…</p>"],
  ["<p>one</p>", 0, ""],
  ["<html><body><p>one</p></body></html>", 2, "<html><body><p>o…</p></body></html>"],
]);

test("what a browser has open is closed, and nothing else", cuts, [
  ["<ul><li>a<li><p>b<p>cdef", 6, "<ul><li>a<li><p>b<p>c…</p></li></ul>"],
  ["<table><td>a<td>bcde", 4, "<table><td>a<td>b…</td></table>"],
  ["<br/><span/><hr>abc", 2, "<br/><span/><hr>a…</span>"],
  ["<svg><path/><foreignObject>abc", 2, "<svg><path/><foreignObject>a…</foreignObject></svg>"],
  ["<svg><![CDATA[a<b]]>c", 3, "<svg><![CDATA[a<]]>…</svg>"],
  ["<p><b>a<p>bcde", 4, "<p><b>a<p>b…</b></p>"],
  ["<b><i><p></b>abc", 2, "<b><i><p></b>a…</p></i>"],
  ["<p><b></p><table><td>abc", 2, "<p><b></p><table><td>a…</td></table></b>"],
  ["<select><option>a<option>bcde", 4, "<select><option>a<option>b…</option></select>"],
]);

test("text never turns into markup at the seam", cuts, [
  ["a < b c", 5, "a &lt;b&gt;", "b>"],
  ["a <3", 3, "a &lt;", ""],
  ["a & bcdefgh", 7, "a &amp;amp;", "amp;"],
  ["&am bcdefgh", 5, "&am&#112;;", "p;"],
  ["&#38 bcd", 2, "&#38&#49;", "1"],
  ["<textarea></textareas", 10, "<textarea></textare&#97;</textarea>", "a"],
  ["abcdefgh", 6, "a&lt;img&gt;", "<img>"],
  ["<xmp></xmpabc", 6, "<xmp></xmp</xmp>", ">"],
]);

test("HTML that fits comes back as it is", (t) => {
  for (const html of ["", "<p>  a <b>b", "a b<!--", `a b${"<br> ".repeat(500)}`])
    t.is(truncateHtml(html, 3), html);
  t.is(
    truncateHtml("<p>a b c d e f g h i j k.", (text) => text.endsWith(".")),
    "<p>a b c d e f g h i j k.",
  );
});

test("a boundary sees the visible text, and only a little past the cut", (t) => {
  let seen = "";
  const boundary = {
    segment(text) {
      seen = text;
      return spaces.segment(text);
    },
  };
  t.is(truncateHtml("<p>one <b>tw</b>o</p>".repeat(9000), 6, { ellipsis, boundary }), "<p>one…</p>");
  t.true(seen.startsWith("one two\none") && seen.length > 1000 && seen.length < 1200);
});

test("100,000 nested tags overflow nothing", (t) => {
  for (const name of ["div", "b", "svg"]) {
    const [open, close] = [`<${name}>`.repeat(100_000), `</${name}>`.repeat(100_000)];
    t.true(truncateHtml(`${open}abc${close}`, 2, { ellipsis }) === `${open}a…${close}`);
    t.is(visibleText(`${open}abc${close}`), "abc");
  }
});

test("bad arguments are refused by name", (t) => {
  t.throws(() => truncateHtml(1, 1), { instanceOf: TypeError, message: /^html must be/ });
  t.throws(() => truncateHtml("a", -1), { instanceOf: RangeError, message: /^limit must be/ });
  t.throws(() => truncateHtml("a", 1, { position: "start" }), {
    instanceOf: TypeError,
    message: /"position"/,
  });
});

test("the checks against parse5 fail on a bad cut", (t) => {
  for (const cut of ["<b>a", "<p><b>a</p>", "a<!--", "<textarea>a"]) t.throws(() => assertIsClosed(cut));
  t.throws(() => assertIsPrefix("<b>a</b>b…", "<b>abc</b>", ellipsis));
});

test("preserved white space counts toward the limit", (t) => {
  const html = "<b>a\n\n\nb   c</b>";
  t.is(truncateHtml(html, 6, { ellipsis }), html);
  t.is(truncateHtml(html, 6, { ellipsis, whiteSpace: "preserve" }), "<b>a\n\n\nb…</b>");
});

test("bidi controls that the cut leaves open are closed, within the limit", (t) => {
  const html = "<p>&#x2068;<b>Margaret</b>&#x2069; sent</p>";
  t.is(truncateHtml(html, 6, { ellipsis: "…" }), "<p>&#x2068;<b>Mar\u2069…</b></p>");
  t.is(truncateHtml(html, 6, { ellipsis: "…", balanceBidi: false }), "<p>&#x2068;<b>Marg…</b></p>");
  // The break that ended the override is not written.
  t.is(truncateHtml("\u202eabc<br>def", 5), "\u202eabc\u202c");
});

test("a control is closed on the side of an isolating element that it was opened on", cuts, [
  ["\u202eab<bdi>cdefg</bdi>\u202c", 6, "\u202eab<bdi>c</bdi>\u202c…"],
  [
    "<p>\u202ea<i dir=ltr><b>\u2067cdefg</b></i></p>",
    7,
    "<p>\u202ea<i dir=ltr><b>\u2067c\u2069</b></i>\u202c…</p>",
  ],
  ["\u202eab<svg><text>cdefg</text></svg>", 6, "\u202eab<svg><text>c</text></svg>\u202c&lt;", "<"],
  ["<bdi>\u202eabcdefg</bdi>", 5, "<bdi>\u202eab\u202c…</bdi>"],
  ["<p dir=rtl>\u202eabcdefg</p>", 5, "<p dir=rtl>\u202eab\u202c…</p>"],
]);

test("a block that a browser moves out of a hidden element has the text that it had there", (t) => {
  t.true(uncoversContent("<i><rp><button>a</i>b"));
  t.is(visibleText("<i><rp><button>a</i>b"), "b");
  for (const html of ["<i><rp><button></i>b", "<video><i><p>a</i>b", "<i><p>a</i>b"])
    t.false(uncoversContent(html));
});
