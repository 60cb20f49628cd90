// Turns tabs into the spaces that they span.

import { buildString } from "../arguments.ts";
import { nextHardBreak } from "../cluster/hard-breaks.ts";
import { type OnReplace, replaceUnits } from "../data/replace-units.ts";
import { widthOf } from "./width.ts";
import type { WidthRule } from "./width-rule.ts";

/** Does nothing unless the rule has tab stops. With `byLine`, they are counted from the start of each line. */
export function expandTabs(text: string, rule: WidthRule, byLine = false, onReplace?: OnReplace): string {
  const { tabSize } = rule;
  if (tabSize === 0 || !text.includes("\t")) return text;
  let lineEnd = byLine ? nextHardBreak(text, 0) : text.length;
  /** Where the last tab ended, or the line started. The column there is a multiple of `tabSize`. */
  let stop = 0;
  const spacesFor = (tab: number) => {
    for (; lineEnd < tab; lineEnd = nextHardBreak(text, stop)) stop = lineEnd + 1;
    const column = widthOf(text.slice(stop, tab), rule);
    stop = tab + 1;
    return " ".repeat(tabSize - (column % tabSize));
  };
  return buildString("tabSize", tabSize, () => replaceUnits(text, /\t/g, spacesFor, onReplace));
}
