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

/** Replaces each tab with the spaces that it spans, if the rule has tab stops. */
export function expandTabs(text: string, rule: WidthRule): string {
  if (rule.tabSize === 0) return text;
  const widths = tabWidths(text, rule).values();
  return text.replace(/\t/g, () => " ".repeat(widths.next().value as number));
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
