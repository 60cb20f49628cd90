// Turns tabs into the spaces that they span.

import { walkedSize } from "./walk.ts";
import { tabWidth, type WidthRule } from "./width-rule.ts";

/** The columns that each tab spans, in order. The rule has tab stops. */
export function tabWidths(text: string, rule: WidthRule): number[] {
  let column = 0;
  return text
    .split("\t")
    .slice(0, -1)
    .map((part) => {
      column += walkedSize(part, "width", rule);
      const width = tabWidth(rule, column);
      column += width;
      return width;
    });
}

/** Replaces each tab with the spaces that it spans, if the rule has tab stops. */
export function expandTabs(text: string, rule: WidthRule): string {
  if (rule.tabSize === 0) return text;
  const widths = tabWidths(text, rule).values();
  return text.replace(/\t/g, () => " ".repeat(widths.next().value as number));
}
