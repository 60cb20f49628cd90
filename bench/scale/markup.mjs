// HTML and terminal text that is long, deep, or made to be repeated at each cut. Each shape is tried at two sizes, and
// must give its result or a RangeError within a second a megabyte.

import { spawnSync } from "node:child_process";
import { chunkHtml, truncateHtml, visibleText } from "grapheme-string/html";
import { box, table, wrap } from "grapheme-string/terminal";
import { tokenizeHtml } from "grapheme-string/tokens/html";
import { flat } from "../corpus.mjs";
import { figure, printTable } from "../harness.mjs";

const SIZES = [3e5, 3e6];
const MOST_MS_A_MEGABYTE = 1000;
const MOST_GROWTH = 50;

const fill = (unit, length) => unit.repeat(Math.floor(length / unit.length));
const prose = (length) => fill("one two three ", length);

function numbered(write, length) {
  let text = "";
  for (let index = 0; text.length < length; index++) text += write(index);
  return text;
}

const FORMATTING = numbered((index) => `<i id=${index}>`, 300);

const HTML_SHAPES = {
  "nested blocks around text": (size) => fill("<div>", 0.5 * size) + prose(0.5 * size),
  "nested blocks, repeated just under the limit": (size) => fill("<div>", 4800) + prose(size),
  "nested formatting": (size) => numbered((index) => `<b id=${index}>`, size) + prose(5000),
  "nested tables": (size) => fill("<table><td>", size) + prose(5000),
  "nested SVG": (size) => `<svg>${fill("<g>", size / 8)}${fill("</q>", size)}${prose(5000)}`,
  "end tags that match nothing": (size) =>
    fill("<span>", size / 4) + fill("</q></p></li></h1>", size) + prose(5000),
  "misnested formatting": (size) =>
    numbered((index) => `<b id=${index}><div>`, size / 2) + fill("</b>", size / 2) + prose(5000),
  "formatting opened again": (size) => `<p>${FORMATTING}${fill("<p>a", size)}`,
  "formatting inside much formatting": (size) => FORMATTING + fill("<b>a </b>", size),
  "a long attribute around text": (size) => `<a href="${fill("x", size / 2)}">${prose(size / 2)}`,
  "many attributes around text": (size) => `<b id=1${fill(" a", size / 2)}>${prose(size / 2)}`,
  "an image in a data URL": (size) => `<img src="data:image/png;base64,${fill("A", size)}">${prose(5000)}`,
  "a long comment": (size) => `<!--${prose(size)}-->${prose(5000)}`,
  "white space in pre": (size) => `<pre>a${fill(" <i></i>", size)}${prose(5000)}`,
  "line breaks": (size) => `a${fill("<br>", size)}b`,
  entities: (size) => fill("&#1072;&lt;", size),
  "stray brackets": (size) => fill("<&", size),
};

const HTML_JOBS = {
  visibleText,
  truncateHtml: (html) => truncateHtml(html, Math.floor(html.length / 4), { ellipsis: "…" }),
  chunkHtml: (html) => chunkHtml(html, 2000),
  tokenizeHtml: (html) => tokenizeHtml(html).count(),
};

const link = (address, text) => `\x1b]8;;https://example.com/${address}\x07${text}\x1b]8;;\x07`;

const TERMINAL_SHAPES = {
  "a long link around text": (size) => link(fill("x", size / 2), prose(size / 2)),
  "a long link around lines": (size) => link(fill("x", size / 2), fill("one\n", size / 2)),
  "a link repeated just under the limit": (size) => link(fill("x", size), prose(40 * 40)),
  "many links": (size) => fill(link("x", prose(100)), size),
};

const command =
  (...args) =>
  (input) => {
    const options = { input, encoding: "utf8", maxBuffer: Infinity };
    const { status, stdout, stderr } = spawnSync(
      process.execPath,
      ["--max-old-space-size=512", "dist/cli.js", ...args],
      options,
    );
    if (status !== 0) throw new (status === 2 ? RangeError : Error)(stderr);
    return stdout;
  };

const TERMINAL_JOBS = {
  "wrap styled": (text) => wrap(text, 40),
  box: (text) => box(text, { width: 44 }),
  table: (text) => table([[text]], { maxWidth: 40, overflow: "wrap" }),
  "the command's wrap": command("wrap", "--width", "40"),
  "the command's wrap by bytes": command("wrap", "--bytes", "200"),
  "the command's truncate by bytes": command("truncate", "--bytes", "200"),
  "the command's truncate": command("truncate", "--width", "40"),
};

/** The milliseconds a megabyte, and the output's length for each code unit of input, or `undefined` for a refusal. */
function attempt(run, input) {
  const start = performance.now();
  let growth;
  try {
    growth = [run(input)].flat().reduce((sum, piece) => sum + String(piece).length, 0) / input.length;
  } catch (error) {
    if (!(error instanceof RangeError)) throw error;
  }
  return { time: (performance.now() - start) / (input.length / 1e6), growth };
}

/** Prints a table of the jobs that `isChosen`, and gives what missed. */
export function reportMarkup(isChosen) {
  const misses = [];
  for (const [shapes, jobs] of [
    [HTML_SHAPES, HTML_JOBS],
    [TERMINAL_SHAPES, TERMINAL_JOBS],
  ]) {
    const chosen = Object.entries(jobs).filter(([name]) => isChosen(`markup: ${name}`));
    if (chosen.length === 0) continue;
    const rows = Object.entries(shapes).map(([shape, make]) => {
      const inputs = SIZES.map((size) => flat(make(size)));
      const cellOf = (name, run, input) => {
        let { time, growth } = attempt(run, input);
        // A busy machine only ever adds time.
        if (time > MOST_MS_A_MEGABYTE) time = Math.min(time, attempt(run, input).time);
        if (time > MOST_MS_A_MEGABYTE) misses.push(`${name} on ${shape} takes ${figure(time)} ms a megabyte`);
        if (growth > MOST_GROWTH) misses.push(`${name} on ${shape} gives ${figure(growth)} times its input`);
        return figure(time) + (growth === undefined ? " refused" : "");
      };
      return [
        shape,
        ...chosen.map(([name, run]) => inputs.map((input) => cellOf(name, run, input)).join(", ")),
      ];
    });
    printTable(["ms a megabyte, at two sizes", ...chosen.map(([name]) => name)], rows);
  }
  return misses;
}
