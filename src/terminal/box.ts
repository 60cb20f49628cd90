// Draws a frame around a text.

import { buildString, toAmount, toChoice, toFiniteAmount, toOptions, toText } from "../arguments.ts";
import { wouldJoin } from "../cluster/clusters.ts";
import { ALIGNMENTS } from "../layout/pad.ts";
import { WIDTH_KEYS, type WidthOptions } from "../measure/width-rule.ts";
import type { TextLike } from "../text-like.ts";
import { Cell, type CellLine, padLine, toCellRules, widest, withGutters } from "./cell.ts";
import { type Border, drawFrame, toGlyphs } from "./frame.ts";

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
  /** The columns between the frame and the text, on the left and on the right. Default 1. */
  readonly padding?: number | undefined;
  /** The width of the whole box, frame included; the text is wrapped inside it. Unset, the box fits the text. */
  readonly width?: number | undefined;
  /** Where each line goes. Default `"left"`. */
  readonly align?: "left" | "right" | "center" | undefined;
}

/** With no padding, a mark at the edge of a line would join the frame. A zero width space stops that. */
function keptApart({ shown, written }: CellLine): string {
  return (wouldJoin("|", shown) ? "\u200b" : "") + written + (wouldJoin(shown, "|") ? "\u200b" : "");
}

/**
 * Puts a text in a frame. Every line is equally wide, whatever the text holds: its styles and links are kept, its tabs
 * become spaces, and its other controls and escapes are removed. A box is never wider than `width`: a cluster that is too
 * wide for a line shows as `…`.
 *
 * @throws `RangeError` if `width` leaves no room inside the frame.
 *
 * @example
 * box("日本\nok", { border: "round" }); // => "╭──────╮\n│ 日本 │\n│ ok   │\n╰──────╯"
 *
 * @group Draw
 */
export function box(text: TextLike, options?: BoxOptions): string {
  const source = toText(text, "text");
  const checked = toOptions(options, "options", ["border", "padding", "width", "align", ...WIDTH_KEYS]);
  const { padding = 1, width = Infinity } = checked;
  toFiniteAmount(padding, "padding");
  const inner = toAmount(width, "width", 3 + 2 * padding) - 2;
  const room = inner - 2 * padding;
  const align = toChoice(checked.align, "align", ALIGNMENTS);
  const glyphs = toGlyphs(checked.border, checked);
  const rules = toCellRules(checked);
  const lines = new Cell(source, rules).lines(room, "wrap");

  const draw = () => {
    const spaced = lines.map((line) => withGutters(line, padding, padding));
    const columns =
      inner < Infinity
        ? inner
        : widest(
            spaced.map(({ shown }) => shown),
            rules.rule,
          );
    const rows = spaced.map((line) => [keptApart(padLine(line, columns, align, rules.rule))]);
    return drawFrame(rows, [columns], glyphs);
  };
  const isPaddingLarger = inner === Infinity && padding > source.length;
  return isPaddingLarger ? buildString("padding", padding, draw) : buildString("width", width, draw);
}
