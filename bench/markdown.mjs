// `npm run bench:markdown`: what Markdown costs, on prose and on inputs that are quadratic for the parser alone.
// Each is timed at two sizes, one four times the other, so linear work grows about four times.

import { readFileSync } from "node:fs";
import { chunkMarkdown, truncateMarkdown } from "grapheme-string/markdown";

const readme = readFileSync(new URL("../node_modules/commonmark/README.md", import.meta.url), "utf8");
const run = (unit, size) => unit.repeat(Math.ceil(size / unit.length));
const INPUTS = {
  README: (size) => run(readme, size),
  "stacked *": (size) => `${run("*", size / 2)}a${run("*", size / 2)}`,
  "only *": (size) => run("*", size),
  "nested emphasis": (size) => `${run("*a **a ", size / 2)}b${run(" a** a*", size / 2)}`,
  "stacked >": (size) => `${run(">", size)}a`,
  "stacked [": (size) => run("[", size),
  "nested brackets": (size) => `${run("[", size / 2)}a${run("]", size / 2)}`,
  "nested images": (size) => `${run("![", size / 2)}a${run("](b)", size)}`,
  "nested lists": (size) => `${run("- ", size)}a`,
  "unopened *": (size) => run("a* ", size),
  "unclosed links": (size) => run("[a](", size),
  "unclosed comments": (size) => `a${run("<!--", size)}`,
  "unclosed label": (size) => `[${run("a\n", size)}`,
  "quoted bold": (size) => `> **${run("a\n> ", size)}a**`,
  "blank lines in a fence": (size) => `- ~~~\n${run("\n", size)}  a\n  ~~~`,
  spaces: (size) => `a${run(" ", size)}b`,
  headings: (size) => run("# a\n", size),
  "markers as words": (size) => `a${run(" #", size)}`,
  "brackets in a URL": (size) => `http://example.com/${run(")", size)}`,
};

function milliseconds(call) {
  const before = process.cpuUsage();
  call();
  return Math.round(process.cpuUsage(before).user / 1000);
}

const rows = Object.entries(INPUTS).map(([name, make]) => {
  const [small, large] = [make(100_000), make(400_000)];
  const row = {
    "chunk 100 kB": milliseconds(() => chunkMarkdown(small, { codeUnits: 2000 })),
    "chunk 400 kB": milliseconds(() => chunkMarkdown(large, { codeUnits: 2000 })),
    "truncate 100 kB": milliseconds(() => truncateMarkdown(small, 300, { ellipsis: "…" })),
    "truncate 400 kB": milliseconds(() => truncateMarkdown(large, 300, { ellipsis: "…" })),
  };
  return [name, row];
});
console.log("Milliseconds of processor time, for pieces of 2,000 and a cut at 300");
console.table(Object.fromEntries(rows));
