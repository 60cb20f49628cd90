// The width of a whole text, in columns.

import { toMapOptions, toText } from "../arguments.ts";
import type { TextLike } from "../text-like.ts";
import { largestSize, toWidthRule, WIDTH_KEYS, type WidthOptions, type WidthRule } from "./width-rule.ts";
import { walkWidth } from "./width-walk.ts";

/** A RegExp passes over ASCII faster than any loop. */
const NOT_ASCII = /[^ -~]/;

export function widthOf(text: string, rule: WidthRule): number {
  const { length } = text;
  if (!NOT_ASCII.test(text)) return length;
  const most = largestSize(length, "width", rule);
  return walkWidth(text, 0, length, rule, most, most).size;
}

/** The width of `piece` where it starts at `column`, which matters to a tab. */
export function widthAt(piece: string, column: number, rule: WidthRule): number {
  return widthOf(piece, rule.tabSize > 0 ? { ...rule, origin: column } : rule);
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
  const rule = toWidthRule(toMapOptions(options, WIDTH_KEYS));
  return widthOf(toText(text, "text"), rule);
}
