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
  "and ends no piece where the table cannot move whole": [
    "aa\n\n|aaaa|\n|-|\n|11111|\n|22222|",
    20,
    ["aa", "|aaaa|\n|-|\n|11111|", "|aaaa|\n|-|\n|22222|"],
  ],
  "a formula holds no list": [
    "aaaa bb:\n$$\nE = a\n+ b\n$$\n\nc",
    18,
    ["aaaa bb:", "$$\nE = a\n+ b\n$$\n\nc"],
  ],
  "nor a heading": ["aaaa bb:\n\\[\nx^2\n=\ny\n\\]", 16, ["aaaa bb:", "\\[\nx^2\n=\ny\n\\]"]],
  "nor a blank line, where its marker has a line to itself": [
    "aaaa bb:\n$$\na = b\n\n+ c\n$$",
    18,
    ["aaaa bb:", "$$\na = b\n\n+ c\n$$"],
  ],
  "a formula in a line moves whole": ["so $a + b$ or \\(c = d\\)", 9, ["so", "$a + b$", "or", "\\(c = d\\)"]],
  "two prices are no formula": ["aa $5 or $6 b", 8, ["aa $5 or", "$6 b"]],
  "two dollars that nothing closes hold no list": ["a $$\n+ bb\n+ cc", 5, ["a $$", "+ bb", "+ cc"]],
  "the word before an autolink is not tied to it": [
    "aa bb: <https://c.de/f>",
    18,
    ["aa bb:", "<https://c.de/f>"],
  ],
  "white space after a block does not count": ["> ***  \n\na", 7, ["> ***", "a"]],
  "a reference is written inline, with its title": [
    'a [b][c] ![d]\n\n[C]: <e f> "g"\n[d]: h|i',
    20,
    ['a [b](<e f> "g")', "![d](h\\|i)"],
  ],
  "the first definition counts, and none in code": [
    "[a]\n\n    [a]: /x\n\n[a]: /y\n[a]: /z",
    12,
    ["[a](/y)", "    [a]: /x"],
  ],
  "definitions alone are no piece": ["[a]: /b", 20, []],
  "text that fits keeps its definitions": ["[a]\n\n[a]: /b", 20, ["[a]\n\n[a]: /b"]],
  "a table's header is repeated": [
    "| Town | Rain |\n|---|---|\n| Ash | 12 |\n| Bay | 12 |\n| Cove | 12 |",
    52,
    ["| Town | Rain |\n|---|---|\n| Ash | 12 |\n| Bay | 12 |", "| Town | Rain |\n|---|---|\n| Cove | 12 |"],
  ],
  "inside its quote too": ["> |a|\n> |-|\n> |1|\n> |2|", 17, ["> |a|\n> |-|\n> |1|", "> |a|\n> |-|\n> |2|"]],
  "a table that fits in the next piece moves there whole": [
    "ab\n\n|a|\n|-|\n|1|\n|2|\n|3|\n|4|",
    24,
    ["ab", "|a|\n|-|\n|1|\n|2|\n|3|\n|4|"],
  ],
  "padding goes where it leaves no room for a row": [
    "| a     |\n| ----- |\n| b     |\n| c     |",
    12,
    ["|a|\n|-|\n|b|", "|a|\n|-|\n|c|"],
  ],
  "a row with no room under its header is text": [
    "|a|b|\n|-|-|\n|1|2|\n|long|cells|\n|3|4|",
    17,
    ["|a|b|\n|-|-|\n|1|2|", "long cells", "|a|b|\n|-|-|\n|3|4|"],
  ],
  "a list goes on counting": [
    "1. alpha\n1. bravo\n1. charlie\n1. delta",
    20,
    ["1. alpha\n1. bravo", "3. charlie\n4. delta"],
  ],
  "no list starts after indented code that has lost its item": [
    "1. aaaaaaaaa\n\n       b\n2. c",
    14,
    ["1. aaaaaaaaa", "    b", "2. c"],
  ],
  "a fence moves to the next piece": [
    "aaaa bbbb cccc\n\n~~~\nd\neeeeee\n~~~",
    26,
    ["aaaa bbbb cccc", "~~~\nd\neeeeee\n~~~"],
  ],
  "unless its next line would overflow that too": [
    `aaaa bbbb cccc\n\n~~~\nd\n${"e".repeat(18)}\n~~~`,
    26,
    ["aaaa bbbb cccc\n\n~~~\nd\n~~~", `~~~\n${"e".repeat(18)}\n~~~`],
  ],
  "a list counts on after a fence that keeps its item": [
    "1. aaaaaaaaaaaaaaaaaaaaaa\n   ~~~\n   b\n   ~~~\n1. c",
    25,
    ["1. aaaaaaaaaaaaaaaaaaaaaa", "1. ~~~\n   b\n   ~~~\n2. c"],
  ],
  "a wider number widens its margin": ["9. aaaaaaa\n9. b\n   c", 12, ["9. aaaaaaa", "10. b\n    c"]],
  "two lists do not become one where a comment parted them": [
    "1. a\n\n<!-- a long, long comment -->\n\n1. b",
    20,
    ["1. a", "1. b"],
  ],
  "a bare URL that cannot fit is code": [
    "see https://example.com/abc",
    14,
    ["see", "`https://exam`", "`ple.com/abc`"],
  ],
  "a URL in the label of such a link is no link either": [
    "[www.a.bc](https://d.ef/ghi)",
    20,
    ["`www.a.bc`", "`https://d.ef/ghi`"],
  ],
  "nor is one in a tag that is text": [
    'a <x c="https://d.ef/ghijkl">',
    18,
    ["a <x", 'c="https\\://d.ef/g', 'hijkl">'],
  ],
  "a comment that cannot fit is left out": [
    "a <!-- bbbbbbbbbb --> c\n\n<!--\nd\n\neeeeee\n-->\nf",
    12,
    ["a  c\n\nf"],
  ],
  "one tilde is strikethrough": ["~aa bb cc~", 8, ["~aa bb~", "~cc~"]],
  "each piece of an underlined heading is one": [
    "aaa bbb ccc\n===========",
    12,
    ["aaa bbb\n===", "ccc\n==="],
  ],
  "a task's box stays with its first character": ["- [x] abcdef", 7, ["- [x] a", "bcdef"]],
  "a footnote is kept as text": ["aaaa[^1]\n\n[^1]: b", 10, ["aaaa[^1]", "\\[^1]: b"]],
  "a fence's first line is cut as code": [
    "~~~js aa bb cc\n~~~",
    16,
    ["~~~js\naa bb \n~~~", "~~~js\ncc\n~~~"],
  ],
  "what follows its language is not repeated": [
    "~~~js x\naa\nbb\n~~~",
    14,
    ["~~~js x\naa\n~~~", "~~~js\nbb\n~~~"],
  ],
  "emphasis does not join an address": ["_aaaaaa a@b.cd e_", 10, ["_aaaaaa_", "*a@b.cd e*"]],
  "a byte order mark hides no heading": ["\ufeffaaa\n\n# bbb", 6, ["aaa", "# bbb"]],
  "blank text has no pieces": [" \n\u00a0\n\n\u200b", 3, []],
  "clusters stay whole": [gs("🇳🇿🇦🇺"), { bytes: 12 }, ["🇳🇿", "🇦🇺"]],
  "a function sees the markers": ["*aa bb cc*", (text) => text.length <= 7, ["*aa bb*", "*cc*"]],
};

