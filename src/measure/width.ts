// The width of a whole text, in columns.

import { toOptions, toText } from "../arguments.ts";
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
    width = (width + changeOf(step)) | 0;
    if (step & (FREEZE | THAW)) {
      if (step & FREEZE) frozenAt = width;
      else width = frozenAt + changeOf(step);
    }
    offset += codePoint > 0xffff ? 2 : 1;
  }
  return width;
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
