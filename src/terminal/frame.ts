// What boxes and tables share: borders, and cells that cannot break them.

import { toChoice } from "../arguments.ts";
import { splitLines } from "../cluster/hard-breaks.ts";
import { bidiClosers } from "../cut/bidi.ts";
import { widthOf } from "../measure/width.ts";
import { toWidthRule, type WidthOptions } from "../measure/width-rule.ts";
import { parse, replaceShown, strip } from "./escapes.ts";
import { expandStyledTabs, lineStarts, Pieces } from "./pieces.ts";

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

/** Only the width options, so that they can be passed on beside others. */
export function widthOptionsOf({ ambiguousWidth, terminal }: WidthOptions): WidthOptions {
  return { ambiguousWidth, terminal };
}

// biome-ignore lint/suspicious/noControlCharactersInRegex: all the controls but the tab and the line breaks
const STRAY_CONTROL = /[\0-\x08\x0e-\x1f\x7f]/g;

/** The lines of a cell, at least one, each standing alone. Styles and links stay; other escapes and controls go. */
export function cellLines(text: string, options: WidthOptions): string[] {
  const { plain, escapes } = parse(text);
  const styles = escapes.filter(({ kind }) => kind === "sgr" || kind === "link");
  const rule = toWidthRule({ ...options, tabSize: options.tabSize ?? 8 });
  const styled = expandStyledTabs(
    replaceShown({ plain, escapes: styles }, STRAY_CONTROL, () => ""),
    rule,
    true,
  );
  const lines = styled.plain === "" ? [""] : splitLines(styled.plain);
  const pieces = new Pieces(styled);
  return lineStarts(styled.plain, lines).map((start, index) =>
    pieces.take(start, start + lines[index].length),
  );
}

/**
 * A line between its gutters, to be measured as one, since a mark at its start joins the space before it.
 * Bidi controls are closed, or they would turn the rest of the row around.
 */
export function withGutters(line: string, left: number, right: number): string {
  return " ".repeat(left) + line + bidiClosers(strip(line)) + " ".repeat(right);
}
