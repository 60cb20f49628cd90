import test from "ava";
import { wordEnds } from "../../src/index.ts";
import { truncateMarkdown } from "../../src/markdown/index.ts";

const CASES = {
  "text that fits comes back as it is": ["\n*a  \r\n", 9, "\n*a  \r\n"],
  "a link that fits stays": [
    "See [plan](https://example.com/p) and more",
    34,
    "See [plan](https://example.com/p)…",
  ],
  "one that does not is dropped": ["See [plan](https://example.com/p)", 20, "See…"],
  "unless nothing would remain": ["[long text here](/a)", 11, "long text…"],
  "a reference is a link, however far its definition": ["aa [b c] d\n\ne\n\n[B c]: /f", 7, "aa…"],
  "emphasis is closed, though it could fit by itself": ["one two **a b c**", 15, "one two **a…**"],
  "other emphasis is closed": ["a **b c d e f g**", 12, "a **b c d…**"],
  "and so is code": ["`aaa bbb ccc`", 9, "`aaa bb…`"],
  "and a fence, inside its list": ["- ```js\n  a\n\n  b\n  ```", 20, "- ```js\n  a…\n  ```"],
  "a fence with no room is dropped": ["```js\nabc\n```", 8, "…"],
  "markers with no room are left out": ["**abc**", 4, "abc…"],
  "the ellipsis stays off the end of a fence": ["```\na\n```\n\n[b](/cde)", 14, "```\na\n```\n\n…"],
  "and off a table's row": ["|a|\n|-|\n|1|\n\n[b](/cde)", 14, "|a|\n|-|\n|1|\n\n…"],
  "and out of a URL": ["see http://a.bc/d and more", 19, "see http://a.bc/d …"],
  "a cut makes no heading": ["aa\n==b", 5, "aa\n\\=", ""],
  "the ellipsis makes no emphasis": ["a *b c d e f", 8, "a \\*b c*", "*"],
  "nor a link": ["a [b] cdefghij", 9, "a \\[b](x)", "(x)"],
  "nor an entity": ["a &lt b c", 7, "a \\&lt;", ";"],
  "nor a list": ["123456", 4, "12\\.", "."],
  "a reference is written inline": [
    "See [the docs][d] for much more than this line holds.\n\n[d]: https://ex.com",
    40,
    "See [the docs](https://ex.com) for much…",
  ],
  "a text that fits without its definitions has no ellipsis": ["a [b]\n\n[b]: /c\n[d]: /e", 12, "a [b](/c)"],
  "a link with no room gives its label": ["[the plan](https://example.com/plan)", 29, "the plan", ""],
  "and nothing after it": ["- **[a b](https://example.com/plan)** c d", 20, "- **a b**…"],
  "a badge gives its words": ["[![Build](https://a.bc/d.svg)](https://a.bc) e", 20, "Build…"],
  "a bare URL with no room is code": ["https://example.com/plan", 15, "`https://exam…`"],
  "a table with no room gives its header": ["| Town | Rain |\n|---|---|\n| Ash | 12 |", 20, "Town Rain…"],
  "a row is whole or absent": ["|a|\n|-|\n|1|\n|22222|", 18, "|a|\n|-|\n|1|\n\n…"],
  "a comment is left out": [
    "<!-- Describe your change and link the issue -->\nFixes the bug.",
    30,
    "Fixes the bug.",
  ],
  "even one that fits": ["<!-- a -->\nbbb ccc ddd eee", 14, "bbb ccc ddd e…"],
  "bold is closed": [
    "Note: **the server will restart at noon today** so save",
    43,
    "Note: **the server will restart at noon…**",
  ],
  "a URL with brackets in its query is whole or absent": [
    "See https://a.com/?f[name][eq]=bob now",
    32,
    "See…",
  ],
  "and so is one by FTP": ["See ftp://a.com/files/b now", 20, "See…"],
  "a mention is whole or absent": ["Hi <@123456789012345678> there", 12, "Hi…"],
  "a task's box is not alone": ["- [x] a\n- [ ] bbb", 14, "- [x] a…"],
  "a heading keeps its underline": ["aaa bbb ccc\n---------", 12, "aaa bbb…\n---"],
  "an ellipsis that does not fit is left out": ["abcdef", 2, "ab", "..."],
  "one that fits only alone stands alone": ["abcdef", 1, "…"],
};

for (const [title, [text, limit, expected, ellipsis = "…"]] of Object.entries(CASES))
  test(title, (t) => t.is(truncateMarkdown(text, limit, { ellipsis }), expected));

test("the cut retreats to a boundary outside any link, unless nothing would remain", (t) => {
  const options = { ellipsis: "…", boundary: wordEnds };
  t.is(truncateMarkdown("one [a b](/c)suffixes", 16, options), "one…");
  t.is(truncateMarkdown("**one two three**", 15, options), "**one two…**");
  t.is(truncateMarkdown("abcdefgh", 4, options), "abc…");
});

test("no ellipsis joins a host", (t) => {
  const text = "Go to https://example.com. Afterwards we go";
  t.is(truncateMarkdown(text, 28, { ellipsis: "…", boundary: wordEnds }), "Go to https://example.com …");
});

test("a spoiler is closed, or absent", (t) => {
  const options = { ellipsis: "…", dialect: "discord" };
  t.is(truncateMarkdown("So ||the butler did it||", 18, options), "So ||the butler…||");
  t.is(truncateMarkdown("||the butler||", 5, options), "…");
});

test("a function is asked about few candidates, and has accepted the result", (t) => {
  const asked = [];
  const result = truncateMarkdown(
    "*a* [b](/c) ".repeat(5000),
    (text) => asked.push(text) > 0 && text.length <= 3000,
  );
  t.true(asked.includes(result) && result.length > 2980);
  t.true(asked.length < 70);
});

test("an unknown option is refused", (t) => {
  t.throws(() => truncateMarkdown("a", 5, { position: "start" }), {
    instanceOf: TypeError,
    message: /position/,
  });
});

test("the bidi controls that a cut leaves open are closed before the ellipsis", (t) => {
  const options = { ellipsis: "…" };
  t.is(truncateMarkdown("**a \u202ebcdefg\u202c**", 11, options), "**a \u202ebc\u202c…**");
  t.is(truncateMarkdown("\u2067a\nbcdefg\u2069", 7, options), "\u2067a\nbc\u2069…");
  t.is(truncateMarkdown("~~~\n\u202eabcdefg\u202c\n~~~", 13, options), "~~~\n\u202eab\u202c…\n~~~");
  t.is(truncateMarkdown("&#x202E;abcdef&#x202C;", 12, options), "&#x202E;ab\u202c…");
  t.is(truncateMarkdown("\u202eabcdef\u202c", 5, { ...options, balanceBidi: false }), "\u202eabc…");
});
