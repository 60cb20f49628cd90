// Draws a frame around a text.

import {
  buildString,
  refuse,
  toAmount,
  toChoice,
  toFiniteAmount,
  toMapOptions,
  toText,
} from "../arguments.ts";
import { wouldJoin } from "../cluster/cluster-boundaries.ts";
import { ALIGNMENTS } from "../layout/pad.ts";
import { widthOf } from "../measure/width.ts";
import { WIDTH_KEYS, type WidthOptions } from "../measure/width-rule.ts";
import type { TextLike } from "../text-like.ts";
import { Cell, type CellLine, padLine, toCellRules, withSpaces } from "./cell.ts";
import { type Border, drawRule, toGlyphs } from "./frame.ts";

/**
 * How {@link box} draws.
 *
 * @example
 * const options: BoxOptions = { border: "ascii", padding: 0, width: 6, align: "right" };
 * box("ab cde", options); // => "+----+\n|  ab|\n| cde|\n+----+"
 *
 * @group Types
 */
export interface BoxOptions extends WidthOptions {
  /** Default `"single"`. */
  readonly border?: Border | undefined;
  /** The columns on the left and the right of the text, or each side: lines above and below, and columns beside. Default 1. */
  readonly padding?: number | readonly [top: number, right: number, bottom: number, left: number] | undefined;
  /** The width of the whole box, frame included; the text is wrapped inside it. Unset, the box fits the text. */
  readonly width?: number | undefined;
  /** Where each line goes. Default `"left"`. */
  readonly align?: "left" | "right" | "center" | undefined;
}

const BOX_KEYS: readonly string[] = /* @__PURE__ */ WIDTH_KEYS.concat("border", "padding", "width", "align");

/** Top, right, bottom and left. */
function toSides(padding: number | readonly number[] = 1): number[] {
  if (!Array.isArray(padding)) {
    const columns = toFiniteAmount(padding, "padding");
    return [0, columns, 0, columns];
  }
  if (padding.length !== 4)
    refuse(RangeError, "the length of padding", "4, for top, right, bottom and left", padding.length);
  return Array.from(padding, (side, index) => toFiniteAmount(side, `padding[${index}]`));
}

/** With no padding, a mark at the edge of a line would join the frame. A zero width space stops that. */
function keptApart({ shown, written, width }: CellLine): string {
  if (width !== undefined) return written;
  return (wouldJoin("|", shown) ? "\u200b" : "") + written + (wouldJoin(shown, "|") ? "\u200b" : "");
}

/**
 * Puts a text in a frame. Every line is equally wide, whatever the text holds: its styles and links are kept, its tabs
 * become spaces (stops of 8, or `tabSize`), and its other controls and escapes are removed. A box is never wider than
 * `width`: a cluster that is too wide for a line shows as `…`, or as `.` if even that has no room.
 *
 * @throws `RangeError` if `width` leaves no room inside the frame.
 *
 * @example
 * box("日本\nok", { border: "round" }); // => "╭──────╮\n│ 日本 │\n│ ok   │\n╰──────╯"
 * box("a", { border: "ascii", padding: [1, 2, 0, 0] }); // => "+---+\n|   |\n|a  |\n+---+"
 *
 * @group Draw
 */
export function box(text: TextLike, options?: BoxOptions): string;
/** For `map`. It is a signature of its own so that `box(text, 40)` does not compile. */
export function box(text: TextLike): string;
export function box(text: TextLike, options?: BoxOptions | number): string {
  const source = toText(text, "text");
  const checked = toMapOptions(options, BOX_KEYS);
  const { width = Infinity } = checked;
  const [top, right, bottom, left] = toSides(checked.padding);
  const inner = toAmount(width, "width", 3 + left + right) - 2;
  const room = inner - left - right;
  const align = toChoice(checked.align, "align", ALIGNMENTS);
  const glyphs = toGlyphs(checked.border, checked);
  const rules = toCellRules(checked);
  const lines = new Cell(source, rules).lines(room, "wrap");

  const draw = () => {
    const spaced = lines.map((line) => withSpaces(line, left, right));
    const columns =
      inner < Infinity
        ? inner
        : spaced.reduce((most, line) => Math.max(most, line.width ?? widthOf(line.shown, rules.rule)), 0);
    const row = (content: string) => `\n${glyphs.vertical}${content}${glyphs.vertical}`;
    const rows = spaced.map((line) => row(keptApart(padLine(line, columns, align, rules.rule))));
    const blank = row(" ".repeat(columns));
    const body = blank.repeat(top) + rows.join("") + blank.repeat(bottom);
    return `${drawRule([columns], glyphs, "top")}${body}\n${drawRule([columns], glyphs, "bottom")}`;
  };
  const padding = Math.max(top, right, bottom, left);
  const isPaddingLarger = padding > (inner < Infinity ? inner : source.length);
  return isPaddingLarger ? buildString("padding", padding, draw) : buildString("width", width, draw);
}
