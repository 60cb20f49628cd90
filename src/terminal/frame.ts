// The borders of boxes and tables.

import { toChoice } from "../arguments.ts";
import type { WidthOptions } from "../measure/width-rule.ts";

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

/** A rule is drawn with its left end, what it has between two columns, and its right end. */
export interface Glyphs {
  readonly horizontal: string;
  readonly vertical: string;
  readonly top: string;
  readonly inner: string;
  readonly bottom: string;
}

const GLYPHS: Record<Border, Glyphs> = {
  single: { horizontal: "─", vertical: "│", top: "┌┬┐", inner: "├┼┤", bottom: "└┴┘" },
  double: { horizontal: "═", vertical: "║", top: "╔╦╗", inner: "╠╬╣", bottom: "╚╩╝" },
  heavy: { horizontal: "━", vertical: "┃", top: "┏┳┓", inner: "┣╋┫", bottom: "┗┻┛" },
  round: { horizontal: "─", vertical: "│", top: "╭┬╮", inner: "├┼┤", bottom: "╰┴╯" },
  ascii: { horizontal: "-", vertical: "|", top: "+++", inner: "+++", bottom: "+++" },
};

const BORDERS = /* @__PURE__ */ Object.keys(GLYPHS) as Border[];

export function toGlyphs(border: Border | undefined, { ambiguousWidth }: WidthOptions): Glyphs {
  const chosen = toChoice(border, "border", BORDERS);
  return GLYPHS[ambiguousWidth === 2 ? "ascii" : chosen];
}

/** A line of the frame, across cells that have the given widths. */
export function drawRule(
  widths: readonly number[],
  glyphs: Glyphs,
  place: "top" | "inner" | "bottom",
): string {
  const [left, crossing, right] = glyphs[place];
  return left + widths.map((width) => glyphs.horizontal.repeat(width)).join(crossing) + right;
}
