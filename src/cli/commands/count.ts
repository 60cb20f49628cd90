// count: the size of each file in every unit.

import { toWidthRule, type WidthRule } from "../../measure/width-rule.ts";
import { COUNTERS } from "../counters.ts";
import { escapeUnsafe, jsonLine } from "../escape.ts";
import type { Command, Flags } from "../flags.ts";
import { bodyOf, type Chunks, forEachFile, nameOf } from "../input.ts";
import { print } from "../output.ts";
import { JSON_FLAG, RAW_FLAG, UNIT_FLAGS, WIDTH_FLAGS, widthOptionsOf } from "../shared-flags.ts";

const COLUMNS = { lines: "lines", words: "words", ...UNIT_FLAGS };

type Column = keyof typeof COLUMNS;
/** One for each column. */
type Counts = readonly number[];

async function countText(
  chunks: Chunks,
  columns: readonly Column[],
  flags: Flags,
  rule: WidthRule,
): Promise<Counts> {
  const counters = columns.map((key) => COUNTERS[key](rule));
  const lines = counters[columns.indexOf("lines")];
  // The last line feed is no part of the text, but it does end a line.
  async function* throughLines(): AsyncGenerator<string> {
    for await (const chunk of chunks) {
      lines?.push(chunk);
      yield chunk;
    }
  }
  for await (const chunk of bodyOf(throughLines(), flags)) {
    for (const counter of counters) if (counter !== lines) counter.push(chunk);
  }
  return counters.map((counter) => counter.end());
}

function totalOf(all: readonly Counts[], columns: readonly Column[]): Counts {
  return columns.map((key, index) =>
    all.reduce(
      (total, counts) => (key === "width" ? Math.max(total, counts[index]) : total + counts[index]),
      0,
    ),
  );
}

/** One number has no heading, and one file no name, so that a script can use the output as it is. */
function tableOf(
  counted: readonly [string, Counts][],
  columns: readonly Column[],
  hasNames: boolean,
): string {
  const all = counted.map(([, counts]) => counts);
  const named = hasNames ? [...counted, ["total", totalOf(all, columns)] as const] : counted;
  const rows = named.map(([file, counts]) => ({ file, cells: counts.map(String) }));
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
      const counts = await countText(chunks, columns, flags, rule);
      if (!flags.has("json")) counted.push([file, counts]);
      else
        await print(
          jsonLine({ file, ...Object.fromEntries(columns.map((key, index) => [key, counts[index]])) }),
        );
    });
    if (counted.length > 0) await print(tableOf(counted, columns, flags.files.length > 1));
  },
};
