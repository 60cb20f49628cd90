import test from "ava";
import { chunkMarkdown, markdownChunker, stripMarkdown, truncateMarkdown } from "../../src/markdown/index.ts";

const DISCORD = { dialect: "discord" };

test("an image of 5 MB is an image", (t) => {
  const text = `Chart: ![c](data:image/png;base64,${"A".repeat(7_000_000)}) done`;
  t.is(stripMarkdown(text), "Chart: done");
  t.deepEqual(chunkMarkdown(text, 2000), ["Chart: c done"]);
  t.is(truncateMarkdown(text, 200, { ellipsis: "…" }), "Chart:…");
});

test("a comment of 1 MB is a comment", (t) => {
  const text = `a <!-- ${"*b* [c\n".repeat(150_000)}--> d`;
  t.is(stripMarkdown(text), "a d");
  t.deepEqual(chunkMarkdown(text, 2000), ["a  d"]);
  t.is(truncateMarkdown(text, 200), "a  d");
});

test("a spoiler of 1 MB is a spoiler", (t) => {
  const text = `||${`${"word ".repeat(20)}\n\n`.repeat(10_000)}end||`;
  t.is(stripMarkdown(text, DISCORD), "▮▮▮");
  t.true(chunkMarkdown(text, 2000, DISCORD).every((piece) => /^\|\|[^|]+\|\|$/.test(piece)));
  t.regex(truncateMarkdown(text, 200, DISCORD), /^\|\|[^|]+\|\|$/);
});

test("a link or emphasis may hold a thousand markers", (t) => {
  const inner = "`a` ".repeat(990);
  t.is(
    stripMarkdown(`${"*b* ".repeat(45)}**${inner}c** *[${inner}d* e](/f)`).replace(/[ab] /g, ""),
    "c *d* e",
  );
});

const stacked = (open, close = "") => `${open.repeat(5000)}z${close.repeat(5000)}`;

const REFUSED = {
  quotes: [stacked(">"), "100 levels of nesting"],
  items: [stacked("- "), "100 levels of nesting"],
  images: [stacked("![", "](b)"), "100 levels of nesting"],
  elements: [stacked("<div>"), "100 levels of nesting"],
  markers: [`**${"`a` ".repeat(2500)}b**`, "1000 markers inside one emphasis or link"],
  "code units": ["a".repeat(16_000_001), "16000000 code units in a line, a paragraph or a block of HTML"],
};

for (const [what, [text, most]] of Object.entries(REFUSED)) {
  test(`too many ${what} are refused`, (t) => {
    const refusal = { instanceOf: RangeError, message: `text must have at most ${most}` };
    t.throws(() => chunkMarkdown(text, 2000), refusal);
    t.throws(() => truncateMarkdown(text, 200), refusal);
    t.throws(() => stripMarkdown(text), refusal);
  });
}

test("brackets that make no link are text, however deep", (t) => {
  t.is(chunkMarkdown(stacked("[", "]"), 2000).join(""), stacked("[", "]"));
});

test("brackets that nothing closes are no markers", (t) => {
  t.is(stripMarkdown(`*a${"[31m".repeat(5000)}*`), `a${"[31m".repeat(5000)}`);
});

test("a stream that was refused is not read on", (t) => {
  const chunker = markdownChunker(10);
  t.throws(() => chunker.push(`${stacked(">")}\n`), { instanceOf: RangeError });
  t.throws(() => chunker.end(), { instanceOf: RangeError });
});

const DEFINED = `[a]: https://e.com/${"x".repeat(30_000)}\n\n${"[a] ".repeat(12_500)}`;

test("a preview writes no more references than it can show", (t) =>
  t.is(truncateMarkdown(DEFINED, 200), "a"));

for (const [what, text] of Object.entries({
  references: DEFINED,
  headers: `|${"a".repeat(490)}|\n|-|\n${"|b|\n".repeat(200)}`,
  elements: `<div title="${"a".repeat(470)}">\n\n${"a b\n\n".repeat(200)}`,
})) {
  test(`repeated ${what} never make the output 50 times the input`, (t) => {
    t.throws(() => chunkMarkdown(text, 500), { instanceOf: RangeError, message: /50 times/ });
  });
}

test("a run of addresses is text", (t) => t.is(chunkMarkdown("a@b.".repeat(2500), 2000).length, 5));
