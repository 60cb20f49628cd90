// Turns tabs into the spaces that they span.

import { walkedSize } from "./walk.ts";
import { tabWidth, type WidthRule } from "./width-rule.ts";

/** Replaces each tab with the spaces that it spans, if the rule has tab stops. */
export function expandTabs(text: string, rule: WidthRule): string {
  if (rule.tabSize === 0) return text;
  let column = 0;
  let measured = 0;
  return text.replace(/\t/g, (_, offset: number) => {
    column += walkedSize(text.slice(measured, offset), "width", rule);
    const width = tabWidth(rule, column);
    column += width;
    measured = offset + 1;
    return " ".repeat(width);
  });
}