for (const [title, [text, limit, pieces]] of Object.entries(CASES))
  test(title, (t) => t.deepEqual(chunkMarkdown(text, limit), pieces));

for (const token of [
  "<@123>",
  "<#123>",
  "<:name:123>",
  "<t:123:R>",
  "<https://a.bc|two words>",
  "$$ a + b $$",
]) {
  test(`${token} is whole`, (t) => {
    const text = `${"a".repeat(token.length - 4)}${token}b`;
    t.true(chunkMarkdown(text, token.length).includes(token));
  });
}

test("a first line of any length is no reason to throw", (t) => {
  for (const line of [`json ${"[1, 2], ".repeat(300)}`, "x".repeat(3000), `json ${"y ".repeat(40_000)}`]) {
    const pieces = chunkMarkdown(`~~~${line}\n~~~`, 2000);
    t.true(pieces.every((piece) => piece.length <= 2000));
    t.true(pieces.join("").replace(/~~~(json)?|\s/g, "") === line.replace(/json|\s/g, ""));
  }
});

test("a cluster that cannot fit is split on request", (t) => {
  const pile = `a${"\u0301".repeat(30)}`;
  const options = { oversize: "split" };
  t.deepEqual(chunkMarkdown(pile, { codeUnits: 20 }, options), [pile.slice(0, 20), pile.slice(20)]);
  t.deepEqual(chunkMarkdown("~~~\n🇳🇿\n~~~", { bytes: 12 }, options), ["~~~\n🇳\n~~~", "~~~\n🇿\n~~~"]);
  t.throws(() => chunkMarkdown("🇳🇿", { bytes: 3 }, options), { instanceOf: RangeError });
});

