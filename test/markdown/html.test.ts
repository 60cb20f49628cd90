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

test("no room for an element that conceals is an error, not a leak", (t) => {
  for (const text of ["<details>\n\nsecret words\n\n</details>", "a <span hidden>secret words</span>"])
    t.throws(() => chunkMarkdown(text, 15), { instanceOf: RangeError, message: /^limit is too small/ });
});
