// The width of a whole text, in columns.

import { buildString, toOptions, toText } from "../arguments.ts";
import { graphemeAutomaton } from "../cluster/clusters.ts";
import { FREEZE, ROW_SHIFT, THAW } from "../data/step.ts";
import type { TextLike } from "../text-like.ts";
import { tabWidth, toWidthRule, type WidthOptions, type WidthRule } from "./width-rule.ts";
import { changeOf } from "./width-steps.ts";

function widthBetweenTabs(text: string, { steps }: WidthRule): number {
  if (!/[^ -~]/.test(text)) return text.length;
  const { classes } = graphemeAutomaton();
  const length = text.length;
  let width = 0;
  for (let offset = 0, step = 0, frozenAt = 0; offset < length; ) {
    const codePoint = String.prototype.codePointAt.call(text, offset) as number;
    step = steps[(step >> ROW_SHIFT) + classes[codePoint]];
    width += changeOf(step);
    if (step & (FREEZE | THAW)) {
      if (step & FREEZE) frozenAt = width;
      else width = frozenAt + changeOf(step);
    }
    offset += codePoint > 0xffff ? 2 : 1;
  }
  return width;
}

/** The columns that each tab spans, in order. The rule has tab stops. */
export function tabWidths(text: string, rule: WidthRule): number[] {
  let column = 0;
  return text
    .split("\t")
    .slice(0, -1)
    .map((part) => {
      column += widthBetweenTabs(part, rule);
      const width = tabWidth(rule, column);
      column += width;
      return width;
    });
}

export function widthOf(text: string, rule: WidthRule): number {
  if (rule.tabSize === 0) return widthBetweenTabs(text, rule);
  const [first, ...rest] = text.split("\t").map((part) => widthBetweenTabs(part, rule));
  return rest.reduce((column, width) => column + tabWidth(rule, column) + width, first);
}

/** The width of `piece` where it starts at `column`. It is one tab, or has none. */
export function widthAt(piece: string, column: number, rule: WidthRule): number {
  return piece === "\t" && rule.tabSize > 0 ? tabWidth(rule, column) : widthBetweenTabs(piece, rule);
}

/** Replaces each tab with the spaces that it spans, if the rule has tab stops. */
export function expandTabs(text: string, rule: WidthRule): string {
  if (rule.tabSize === 0) return text;
  const widths = tabWidths(text, rule).values();
  return buildString("tabSize", rule.tabSize, () =>
    text.replace(/\t/g, () => " ".repeat(widths.next().value as number)),
  );
}

/**
 * The columns that a text takes in a terminal or any monospaced layout. A line break is a control, and starts no
 * new line. For text with colours, use the function of the same name in `grapheme-string/terminal`.
 *
 * @param options - A number is ignored, so that the function can be passed to `map`.
 *
 * @example
 * displayWidth("日本語 ok"); // => 9
 * displayWidth("👨‍👩‍👧"); // => 2
 *
 * @group Count and measure
 */
export function displayWidth(text: TextLike, options?: WidthOptions | number): number {
  const rule = toWidthRule(toOptions(typeof options === "number" ? undefined : options, "options"));
  return widthOf(toText(text, "text"), rule);
}
