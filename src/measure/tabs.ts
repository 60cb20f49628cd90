// Turns tabs into the spaces that they span.

import { emptyTally, spend } from "./tally.ts";
import { tabWidth, type WidthRule } from "./width-rule.ts";

/** The columns that each tab spans, in order. The rule has tab stops. */
export function tabWidths(text: string, rule: WidthRule): number[] {
  const used = emptyTally();
  const noCaps = { rule };
  return text
    .split("\t")
    .slice(0, -1)
    .map((part) => {
      spend(part, 0, part.length, noCaps, used);
      const width = tabWidth(rule, used.width);
      used.width += width;
      return width;
    });
}

/** Replaces each tab with the spaces that it spans, if the rule has tab stops. */
export function expandTabs(text: string, rule: WidthRule): string {
  if (rule.tabSize === 0) return text;
  const widths = tabWidths(text, rule).values();
  return text.replace(/\t/g, () => " ".repeat(widths.next().value as number));
}
