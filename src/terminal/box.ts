// Draws a frame around a text.

import { toAmount, toChoice, toFiniteAmount, toOptions, toText } from "../arguments.ts";
import { wouldJoin } from "../cluster/clusters.ts";
import { ALIGNMENTS } from "../layout/pad.ts";
import { WIDTH_KEYS, type WidthOptions } from "../measure/width-rule.ts";
import type { TextLike } from "../text-like.ts";
import { strip } from "./escapes.ts";
import { type Border, cellLines, drawFrame, toGlyphs, widthOptionsOf, withGutters } from "./frame.ts";
import { displayWidth } from "./measure.ts";
import { pad } from "./pad.ts";
import { wrap } from "./wrap.ts";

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
function keptApart(line: string): string {
  const plain = strip(line);
  return (wouldJoin("|", plain) ? "\u200b" : "") + line + (wouldJoin(plain, "|") ? "\u200b" : "");
}

/**
 * Puts a text in a frame. Every line is equally wide, whatever the text holds: its styles and links are kept, its tabs
 * become spaces, and its other controls and escapes are removed. A box is wider than `width` only if one cluster is too
 * wide for a line.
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
  const measuring = widthOptionsOf(checked);

  const lines = cellLines(source, checked)
    .flatMap((line) => (displayWidth(line, measuring) <= room ? line : wrap(line, room, measuring)))
    .map((line) => withGutters(line, padding, padding));
  const widest = lines.reduce(
    (most, line) => Math.max(most, displayWidth(line, measuring)),
    inner < Infinity ? inner : 0,
  );
  const rows = lines.map((line) => [keptApart(pad(line, widest, { ...measuring, align }))]);
  return drawFrame(rows, [widest], toGlyphs(checked.border, checked));
}
