import test from "ava";
import { gs } from "../../src/index.ts";
import { chunkMarkdown } from "../../src/markdown/index.ts";
import { sentences } from "../../src/segment/index.ts";

const CASES = {
  "a fence is opened again with its language": [
    "```py\na = 1\nb = 2\n```",
    16,
    ["```py\na = 1\n```", "```py\nb = 2\n```"],
  ],
  "and with its own marker": ["````md\n```\na\n```\n````", 18, ["````md\n```\na\n````", "````md\n```\n````"]],
  "and inside its quote": ["> ```\n> a\n>\n> b\n> ```", 17, ["> ```\n> a\n>\n> ```", "> ```\n> b\n> ```"]],
  "and inside its list": [
    "10. ```\n    a\n    b\n    ```",
    22,
    ["10. ```\n    a\n    ```", "10. ```\n    b\n    ```"],
  ],
  "and with the text's line breaks": [
    "```\r\na\r\nb\r\n```",
    { codeUnits: 11 },
    ["```\r\na\r\n```", "```\r\nb\r\n```"],
  ],
  "a fence that was never closed is left so": [
    "```\nab\ncd\nef\ngh\n",
    13,
    ["```\nab\ncd\n```", "```\nef\ngh"],
  ],
  "a line of code that fits is kept whole": [
    "```\na\nb = c + d + e\n```",
    21,
    ["```\na\n```", "```\nb = c + d + e\n```"],
  ],
  "the rest of a line does not close the fence": [
    "~~~\nabcdefg~~~\n~~~\n\na",
    15,
    ["~~~\nabcdefg\n~~~", "~~~\n    ~~~\n~~~", "a"],
  ],
  "a space in code is no piece by itself": [
    "~~~\nabc def\n~~~",
    11,
    ["~~~\nabc\n~~~", "~~~\n de\n~~~", "~~~\nf\n~~~"],
  ],
  "indented code stays code": ["    aaa\n\n    bbb\n    ccc", 16, ["    aaa\n\n    bbb", "    ccc"]],
  "emphasis that fits is kept whole": ["one two **a b c**", 14, ["one two", "**a b c**"]],
  "other emphasis is closed and opened again": ["**a ~~bb cc dd~~**", 13, ["**a ~~bb~~**", "**~~cc dd~~**"]],
  "and so is a code span": ["``aa `b` cc``", 9, ["``aa``", "`` `b` ``", "``cc``"]],
  "markers with no room are left out": ["**abc**", 4, ["abc"]],
  "a link is kept whole": ["see [a [1] b](/c) ok", 15, ["see", "[a [1] b](/c)", "ok"]],
  "even if it must leave its quote": ["> [a b](/c)", 9, ["[a b](/c)"]],
  "and so is a reference": ["aa [b c][d]\n\n[d]: /e", 9, ["aa", "[b c](/e)"]],
  "but not brackets that are none": ["aa [b c][d]", 9, ["aa [b", "c][d]"]],
  "an entity and an escape are kept whole": ["ab&amp;cdef\\*", 5, ["ab", "&amp;", "cdef", "\\*"]],
  "a link that cannot fit loses nothing": ["[abcdef](/ghi)", 8, ["abcdef", "`/ghi`"]],
  "a block in the second half beats a line": ["aaaa bbbb\n\ncc\ndd ee", 16, ["aaaa bbbb", "cc\ndd ee"]],
  "one in the first half does not": ["aa\n\nbbbb cccc\ndd ee", 16, ["aa\n\nbbbb cccc", "dd ee"]],
  "a heading stays with its text": ["aaaa bbbb\n\n## C\n\ndddd eeee", 18, ["aaaa bbbb", "## C\n\ndddd eeee"]],
  "an underlined one too, with CR LF": [
    "aaaa bbbb\r\n\r\nC\r\n=\r\ndddd",
    16,
    ["aaaa bbbb", "C\r\n=\r\ndddd"],
  ],
  "the rest of a heading stays apart from the text": ["# aaa bbb c\nd", 9, ["# aaa bbb", "c", "d"]],
  "a cut before a would-be marker is avoided": ["aaaa bbb # ccc", 9, ["aaaa", "bbb # ccc"]],
  "or else the marker is escaped": ["aaaaa#\n\naaaaa1. b", 5, ["aaaaa", "\\#", "aaaaa", "1\\. b"]],
  "a cut makes no emphasis": ["snake_case_", 6, ["snake_", "case_"]],
  "nor when it must escape": ["abcdefg_hijk_", 7, ["abcdefg", "\\_hijk_"]],
  "a hard break leaves no backslash": ["aaa\\\nbbb", 5, ["aaa", "bbb"]],
  "a quote goes on": ["> aaa bbb", 6, ["> aaa", "> bbb"]],
  "an item is not numbered twice": ["3. aaa bbb ccc ddd\n4. e", 14, ["3. aaa bbb ccc", "ddd\n\n4. e"]],
  "inner items are no code": ["- a\n    - bbbb\n    - cc\n- d", 15, ["- a\n    - bbbb", "- cc\n- d"]],
  "inner numbers do not run into outer ones": [
    "1. a\n   1. bbbb\n   2. c\n2. d",
    16,
    ["1. a\n   1. bbbb", "2. c", "2. d"],
  ],
  "a table's header keeps its first row": [
    "aaaaaa\n\n|a|\r\n|-| \r\n|1|\r\n|2|",
    17,
    ["aaaaaa", "|a|\r\n|-| \r\n|1|\r\n|2|"],
  ],
  "white space after a block does not count": ["> ***  \n\na", 7, ["> ***", "a"]],
  "blank text has no pieces": [" \n\u00a0\n\n\u200b", 3, []],
  "clusters stay whole": [gs("🇳🇿🇦🇺"), { bytes: 12 }, ["🇳🇿", "🇦🇺"]],
  "a function sees the markers": ["*aa bb cc*", (text) => text.length <= 7, ["*aa bb*", "*cc*"]],
};