test("an error's offset counts the margins", (t) => {
  t.throws(() => chunkMarkdown("> a\r\n> b 🇳🇿", { bytes: 7 }), { message: /at offset 9$/ });
});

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
  t.throws(() => chunkMarkdown("a", 5, { dialect: "slack" }), {
    instanceOf: RangeError,
    message: /^dialect/,
  });
  t.throws(() => chunkMarkdown("a", 5, { boundary: "word" }), {
    instanceOf: TypeError,
    message: /^boundary/,
  });
});

test("markup is found all through a paragraph that is read in windows", (t) => {
  const link = "[a *b* c](/d)";
  t.deepEqual(new Set(chunkMarkdown(`${link} `.repeat(1000), 20)), new Set([link]));
});

test("and through one of 170 kB", (t) => {
  const link = `[${"a ".repeat(40)}b](/c)`;
  const pieces = chunkMarkdown(`${link} `.repeat(2000), 100);
  t.deepEqual(new Set(pieces), new Set([link]));
  t.is(pieces.length, 2000);
});

test("a comment of 160 kB is left out", (t) => {
  t.deepEqual(chunkMarkdown(`a\n\n<!--\n${"b c\n".repeat(40_000)}-->\nd`, 100), ["a\n\nd"]);
});

const DISCORD = {
  "a spoiler that fits is whole": [
    "The end: ||the butler did it||",
    24,
    ["The end:", "||the butler did it||"],
  ],
  "a spoiler goes on over a blank line": ["||aaa\n\nbbb|| c", 9, ["||aaa||", "||bbb|| c"]],
  "and around a fence": ["||```js\na\nb\n```||", 15, ["||```js\na\n```||", "||```js\nb\n```||"]],
  "and around a link that cannot fit": ["||[aaa](https://b.cd)||", 18, ["||aaa||", "||`https://b.cd`||"]],
  "and where there is no room for its quote": ["> **||ab||**", 5, ["||a||", "||b||"]],
  "and after a fence that is never closed": [
    "```\na\n||bbb ccc||",
    10,
    ["```\na\n```", "||bbb||", "||ccc||"],
  ],
  "two bars that nothing closes are text": ["a || b\n\n> ccc ddd", 7, ["a || b", "> ccc", "> ddd"]],
  "a quote of all the rest goes on": [">>> aaa\nbbb\n\nccc", 8, [">>> aaa", ">>> bbb", ">>> ccc"]],
  "a quote ends with its markers": ["> aaa\nbbb ccc", 6, ["> aaa", "bbb", "ccc"]],
  "small text goes on": ["-# aaa bbb\nc", 8, ["-# aaa", "-# bbb\nc"]],
  "a fence closes at the end of a line": [
    "```js\na\nb```\n*c* ddd",
    11,
    ["```js\na\n```", "```js\nb\n```", "*c* ddd"],
  ],
  "and opens inside one": ["a ```js\nb\n c```", 12, ["a ```js\nb```", "```js\n c```"]],
  "a URL whose spoiler has spaces at its end is no reason to throw": [
    "||http://a.bc/d    ||",
    18,
    ["||http\\://a.bc/||", "||d    ||"],
  ],
  "a page's name is whole": ["a <id:linked-roles:12> b", 20, ["a", "<id:linked-roles:12>", "b"]],
  "a number counts code points": ["👍🏽 👍🏽", 4, ["👍🏽", "👍🏽"]],
  "a formula holds no list": [
    "aaaa bb:\n$$\nE = a\n- b\n$$\n\nc",
    18,
    ["aaaa bb:", "$$\nE = a\n- b\n$$\n\nc"],
  ],
  "underline is kept": ["__aaa bbb__", 8, ["__aaa__", "__bbb__"]],
  "a list goes on counting": ["1. aaa\n1. bbb", 8, ["1. aaa", "2. bbb"]],
};

for (const [title, [text, limit, pieces]] of Object.entries(DISCORD))
  test(`Discord: ${title}`, (t) => t.deepEqual(chunkMarkdown(text, limit, { dialect: "discord" }), pieces));

test("no room for a spoiler is an error, not a leak", (t) => {
  t.throws(() => chunkMarkdown("||ab||", 4, { dialect: "discord" }), { instanceOf: RangeError });
});
