// count: the size of each file in every unit.

import { measure } from "../../measure/units.ts";
import { widthAt } from "../../measure/width.ts";
import { toWidthRule, type WidthRule } from "../../measure/width-rule.ts";
import { graphemes } from "../../segment/graphemes.ts";
import { isWordLike, words } from "../../segment/words.ts";
import { escapeUnsafe, jsonLine } from "../escape.ts";
import type { Command, Flags } from "../flags.ts";
import { bodyOf, type Chunks, forEachFile, nameOf, segmentsOf } from "../input.ts";
import { print } from "../output.ts";
import { JSON_FLAG, RAW_FLAG, UNIT_FLAGS, WIDTH_FLAGS, widthOptionsOf } from "../shared-flags.ts";

const COLUMNS = { lines: "lines", words: "words", ...UNIT_FLAGS };

type Column = keyof typeof COLUMNS;
type Counts = Record<Column, number>;

const noCounts = (): Counts => ({
  lines: 0,
  words: 0,
  graphemes: 0,
  codePoints: 0,
  codeUnits: 0,
  bytes: 0,
  width: 0,
});

/** Hands the chunks on, and adds their lines and words to `counts`. */
async function* countLinesAndWords(chunks: Chunks, counts: Counts): AsyncGenerator<string> {
  let isInLine = false;
  for await (const segments of segmentsOf(chunks, words)) {
    for (const segment of segments) {
      if (!isInLine) counts.lines++;
      isInLine = segment !== "\n" && segment !== "\r" && segment !== "\r\n";
      if (isWordLike(segment, 0, segment.length)) counts.words++;
    }
    yield segments.join("");
  }
}

async function countText(chunks: Chunks, flags: Flags, rule: WidthRule): Promise<Counts> {
  const counts = noCounts();
  let column = 0;
  for await (const clusters of segmentsOf(bodyOf(countLinesAndWords(chunks, counts), flags), graphemes)) {
    const text = clusters.join("");
    counts.graphemes += clusters.length;
    for (const unit of ["codePoints", "codeUnits", "bytes"] as const) counts[unit] += measure(text, unit);
    for (const part of text.split(/([\t\r\n])/)) {
      if (part === "\r" || part === "\n") column = 0;
      else column += widthAt(part, column, rule);
      counts.width = Math.max(counts.width, column);
    }
  }
  return counts;
}

function totalOf(all: readonly Counts[], columns: readonly Column[]): Counts {
  const total = noCounts();
  for (const counts of all) {
    for (const key of columns)
      total[key] = key === "width" ? Math.max(total[key], counts[key]) : total[key] + counts[key];
  }
  return total;
}

/** One number has no heading, and one file no name, so that a script can use the output as it is. */
function tableOf(
  counted: readonly [string, Counts][],
  columns: readonly Column[],
  hasNames: boolean,
): string {
  const all = counted.map(([, counts]) => counts);
  const named = hasNames ? [...counted, ["total", totalOf(all, columns)] as const] : counted;
  const rows = named.map(([file, counts]) => ({ file, cells: columns.map((key) => String(counts[key])) }));
  if (columns.length > 1) rows.unshift({ file: "file", cells: columns.map((key) => COLUMNS[key]) });
  const widths = columns.map((_, index) =>
    rows.reduce((most, { cells }) => Math.max(most, cells[index].length), 0),
  );
  return rows
    .map(({ file, cells }) => {
      const numbers = cells.map((cell, index) => cell.padStart(widths[index])).join("  ");
      return hasNames ? `${numbers}  ${escapeUnsafe(nameOf(file))}\n` : `${numbers}\n`;
    })
    .join("");
}

export const countCommand: Command = {
  summary: "Count lines, words and every unit of length; the width is that of the widest line",
  flags: {
    unit: { value: Object.values(COLUMNS), help: "print this number only" },
    ...WIDTH_FLAGS,
    ...RAW_FLAG,
    ...JSON_FLAG,
  },
  examples: [
    'echo "👋🏽 café" | grapheme-string count --unit graphemes',
    "grapheme-string count --json *.txt",
  ],
  async run(flags) {
    const rule = toWidthRule(widthOptionsOf(flags));
    const unit = flags.text("unit");
    const columns = (Object.keys(COLUMNS) as Column[]).filter(
      (key) => unit === undefined || COLUMNS[key] === unit,
    );
    const counted: [string, Counts][] = [];
    await forEachFile(flags, async (chunks, file) => {
      const counts = await countText(chunks, flags, rule);
      if (!flags.has("json")) counted.push([file, counts]);
      else await print(jsonLine({ file, ...Object.fromEntries(columns.map((key) => [key, counts[key]])) }));
    });
    if (counted.length > 0) await print(tableOf(counted, columns, flags.files.length > 1));
  },
};
