import test from "ava";
import { chunkMarkdown, truncateMarkdown } from "../../src/markdown/index.ts";

const PIECES = {
  "an element in a paragraph is closed and opened again": [
    "<b>aaa bbb</b> c",
    12,
    ["<b>aaa</b>", "<b>bbb</b> c"],
  ],
  "one that fits moves whole": ["aaa <kbd>b c</kbd>", 16, ["aaa", "<kbd>b c</kbd>"]],
  "it nests with emphasis": ["*<b>aaa bbb</b> c*", 14, ["*<b>aaa</b>*", "*<b>bbb</b> c*"]],
  "one that a paragraph leaves open ends with it": ["a <b>c\n\ndddd eeee", 10, ["a <b>c</b>", "dddd eeee"]],
  "a tag that names no element is text": ["a List<String> bb cc", 14, ["a List<String>", "bb cc"]],
  "in a block of HTML too": [
    "<Think>\nList<T> aaa bbb\n</Think>",
    28,
    ["<Think>\nList<T> aaa</Think>", "<Think>\nbbb\n</Think>"],
  ],
  "a cell with no table is no element": ["a <td>b\n\ncccc dddd", 12, ["a <td>b", "cccc dddd"]],
  "details go on with their summary": [
    "<details>\n<summary>End</summary>\n\nfirst part\n\nthe butler\n\n</details>",
    60,
    [
      "<details>\n<summary>End</summary>\n\nfirst part\n\n</details>",
      "<details>\n<summary>End</summary>\n\nthe butler\n\n</details>",
    ],
  ],
  "a list of HTML goes on counting": [
    "<ol>\n<li>aaaaaaaaaaaaaaaaa\n<li>bbbbbbb\n</ol>",
    40,
    ["<ol>\n<li>aaaaaaaaaaaaaaaaa</li></ol>", '<ol start="2"><li>bbbbbbb\n</ol>'],
  ],
  "any heading's end tag ends a heading": ["<h1>a</h2>\n\nbbbb cccc dd", 12, ["<h1>a</h2>", "bbbb cccc dd"]],
  "bold outlives the table that it is astray in": [
    "<table><b></table>\n\naaaaaaaa bbbbbbbbbbbb",
    34,
    ["<table><b></table></b>", "<b>\n\naaaaaaaa bbbbbbbbbbbb\n\n</b>"],
  ],
  "a table in a cell is closed there": [
    "|a|b|\n|-|-|\n|<table>|c|\n\ndddddddddd",
    32,
    ["|a|b|\n|-|-|\n|<table></table>|c|", "dddddddddd"],
  ],
  "an end tag that a paragraph would swallow is set apart": [
    "<think>\naaaaaa\n\nbbbbbb\n</think>\ncccccccc",
    26,
    ["<think>\naaaaaa</think>", "<think>\n\nbbbbbb\n\n</think>", "cccccccc"],
  ],
  "a style that cannot fit is left out": [
    "a\n\n<style>\np { color: red }\n\nb { top: 0 }\n</style>\n\nc",
    20,
    ["a\n\nc"],
  ],
  "a script that is never closed takes only its block": [
    "aaa\n\n<script>\nb()\n\nccc ddd",
    8,
    ["aaa", "ccc ddd"],
  ],
  "a link whose tag cannot fit loses nothing": [
    '<a href="https://b.cd/efghijkl">m</a>',
    34,
    ["<a>`https://b.cd/efghijkl` m</a>"],
  ],
};

for (const [title, [text, limit, pieces]] of Object.entries(PIECES))
  test(title, (t) => t.deepEqual(chunkMarkdown(text, limit), pieces));

test("a preview closes its elements, and ends in no empty one", (t) => {
  const options = { ellipsis: "…" };
  t.is(
    truncateMarkdown('<a href="/x">a long link label here</a>', 26, options),
    '<a href="/x">a long l…</a>',
  );
  t.is(truncateMarkdown("aa <kbd>bbbbbb</kbd>", 15, options), "aa…");
  t.is(truncateMarkdown("<div>\n\naaa bbb ccc ddd\n\n</div>", 23, options), "<div>\n\naaa bbb…\n\n</div>");
});

test("an end tag inside other markup stays there", (t) => {
  for (const inner of ["**b</think>c**", "<span hidden>b</think>c</span>"])
    t.true(chunkMarkdown(`<think>\n\n${inner}\n\n${"d".repeat(60)}`, 70)[0].includes(inner));
});

const URL = `https://example.com/${"x".repeat(60)}`;

const FIRST_WORDS = {
  "a link's label": [`<a href="${URL}">The *plan*</a> is here`, "The…"],
  "an image's alt": [`<p align="center"><img src="${URL}" alt="A &amp; *B*"></p>`, "A &amp; \\*B*…"],
  "the words after an image with none": [`<p><img src="${URL}"></p>\n\n---\n\n# [Title](/a)\n\nb`, "Title…"],
  "a summary": [`<details id="${URL}"><summary>Ending</summary>secret</details>`, "Ending…"],
  "nothing that details conceal": [`<details id="${URL}">\n\nsecret\n\n</details>`, "…"],
  "nothing that is hidden": [`<span hidden id="${URL}">secret <img alt="secret"></span> shown`, "shown…"],
  "the start of a formula": [`$$\n${"a^2 + ".repeat(9)}b\n$$`, "$$\na^2 + a^2 + a^2 + a^2 + a^…"],
};

for (const [what, [text, preview]] of Object.entries(FIRST_WORDS))
  test(`a preview with no room for its first markup shows ${what}`, (t) =>
    t.is(truncateMarkdown(text, 30, { ellipsis: "…" }), preview));

test("tags come back only once a preview shows as much with them", (t) => {
  const text = `<p align="center">\n<a href="${URL}">${"a".repeat(200)}</a></p>`;
  const previews = Array.from({ length: 260 }, (_, limit) => truncateMarkdown(text, limit));
  const lengths = previews.map((it) => it.replace(/<[^>]*>|\n/g, "").length);
  t.deepEqual(
    lengths,
    lengths.toSorted((a, b) => a - b),
  );
  t.is(previews[50], "a".repeat(50));
  t.regex(previews[259], /^<p align="center">\n<a href=/);
});

test("no room for an element that conceals is an error, not a leak", (t) => {
  for (const text of ["<details>\n\nsecret words\n\n</details>", "a <span hidden>secret words</span>"])
    t.throws(() => chunkMarkdown(text, 15), { instanceOf: RangeError, message: /^limit is too small/ });
});
