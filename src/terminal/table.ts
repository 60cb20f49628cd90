// Lines cells up in columns.

import {
  buildString,
  refuse,
  toAmount,
  toChoice,
  toFiniteAmount,
  toFlag,
  toOptions,
  toText,
} from "../arguments.ts";
import { ALIGNMENTS } from "../layout/pad.ts";
import { gallop } from "../limit/search.ts";
import { WIDTH_KEYS, type WidthOptions } from "../measure/width-rule.ts";
import type { TextLike } from "../text-like.ts";
import { Cell, type CellLine, OVERFLOWS, padLine, toCellRules, withSpaces } from "./cell.ts";
import { type Border, drawRule, toGlyphs } from "./frame.ts";
import { isolated } from "./isolate.ts";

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
  /**
   * The columns, counted from 0, to narrow before any other: the widest of them first, and down to one column of room.
   * One that the rows do not have is passed over.
   */
  readonly shrink?: readonly number[] | undefined;
  /** Whether a cell that is too wide for its column is cut, with an ellipsis, or goes on to further lines. Default `"truncate"`. */
  readonly overflow?: "truncate" | "wrap" | undefined;
  /** Unset, there is no frame, and two spaces separate the columns. */
  readonly border?: Border | undefined;
  /** Draws a rule under the first row. Default `false`. */
  readonly header?: boolean | undefined;
  /**
   * Puts each line of a cell that has right-to-left text between U+2068 and U+2069, so that a terminal that reorders
   * such text keeps the columns in order. Some other terminals draw those two. Default `false`.
   */
  readonly isolate?: boolean | undefined;
}

const TABLE_KEYS: readonly string[] = [
  "align",
  "maxWidth",
  "shrink",
  "overflow",
  "border",
  "header",
  "isolate",
];

function toList<T>(value: readonly T[], name: string): T[] {
  return Array.isArray(value) ? [...value] : refuse(TypeError, name, "an array", value);
}

const EMPTY_LINE: CellLine = { shown: "", written: "", width: 0 };

const sum = (widths: readonly number[]) => widths.reduce((total, width) => total + width, 0);

/** Lowers the widest of the columns that `mayNarrow`, evenly, until all add up to `room` or those are 1 wide. */
function narrow(widths: readonly number[], room: number, mayNarrow: (column: number) => boolean): number[] {
  const capped = (cap: number) =>
    widths.map((width, column) => (mayNarrow(column) ? Math.min(width, cap) : width));
  if (sum(widths) <= room) return [...widths];
  const cap = gallop(
    1,
    (from, steps) => from + steps,
    (candidate) => sum(capped(candidate)) <= room,
  );
  let spare = room - sum(capped(cap));
  return capped(cap).map((width, column) => (width < widths[column] && spare-- > 0 ? width + 1 : width));
}

/**
 * Rows of cells in aligned columns, as lines that are all equally wide. A cell's line breaks make further lines, and as
 * in {@link box} nothing in a cell can break the layout. Bidi overrides and embeddings, U+202A to U+202E, are removed
 * too. A short row is filled with empty cells.
 *
 * @throws `RangeError` if `maxWidth` does not leave one column of room for each column.
 *
 * @example
 * table([["東京", "9"], ["Oslo 🇳🇴", "-12"]], { align: ["left", "right"] }); // => "東京       9\nOslo 🇳🇴  -12"
 *
 * @group Draw
 */
export function table(rows: readonly (readonly TextLike[])[], options?: TableOptions): string {
  const checked = toOptions(options, "options", TABLE_KEYS, WIDTH_KEYS);
  const { align, maxWidth = Infinity, shrink = [], border } = checked;
  const overflow = toChoice(checked.overflow, "overflow", OVERFLOWS);
  const hasHeader = toFlag(checked.header, "header");
  const isolates = toFlag(checked.isolate, "isolate");
  const firstToNarrow = new Set(
    toList(shrink, "shrink").map((column, at) => toFiniteAmount(column, `shrink[${at}]`)),
  );
  const rules = toCellRules(checked, true);
  const glyphs = toGlyphs(border, checked);
  const cells = toList(rows, "rows").map((row, at) =>
    toList(row, `rows[${at}]`).map(
      (cell, column) =>
        new Cell(typeof cell === "string" ? cell : toText(cell, `rows[${at}][${column}]`), rules),
    ),
  );

  const natural: number[] = [];
  for (const row of cells) {
    row.forEach((cell, column) => {
      natural[column] = Math.max(natural[column] ?? 0, cell.width);
    });
  }
  const overhead = border ? 3 * natural.length + 1 : 2 * (natural.length - 1);
  const least = natural.length === 0 ? 0 : overhead + natural.filter((width) => width > 0).length;
  const room = toAmount(maxWidth, "maxWidth", least) - overhead;
  const widths = narrow(
    narrow(natural, room, (column) => firstToNarrow.has(column)),
    room,
    () => true,
  );
  const aligns = widths.map((_, column) =>
    toChoice(Array.isArray(align) ? align[column] : align, "align", ALIGNMENTS),
  );
  if (widths.length === 0) return "";

  const drawCell = (line: CellLine, column: number) => {
    const left = border || column > 0 ? 1 : 0;
    const right = border || column < widths.length - 1 ? 1 : 0;
    const spaced = withSpaces(isolates ? isolated(line) : line, left, right);
    return padLine(spaced, left + widths[column] + right, aligns[column], rules.rule).written;
  };
  const divider = border ? glyphs.vertical : "";
  const drawRow = (columns: readonly CellLine[][]) => {
    const height = columns.reduce((most, { length }) => Math.max(most, length), 1);
    let drawn = "";
    for (let at = 0; at < height; at++) {
      drawn += at > 0 ? `\n${divider}` : divider;
      for (let column = 0; column < widths.length; column++)
        drawn += drawCell(columns[column]?.[at] ?? EMPTY_LINE, column) + divider;
    }
    return drawn;
  };
  const laidOut = cells.map((row) => row.map((cell, column) => cell.lines(widths[column], overflow)));
  return buildString("maxWidth", maxWidth, () => {
    const spaced = widths.map((width) => width + 2);
    const drawn = laidOut.map(drawRow);
    if (hasHeader) {
      const underline = () => widths.map((width) => glyphs.horizontal.repeat(width)).join("  ");
      drawn[0] += `\n${border ? drawRule(spaced, glyphs, "inner") : underline()}`;
    }
    const body = drawn.join("\n");
    return border
      ? `${drawRule(spaced, glyphs, "top")}\n${body}\n${drawRule(spaced, glyphs, "bottom")}`
      : body;
  });
}
