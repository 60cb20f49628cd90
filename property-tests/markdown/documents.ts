// Markdown to cut: well-formed documents full of text that is nearly markup, and soup.

import fc from "fast-check";

const joined = (arbitrary, separator, maxLength) =>
  fc.array(arbitrary, { minLength: 1, maxLength, size: "max" }).map((parts) => parts.join(separator));

const word = fc.constantFrom(
  "a",
  "to",
  "word",
  "unbreakable",
  "👩‍👩‍👧",
  "e\u0301",
  "日本語の文章です",
  "x".repeat(70),
);
const nearMarkup = fc.constantFrom(
  ..."# ## > - + 1. 12) --- === | & a<1 snake_case_name &amp; &#35; \\* \\\\ [1] [a]: (x) !".split(" "),
  "#".repeat(70),
);
const words = fc
  .tuple(word, joined(fc.oneof(word, word, nearMarkup), " ", 8), word)
  .map((it) => it.join(" "));
const code = fc.constantFrom("a", "*b*", "# c", "<d>", "[e](f)", "\\", "&amp;", "🇳🇿", "y".repeat(70));
const link = fc.constantFrom(
  "[a b](/c_d_)",
  '![a](b "c d")',
  "<http://a.bc>",
  "[a [1] *b*](/c)",
  "[![a](b)](c)",
  "[a b][ref]",
  "[Ref]",
  "[![a][ref]][other]",
  "http://a.bc/d_e_",
  "(www.a.bc/d).",
  "a@b.cd",
);
const span = fc.oneof(
  words,
  link,
  joined(code, " ", 8).map((it) => `\`${it}\``),
  joined(code, " `x` ", 4).map((it) => `\`\`${it}\`\``),
);
const wrapped = (marker, inner) => joined(inner, " ", 3).map((it) => `${marker}a ${it} z${marker}`);
const inline = fc.oneof(
  span,
  span,
  wrapped("*", span),
  wrapped("~", span),
  wrapped("**", fc.oneof(span, wrapped("_", span))),
);
const line = joined(inline, " ", 3);

const codeLine = fc.oneof(
  joined(code, " ", 5),
  fc.constantFrom("", "  indented", "\ttab", "a ``` b ~~~ c", "> d"),
);
const fence = fc
  .tuple(fc.constantFrom("```", "~~~", "````"), fc.constantFrom("", "js"), joined(codeLine, "\n", 10))
  .map(([marker, language, lines]) => `${marker}${language}\n${lines}\n${marker}`);
const cell = fc.constantFrom("a", "", "*b c*", "`d\\|`", "[Ref]", "日本");
const row = fc
  .tuple(
    word.filter((it) => it.length < 5),
    cell,
  )
  .map((cells) => `| ${cells.join(" | ")} |`);
const table = joined(row, "\n", 12).map((rows) => `| h | i |\n|-|:-:|\n${rows}`);
const indent = (text, first, rest) => first + text.replaceAll("\n", `\n${rest}`);

const { blocks } = fc.letrec((tie) => ({
  blocks: joined(tie("block"), "\n\n", 3),
  block: fc.oneof(
    { maxDepth: 3, depthSize: "medium" },
    fc.tuple(line, fc.constantFrom("\n", "  \n", "\\\n"), line).map((it) => it.join("")),
    line,
    fence,
    table,
    fc.constant("[unused]: /u\n\nz"),
    fence.map((it) => `z\n\n___\n\n${indent(it.replaceAll("\t", ""), "  ", "  ")}`),
    line.map((it) => `## ${it}`),
    words.map((it) => `${it}\n===`),
    // micromark starts no list at 8 straight after indented code, though the spec does.
    joined(code, "\n", 4).map((it) => `___\n\n${indent(it, "    ", "    ")}\n\nz`),
    tie("blocks").map((it) => indent(it, "> ", "> ")),
    fc
      .tuple(
        fc.constantFrom("- ", "1. ", "8. ", "10)  "),
        fc.array(tie("blocks"), { minLength: 1, maxLength: 3 }),
      )
      .map(([marker, items]) => items.map((it) => indent(it, marker, " ".repeat(marker.length))).join("\n")),
  ),
}));

export const documents = fc
  .tuple(blocks, fc.constantFrom("\n", "\n", "\r\n"))
  .map(([text, lineBreak]) => `${text}\n\n[ref]: /r "t"\n[other]: <o p>`.replaceAll("\n", lineBreak));

const plainWords = joined(fc.constantFrom("a", "to", "word", "&amp;", "日本語", "x".repeat(30)), " ", 12);
const element = (tags, inner, gap = "") =>
  fc
    .tuple(fc.constantFrom(...tags), inner)
    .map(([tag, it]) => `<${tag}>${gap}${it}${gap}</${tag.split(" ")[0]}>`);