for (const [title, [text, limit, pieces]] of Object.entries(CASES))
  test(title, (t) => t.deepEqual(chunkMarkdown(text, limit), pieces));

test("a boundary ranks below lines and above spaces", (t) => {
  t.deepEqual(chunkMarkdown("One is it. Two is it.", 17, { boundary: sentences }), [
    "One is it.",
    "Two is it.",
  ]);
  t.deepEqual(chunkMarkdown("One is it\nok. Two is", 17, { boundary: [sentences] }), [
    "One is it",
    "ok. Two is",
  ]);
});

test("an outline is not one piece for each heading", (t) => {
  t.is(chunkMarkdown("# a\n".repeat(100), 200).length, 2);
});

test("a limit with no room is refused", (t) => {
  t.deepEqual(chunkMarkdown("```py\nab\n```", 11), ["```py\na\n```", "```py\nb\n```"]);
  t.throws(() => chunkMarkdown("```py\nab\n```", 10), {
    instanceOf: RangeError,
    message: /code fence and one cluster/,
  });
  t.throws(() => chunkMarkdown("a 🇳🇿", { bytes: 4 }), {
    instanceOf: RangeError,
    message: /"🇳🇿" at offset 2/,
  });
});

test("a code span of several lines that comes to start a piece stays one, and is no fence", (t) => {
  t.deepEqual(chunkMarkdown("You can run this: ```js\nlet a = 1``` and see", 24), [
    "You can run this:",
    "`js\nlet a = 1` and see",
  ]);
  t.deepEqual(chunkMarkdown("> You can run this: ```js\n> let `a` = 1```", 26), [
    "> You can run this:",
    "> ``js\n> let `a` = 1``",
  ]);
  const pieces = chunkMarkdown(`Run: \`\`\`js\n${"step();\n".repeat(400)}end()\`\`\``, 2000);
  t.is(pieces.length, 2);
  t.regex(pieces[1], /^`(step\(\);\n)+end\(\)`$/);
});

test("bad arguments are refused", (t) => {
  t.throws(() => chunkMarkdown(1, 5), { instanceOf: TypeError, message: /^text/ });
  t.throws(() => chunkMarkdown("a", -1), { instanceOf: RangeError, message: /^limit/ });
  t.throws(() => chunkMarkdown("a", 5, { ellipsis: "…" }), {
    instanceOf: TypeError,
    message: /ellipsis/,
  });
  t.throws(() => chunkMarkdown("a", 5, { boundary: "word" }), {
    instanceOf: TypeError,
    message: /^boundary/,
  });
});

for (const [open, close] of [
  ["*", "*"],
  [">", ""],
  ["[", "]"],
  ["- ", ""],
  ["![", "](b)"],
]) {
  test(`100,000 stacked ${open} overflow nothing`, (t) => {
    const pieces = chunkMarkdown(`${open.repeat(100_000)}z${close.repeat(100_000)}`, 2000);
    t.true(pieces.every((piece) => piece.length <= 2000));
    t.is(pieces.filter((piece) => piece.includes("z")).length, 1);
  });
}

test("markup is found all through a paragraph that is read in windows", (t) => {
  const link = "[a *b* c](/d)";
  t.deepEqual(new Set(chunkMarkdown(`${link} `.repeat(1000), 20)), new Set([link]));
});
