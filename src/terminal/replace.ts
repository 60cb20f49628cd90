// Changes the shown text of styled text, and keeps its escapes in their places.

import { buildString } from "../arguments.ts";
import { nextHardBreak } from "../cluster/hard-breaks.ts";
import { countBelow } from "../data/sorted.ts";
import { widthAt } from "../measure/width.ts";
import type { WidthRule } from "../measure/width-rule.ts";
import type { Styled } from "./escapes.ts";

/** `replace` holds all its matches at once, so a huge text goes to it in blocks. */
const BLOCK_SIZE = 0x10000;

/** `pattern` is global and matches one code unit at a time. `replacer` is called in order. */
export function replaceShown(styled: Styled, pattern: RegExp, replacer: (offset: number) => string): Styled {
  const hasMarks = styled.next() !== undefined;
  const offsets: number[] = [];
  const shifts = [0];
  let text = "";
  for (let block = 0; block < styled.text.length; block += BLOCK_SIZE) {
    text += styled.text.slice(block, block + BLOCK_SIZE).replace(pattern, (_, index: number) => {
      const replacement = replacer(block + index);
      if (hasMarks && replacement.length !== 1) {
        offsets.push(block + index);
        shifts.push(shifts[shifts.length - 1] + replacement.length - 1);
      }
      return replacement;
    });
  }
  return {
    text,
    next(last) {
      const mark = styled.next(last);
      if (!mark) return mark;
      const start = mark.start + shifts[countBelow(offsets, mark.start)];
      return { ...mark, start, end: start };
    },
  };
}

/** As `expandTabs`. With `byLine`, the stops are counted from the start of each line. */
export function expandStyledTabs(styled: Styled, rule: WidthRule, byLine = false): Styled {
  const { text } = styled;
  if (rule.tabSize === 0 || !text.includes("\t")) return styled;
  let lineEnd = byLine ? nextHardBreak(text, 0) : text.length;
  // The last stop, or the start of the line.
  let stop = 0;
  const spacesFor = (tab: number) => {
    for (; lineEnd < tab; lineEnd = nextHardBreak(text, stop)) stop = lineEnd + 1;
    const column = widthAt(text.slice(stop, tab), 0, rule);
    stop = tab + 1;
    return " ".repeat(widthAt("\t", column, rule));
  };
  let expanded = styled;
  buildString("tabSize", rule.tabSize, () => {
    expanded = replaceShown(styled, /\t/g, spacesFor);
    return expanded.text;
  });
  return expanded;
}
