// The width of a whole text, in columns.

import { toOptions, toText } from "../arguments.ts";
import { advance } from "../segment/automaton.ts";
import { graphemeAutomaton } from "../segment/clusters.ts";
import { BREAK } from "../segment/step.ts";
import type { TextLike } from "../text-like.ts";
import { codePointAt, unitsIn } from "../unicode/utf16.ts";
import {
  clusterWidth,
  codePointWidth,
  tabWidth,
  toWidthRule,
  type WidthOptions,
  type WidthRule,
} from "./width-rule.ts";

function widthBetweenTabs(text: string, rule: WidthRule): number {
  if (!/[^ -~]/.test(text)) return text.length;
  const automaton = graphemeAutomaton();
  const length = text.length;
  let before = 0;
  let sum = 0;
  let width = 0;
  for (let offset = 0, step = 0; offset < length; ) {
    const codePoint = codePointAt(text, offset, length);
    step = advance(automaton, step, codePoint);
    // All ones at the start of a cluster. Masks, because a branch on the break cannot be predicted in Indic text.
    const isStart = -(step & BREAK);
    before += width & isStart;
    sum = (sum & ~isStart) + codePointWidth(rule, step);
    width = clusterWidth(rule, step, sum);
    offset += unitsIn(codePoint);
  }
  return before + width;
}

export function widthOf(text: string, rule: WidthRule): number {
  if (rule.tabSize === 0) return widthBetweenTabs(text, rule);
  let column = 0;
  for (const [index, part] of text.split("\t").entries()) {
    column += (index > 0 ? tabWidth(rule, column) : 0) + widthBetweenTabs(part, rule);
  }
  return column;
}

/** Replaces each tab with the spaces that it spans, if the rule has tab stops. The text starts at `startColumn`. */
export function expandTabs(text: string, rule: WidthRule, startColumn = 0): string {
  if (rule.tabSize === 0) return text;
  let column = startColumn;
  let measured = 0;
  return text.replace(/\t/g, (_, offset: number) => {
    column += widthBetweenTabs(text.slice(measured, offset), rule);
    const spaces = tabWidth(rule, column);
    column += spaces;
    measured = offset + 1;
    return " ".repeat(spaces);
  });
}

/**
 * The columns that a text takes in a terminal or any monospaced layout. A line break is a control, and starts no
 * new line. For text with colours, use the function of the same name in `grapheme-string/terminal`.
 *
 * @example
 * displayWidth("日本語 ok"); // => 9
 * displayWidth("👨‍👩‍👧"); // => 2
 *
 * @group Count and measure
 */
export function displayWidth(text: TextLike, options?: WidthOptions): number {
  const rule = toWidthRule(options === undefined ? undefined : toOptions(options, "options"));
  return widthOf(toText(text, "text"), rule);
}