const taggedWords = fc.oneof(
  plainWords,
  fc.constantFrom('<img src="/i" alt="j">', "a<br>z", "a <!-- HIDDEN --> z"),
  element(["b", "sub", "span hidden"], plainWords),
  element(['a href="/k"'], fc.oneof(plainWords, element(["kbd"], plainWords))),
);
const taggedLine = joined(taggedWords, " ", 4).map((it) => `a ${it} z`);
const cells = (end) =>
  joined(
    taggedWords.map((it) => `<td>${it}${end}`),
    "",
    2,
  );

const { htmlBlocks } = fc.letrec((tie) => ({
  htmlBlocks: joined(tie("block"), "\n\n", 3),
  block: fc.oneof(
    { maxDepth: 2, depthSize: "medium" },
    taggedLine,
    taggedLine.map((it) => `**${it}**`),
    taggedLine.map((it) => `## ${it}`),
    fence,
    element(['p align="center"', "div", "h2"], joined(taggedLine, "\n", 3), "\n"),
    element(["pre"], joined(plainWords, "\n\n", 4)),
    element(["style", "script"], joined(fc.constant("HIDDEN { a: b }"), "\n\n", 12), "\n"),
    element(
      ["ul", "ol"],
      joined(
        taggedLine.map((it) => `<li>${it}`),
        "\n",
        4,
      ),
      "\n",
    ),
    element(
      ["table"],
      joined(
        cells("").map((it) => `<tr>${it}`),
        "\n",
        4,
      ),
      "\n",
    ),
    element(["table"], joined(element(["tr"], cells("</td>")), "", 4)),
    element(["div", "div hidden"], tie("htmlBlocks"), "\n\n"),
    tie("htmlBlocks").map((it) => `<details>\n<summary>More</summary>\n\n${it}\n\n</details>`),
    tie("htmlBlocks").map((it) => indent(it, "> ", "> ")),
    tie("htmlBlocks").map((it) => indent(it, "- ", "  ")),
  ),
}));

/** With raw HTML, all of it closed. Every `HIDDEN` is in a comment, a script or a style. */
export const htmlDocuments = htmlBlocks;

/** The same with end tags missing. */
export const carelessDocuments = fc
  .tuple(htmlBlocks, fc.integer({ min: 1, max: 5 }))
  .map(([text, step]) =>
    text.replace(/<\/(?:a|b|kbd|div|details|p)>/g, (tag, at) => (at % step === 0 ? "" : tag)),
  );

const chatWord = fc.constantFrom(
  ..."a to word 👩‍👩‍👧 日本語の文章です # -# > | \\* snake_case <@123456789012345678> <:ok:123456789012345678> <t:1:R>".split(
    " ",
  ),
  "x".repeat(70),
  "https://a.bc/d",
  "[a b](https://c.de)",
  "`a || b`",
);
const chatWords = joined(chatWord, " ", 8).map((it) => `a ${it} z`);
const secret = joined(fc.constantFrom("SS", "S S", "**S**", "`S`", "S\nS", "S".repeat(70)), " ", 8);
const chatCode = joined(fc.constantFrom("a = b", "  c || d", "", "> e", "y".repeat(70)), "\n", 8).map(
  (it) => `f\n${it}\ng`,
);
const chatLine = joined(
  fc.oneof(
    chatWords,
    wrapped("**", chatWords),
    wrapped("__", chatWords),
    wrapped("~~", chatWords),
    secret.map((it) => `||${it}||`),
  ),
  " ",
  3,
);
const chatBlock = fc.oneof(
  chatLine,
  chatLine.map((it) => `- ${it}`),
  chatWords.map((it) => `-# ${it}`),
  chatWords.map((it) => `## ${it}`),
  chatLine.map((it) => indent(it, "> ", "> ")),
  fc.tuple(secret, secret).map(([first, second]) => `a ||${first}\n\n${second}|| z`),
  fc.constant("||```js\nS = S\n\nS()\n```||"),
  fc
    .tuple(fc.constantFrom("", "a "), chatCode, fc.constantFrom("\n", ""))
    .map(([before, code, end]) => `${before}\`\`\`js\n${code}${end}\`\`\``),
);

/** Messages for Discord. Every `S` is in a spoiler. */
export const messages = fc
  .tuple(joined(chatBlock, "\n\n", 4), fc.option(joined(chatLine, "\n\n", 3)))
  .map(([blocks, quoted]) => (quoted ? `${blocks}\n\n>>> ${quoted}` : blocks));

const scraps =
  "* ** _ ~ ~~ || >>> -# $$ <@1> [a]: |-| ` ``` ~~~ [ ] ]( ) ![ < > <b> <div> <!-- --> & amp; \\ # - 1. = | : a word http://a.bc/ 🇳🇿 \u0301 \ud800";
export const soup = joined(
  fc.constantFrom(
    ...scraps.split(" "),
    " ",
    " ",
    " ",
    "    ",
    "\t",
    "\u00a0",
    "\n",
    "\n",
    "\n\n",
    "\r\n",
    "\r",
    "- ",
    "> ",
  ),
  "",
  60,
);
