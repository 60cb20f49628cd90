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

test("100,000 stacked markers overflow nothing", (t) => {
  for (const marker of ["*", ">", "["]) {
    const result = truncateMarkdown(`${marker.repeat(100_000)}a${marker.repeat(100_000)}`, 300, {
      ellipsis: "…",
    });
    t.true(result.length <= 300 && result.endsWith("…"));
  }
});
