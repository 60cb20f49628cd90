// Lines cells up in columns.

import { buildString, refuse, toAmount, toChoice, toOptions, toText } from "../arguments.ts";
import { ALIGNMENTS } from "../layout/pad.ts";
import { gallop } from "../limit/search.ts";
import { WIDTH_KEYS, type WidthOptions } from "../measure/width-rule.ts";
import type { TextLike } from "../text-like.ts";
import { Cell, type CellLine, OVERFLOWS, padLine, toCellRules, withGutters } from "./cell.ts";
import { type Border, drawFrame, toGlyphs } from "./frame.ts";

/**
 * How {@link table} draws.
 *
 * @example
 * const options: TableOptions = { border: "ascii", align: ["left", "right"], maxWidth: 13 };
 * table([["Auckland", "17"]], options); // => "+------+----+\n| Auc… | 17 |\n+------+----+"
 *
 * @group Types
 */
export interface TableOptions extends WidthOptions {
  /** One alignment for all the columns, or one for each. Default `"left"`. */
  readonly align?:
    | "left"
    | "right"
    | "center"
    | readonly ("left" | "right" | "center" | undefined)[]
    | undefined;
  /** The most columns for the whole table. Over it, the widest columns are narrowed first. */
  readonly maxWidth?: number | undefined;
  /** Whether a cell that is too wide for its column is cut, with an ellipsis, or goes on to further lines. Default `"truncate"`. */
  readonly overflow?: "truncate" | "wrap" | undefined;
  /** Unset, there is no frame, and two spaces separate the columns. */
  readonly border?: Border | undefined;
}

function toList<T>(value: readonly T[], name: string): T[] {
  return Array.isArray(value) ? Array.from(value) : refuse(TypeError, name, "an array", value);
}

/** Lowers the widest columns, evenly, until they add up to `room`. */
function shrink(widths: readonly number[], room: number): number[] {
  const totalAt = (cap: number) => widths.reduce((sum, width) => sum + Math.min(width, cap), 0);
  if (totalAt(Infinity) <= room) return [...widths];
  const cap = gallop(
    0,
    (from, steps) => from + steps,
    (candidate) => totalAt(candidate) <= room,
  );
  let spare = room - totalAt(cap);
  return widths.map((width) => (width > cap && spare-- > 0 ? cap + 1 : Math.min(width, cap)));
}

/**
 * Rows of cells in aligned columns, as lines that are all equally wide. A cell's line breaks make further lines, and as
 * in {@link box} nothing in a cell can break the layout. A short row is filled with empty cells.
 *
 * @throws `RangeError` if `maxWidth` does not leave one column of room for each column.
 *
 * @example
 * table([["東京", "9"], ["Oslo 🇳🇴", "-12"]], { align: ["left", "right"] }); // => "東京       9\nOslo 🇳🇴  -12"
 *
 * @group Draw
 */
export function table(rows: readonly (readonly TextLike[])[], options?: TableOptions): string {
  const checked = toOptions(options, "options", ["align", "maxWidth", "overflow", "border", ...WIDTH_KEYS]);
  const { align, maxWidth = Infinity, border } = checked;
  const overflow = toChoice(checked.overflow, "overflow", OVERFLOWS);
  const rules = toCellRules(checked);
  const glyphs = toGlyphs(border, checked);
  const cells = toList(rows, "rows").map((row, at) =>
    toList(row, `rows[${at}]`).map((cell, column) => new Cell(toText(cell, `rows[${at}][${column}]`), rules)),
  );

  const natural: number[] = [];
  for (const row of cells) {
    row.forEach((cell, column) => {
      natural[column] = Math.max(natural[column] ?? 0, cell.width);
    });
  }
  const overhead = border ? 3 * natural.length + 1 : 2 * (natural.length - 1);
  const least = natural.length === 0 ? 0 : overhead + natural.filter((width) => width > 0).length;
  const widths = shrink(natural, toAmount(maxWidth, "maxWidth", least) - overhead);
  const aligns = widths.map((_, column) =>
    toChoice(Array.isArray(align) ? align[column] : align, "align", ALIGNMENTS),
  );
  if (widths.length === 0) return "";

  const drawCell = (line: CellLine, column: number) => {
    const left = border || column > 0 ? 1 : 0;
    const right = border || column < widths.length - 1 ? 1 : 0;
    const columns = left + widths[column] + right;
    return padLine(withGutters(line, left, right), columns, aligns[column], rules.rule).written;
  };
  const drawRow = (row: readonly Cell[]) => {
    const columns = row.map((cell, column) => cell.lines(widths[column], overflow));
    const height = columns.reduce((most, { length }) => Math.max(most, length), 1);
    return Array.from({ length: height }, (_, at) =>
      widths.map((_, column) => drawCell(columns[column]?.[at] ?? { shown: "", written: "" }, column)),
    );
  };
  return buildString("maxWidth", maxWidth, () => {
    const lines = cells.flatMap(drawRow);
    if (!border) return lines.map((line) => line.join("")).join("\n");
    return drawFrame(
      lines,
      widths.map((width) => width + 2),
      glyphs,
    );
  });
}
