// The command beside the script that a user would otherwise write, on a file of about 4 MB.

import { spawnSync } from "node:child_process";
import { workloads } from "../corpus.mjs";

const paragraphs = workloads.filter(({ name }) => name.endsWith("paragraphs")).flatMap(({ texts }) => texts);
const page = `${paragraphs.join("\n")}\n`;

export const plainFile = page.repeat(Math.ceil(4e6 / Buffer.byteLength(page)));
export const colouredFile = plainFile.replace(/(\S+ )(\S+)/g, "$1\x1b[31m$2\x1b[39m");

/** A script that prints `expression` for each `line`. */
const byLine = (imports, expression) => `${imports};
  import { readFileSync } from "node:fs";
  const lines = readFileSync(0, "utf8").split("\\n");
  process.stdout.write(lines.flatMap((line) => ${expression}).join("\\n"));`;

const WIDTH = 'import width from "fast-string-width"';
const segmenter = (granularity) =>
  `const segmenter = new Intl.Segmenter("en", { granularity: "${granularity}" })`;
const SEGMENTS = "Array.from(segmenter.segment(line), ({ segment }) => segment)";

/** The arguments, what they are set beside, and that script. */
export const commands = [
  [
    "count --unit graphemes",
    "unicode-segmenter",
    byLine('import { countGraphemes } from "unicode-segmenter/grapheme"', "countGraphemes(line)"),
  ],
  ["count --unit words", "Intl.Segmenter", byLine(segmenter("word"), `${SEGMENTS}.length`)],
  ["count --unit width", "fast-string-width", byLine(WIDTH, "width(line)")],
  ["check --width 2000", "fast-string-width", byLine(WIDTH, "width(line) > 2000 ? line : []")],
  ["truncate --width 40", "slice-ansi", byLine('import slice from "slice-ansi"', "slice(line, 0, 40)")],
  [
    "pad --width 400",
    "fast-string-width",
    byLine(WIDTH, 'line + " ".repeat(Math.max(0, 400 - width(line)))'),
  ],
  [
    "wrap --width 40",
    "fast-wrap-ansi",
    byLine('import { wrapAnsi } from "fast-wrap-ansi"', "wrapAnsi(line, 40, { hard: true })"),
  ],
  [
    "split",
    "unicode-segmenter",
    byLine('import { splitGraphemes } from "unicode-segmenter/grapheme"', "[...splitGraphemes(line)]"),
  ],
  ["split --by words", "Intl.Segmenter", byLine(segmenter("word"), SEGMENTS)],
  [
    "tokens --lower-case",
    "Intl.Segmenter",
    byLine(segmenter("word"), `${SEGMENTS}.map((word) => word.toLowerCase())`),
  ],
];

/** The milliseconds that Node takes with these arguments. */
export function timeOf(args, input) {
  const start = performance.now();
  const { status, stderr } = spawnSync(process.execPath, args, {
    input,
    cwd: "bench",
    stdio: ["pipe", "ignore", "pipe"],
  });
  if (status !== 0) throw new Error(String(stderr));
  return performance.now() - start;
}
