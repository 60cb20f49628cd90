// Markdown that is quadratic for a plain parser, or that grows when it is cut. Each shape must give its result or its
// refusal within a second a megabyte, at two sizes.

import { chunkMarkdown, markdownChunker, stripMarkdown, truncateMarkdown } from "grapheme-string/markdown";
import { flat } from "../corpus.mjs";
import { figure, printTable } from "../harness.mjs";

const SIZES = [100_000, 1_000_000];
const MS_A_CODE_UNIT = 1e-3;

const run = (unit, size) => unit.repeat(Math.ceil(size / unit.length));
const around = (open, middle, close) => (size) => run(open, size / 2) + middle + run(close, size / 2);
const runOf =
  (unit, start = "", end = "") =>
  (size) =>
    start + run(unit, size) + end;

/** Each makes a text of about `size` code units. */
const SHAPES = {
  "a long definition, often used": (size) =>
    `[a]: https://e.com/${run("x", 0.4 * size)}\n\n${run("[a] ", 0.6 * size)}`,
  "a definition in every item": runOf("- [a]\n", `[a]: https://e.com/${run("x", 1500)}\n\n`),
  "late definitions": (size) => `${run("[a] b\n\n", size / 2)}${run("[a]: /b\n", size / 2)}`,
  "a long header": runOf("|b|\n", `|${run("a", 1950)}|\n|-|\n`),
  "a long start tag": runOf("a b\n\n", `<div title="${run("a", 1950)}">\n\n`),
  "nested elements": around("<div>", "a", "</div>"),
  "pairs of tags": runOf("<b>a</b> "),
  "an HTML table": runOf("<tr><td>a<td>b\n", "<table>\n"),
  "an embedded image": runOf("A", "a ![b](data:image/png;base64,", ") c"),
  "an embedded img": runOf("A", '<p><img alt="b" src="data:image/png;base64,', '"></p>'),
  "a comment": runOf("*a* [b\n", "a <!--", "--> b"),
  "a spoiler": runOf("word word\n\n", "||", "end||"),
  "spoilers over blank lines": runOf("||a\n\nb|| "),
  "an unclosed spoiler": runOf("a\n\n", "||"),
  items: runOf("- item a\n"),
  rows: runOf("|b|\n", "|a|\n|-|\n"),
  headings: runOf("# a\n"),
  "quoted bold": runOf("a\n> ", "> **", "a**"),
  "blank lines in a fence": runOf("\n", "- ~~~\n", "  a\n  ~~~"),
  spaces: runOf(" ", "a", "b"),
  "markers as words": runOf(" #", "a"),
  "stacked *": around("*", "a", "*"),
  "nested emphasis": around("*a **a ", "b", " a** a*"),
  "nested brackets": around("[", "a", "]"),
  "nested images": around("![", "a", "](b)"),
  "nested lists": runOf("- ", "", "a"),
  "an unclosed label": runOf("a\n", "["),
  "unclosed formulas": runOf("\\[ a\n+ b\n"),
  "brackets in a URL": runOf(")", "http://example.com/"),
  ...Object.fromEntries(
    [
      "a* ",
      "*a ",
      "*a* a* ",
      ...String.raw`a@b. a@b.c, www. www.a_ http://a http://_ * > [ [a]( [a] <!-- <a: <a <? <@1> &amp; \* $ $a$ \( ~a _a_ | ${"`a``"}`.split(
        " ",
      ),
    ].map((unit) => [`a run of ${JSON.stringify(unit)}`, runOf(unit, "a ")]),
  ),
};

const JOBS = {
  pieces: (text) => chunkMarkdown(text, 2000),
  "Discord's": (text) => chunkMarkdown(text, 2000, { dialect: "discord" }),
  stream(text) {
    const chunker = markdownChunker(2000);
    for (let start = 0; start < text.length; start += 20) chunker.push(text.slice(start, start + 20));
    chunker.end();
  },
  preview: (text) => truncateMarkdown(text, 200, { ellipsis: "…" }),
  "plain text": (text) => stripMarkdown(text),
};

/** In processor time, which a busy machine changes least. */
function timeOnce(job, text) {
  const before = process.cpuUsage();
  let isRefused = false;
  try {
    job(text);
  } catch (error) {
    // Any other error, such as a stack that overflows, is no refusal.
    if (!(error instanceof RangeError && /at most|times/.test(error.message))) throw error;
    isRefused = true;
  }
  const { user, system } = process.cpuUsage(before);
  return { ms: (user + system) / 1000, isRefused };
}

/** A figure over `most` is taken again, since the first may have paid for the compiler. */
function time(job, text, most) {
  const first = timeOnce(job, text);
  return first.ms <= most ? first : { ...first, ms: Math.min(first.ms, timeOnce(job, text).ms) };
}

/** Prints the table, and gives what was too slow. */
export function reportMarkdown() {
  const misses = [];
  const rows = Object.entries(SHAPES).map(([shape, make]) => {
    const texts = SIZES.map((size) => flat(make(size)));
    const cells = Object.entries(JOBS).map(([name, job]) => {
      const figures = texts.map((text) => {
        const most = MS_A_CODE_UNIT * text.length;
        const { ms, isRefused } = time(job, text, most);
        if (ms > most)
          misses.push(`Markdown's ${name} of ${shape} takes ${figure(ms)} ms on ${text.length} code units`);
        return figure(ms) + (isRefused ? " refused" : "");
      });
      return figures.join(", ");
    });
    return [shape.replaceAll("|", "\\|"), ...cells];
  });
  printTable(["Markdown: ms for 100 kB, 1 MB", ...Object.keys(JOBS)], rows);
  return misses;
}
