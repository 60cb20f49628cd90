// The borders of boxes and tables.

import { toChoice } from "../arguments.ts";
import { widthOf } from "../measure/width.ts";
import { toWidthRule, type WidthOptions } from "../measure/width-rule.ts";

/**
 * The lines of a frame. Under `ambiguousWidth: 2` every border is `"ascii"`, since the others would be two columns wide.
 *
 * @example
 * const border: Border = "double";
 * box("a", { border }); // => "╔═══╗\n║ a ║\n╚═══╝"
 *
 * @group Types
 */
export type Border = "single" | "double" | "heavy" | "round" | "ascii";

/** Horizontal and vertical; then the left, middle and right of the top, and of the bottom. */
const GLYPHS: Record<Border, string> = {
  single: "─│┌┬┐└┴┘",
  double: "═║╔╦╗╚╩╝",
  heavy: "━┃┏┳┓┗┻┛",
  round: "─│╭┬╮╰┴╯",
  ascii: "-|++++++",
};

export function toGlyphs(border: Border | undefined, options: WidthOptions): string {
  const glyphs = GLYPHS[toChoice(border, "border", Object.keys(GLYPHS) as Border[])];
  return widthOf(glyphs, toWidthRule(options)) === glyphs.length ? glyphs : GLYPHS.ascii;
}

/** Draws the frame around rows whose cells have the given widths. */
export function drawFrame(
  rows: readonly (readonly string[])[],
  widths: readonly number[],
  glyphs: string,
): string {
  const [horizontal, vertical] = glyphs;
  const edge = ([left, middle, right]: string) =>
    left + widths.map((width) => horizontal.repeat(width)).join(middle) + right;
  const lines = rows.map((cells) => vertical + cells.join(vertical) + vertical);
  return [edge(glyphs.slice(2)), ...lines, edge(glyphs.slice(5))].join("\n");
}
