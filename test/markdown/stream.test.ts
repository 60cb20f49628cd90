import test from "ava";
import { chunkMarkdown, markdownChunker } from "../../src/markdown/index.ts";

function stream(parts, limit, options) {
  const chunker = markdownChunker(limit, options);
  return [...parts.flatMap((part) => chunker.push(part)), ...chunker.end()];
}

function previewOf(text, limit = 100, options = undefined) {
  const chunker = markdownChunker(limit, options);
  chunker.push(text);
  return chunker.preview();
}

test("letters give the pieces of the whole", (t) => {
  t.deepEqual(stream([..."one two three four five"], 10), ["one two", "three four", "five"]);
});

test("a text may be divided inside a surrogate pair, a cluster or a CR LF", (t) => {
  for (const text of ["👩‍👩‍👧".repeat(3), "👩‍👩‍👧 🇳🇿🇦🇺\r\n\r\n- a\r\n- e\u0301\r\n"])
    t.deepEqual(stream(text.split(""), 3), chunkMarkdown(text, 3));
});

test("very long lines give the same pieces too", (t) => {
  const text = `${"a **b c** d ".repeat(8000)}\n\n~~~\n${"e ".repeat(40_000)}\n~~~`;
  t.deepEqual(stream(text.match(/[\s\S]{1,997}/g), 2000), chunkMarkdown(text, 2000));
});

test("a flood of white space is dropped, and what follows it is not", (t) => {
  const flood = Array(50).fill(" \n".repeat(50));
  t.deepEqual(stream([...flood, ">a", ...flood], 10), [">a"]);
  t.deepEqual(stream(["a", ...flood, "\ud83d", "\ude00"], 10), ["a", "😀"]);
});

test("a piece is given before the item after the next has ended", (t) => {
  t.deepEqual(markdownChunker(12).push(`- aaaa bbb\n- cccc ddd\n- ${"e ".repeat(20)}`), ["- aaaa bbb"]);
});

test("a link is inline if its definition comes before its piece is final", (t) => {
  const parts = [..."[a] bbb ccc ddd eee fff [a]\n\n[a]: /b\n"];
  t.deepEqual(stream(parts, 12), ["[a] bbb ccc", "ddd eee fff", "[a](/b)", "\\[a]: `/b`"]);
});

test("a definition that comes after its piece is shown, and one that no piece used is not", (t) => {
  const parts = [
    "See [1] now.\n\n",
    `${"word ".repeat(5)}\n\n`.repeat(2),
    "[1]: https://a.bc/d\n[1]: https://a.bc/d\n[2]: https://e.fg",
  ];
  t.is(stream(parts, 30).pop(), "word\n\n\\[1]: <https://a.bc/d>");
});

test("a definition far on in the same push has arrived", (t) => {
  t.is(markdownChunker(10).push(`[a]\n\n${"bbbbbbbbb\n\n".repeat(100)}[a]: /b\n\n`)[0], "[a](/b)");
});

const PREVIEWS = {
  "of nothing is empty": ["", ""],
  "of a text that fits is that text": [">a *b", ">a *b"],
  "closes a fence": ["- ```js\n  let a", "- ```js\n  let a\n  ```"],
  "hides half a closing fence": ["```js\nlet a\n``", "```js\nlet a\n```"],
  "hides half a character": ["a \ud83d", "a"],
  "shows half a link as its label": ["See [the plan](https://example.co", "See the plan"],
  "holds back a URL that may grow": ["See https://example.co", "See"],
  "closes an element": ['See <a href="/b">the pl', 'See <a href="/b">the pl</a>'],
  "hides half a tag": ['See <a href="/b', "See"],
  "and half an end tag": ["<div>\n\na\n\n</di", "<div>\n\na\n\n</div>"],
  "hides half a comment": ["See `<!--` <!-- a\nsecret", "See `<!--`"],
  "and half a script": ["a\n\n<script>\nb()\n\nc()", "a"],
  "shows a URL that has ended": ["See https://example.com ", "See https://example.com"],
};

for (const [title, [text, expected]] of Object.entries(PREVIEWS))
  test(`a preview ${title}`, (t) => t.is(previewOf(text), expected));

test("a preview closes a spoiler", (t) => {
  for (const [text, expected] of [
    ["So ||", "So"],
    ["# So ||he", "# So ||he||"],
    ["> So ||he\n>", "> So ||he||"],
    ["So ||the but", "So ||the but||"],
    ["So ||he\n\ndid|", "So ||he\n\ndid||"],
  ])
    t.is(previewOf(text, 100, { dialect: "discord" }), expected);
});

test("a preview is the next piece, and changes nothing", (t) => {
  const chunker = markdownChunker(14);
  t.deepEqual(chunker.push("1. aaaa bbbb\n1. cccc\n1. d"), ["1. aaaa bbbb"]);
  t.is(chunker.preview(), "2. cccc\n3. d");
  chunker.push("d");
  t.deepEqual(chunker.end(), ["2. cccc\n3. dd"]);
  t.is(chunker.preview(), "");
});

test("a call that throws loses no piece", (t) => {
  let fails = true;
  const chunker = markdownChunker((text) => {
    if (fails && text === "ccc") throw new Error("busy");
    return text.length <= 4;
  });
  t.throws(() => chunker.push("aaa\n\nbbb\n\nccc\n\nddd\n\n"), { message: "busy" });
  fails = false;
  t.deepEqual(chunker.end(), ["aaa", "bbb", "ccc", "ddd"]);
});

test("bad arguments are refused, and so is text after the end", (t) => {
  t.throws(() => markdownChunker(-1), { instanceOf: RangeError, message: /^limit/ });
  t.throws(() => markdownChunker(5, { ellipsis: "" }), { instanceOf: TypeError, message: /ellipsis/ });
  const chunker = markdownChunker(5);
  t.throws(() => chunker.push(undefined), { instanceOf: TypeError, message: /^text/ });
  t.deepEqual([chunker.push("a"), chunker.end(), chunker.end()], [[], ["a"], []]);
  t.throws(() => chunker.push("b"), { instanceOf: TypeError, message: /before end/ });
});
