// Changes the shown text of styled text, and keeps its escapes in their places.

import { type OnReplace, replaceUnits } from "../data/replace-units.ts";
import { countBelow } from "../data/sorted.ts";
import { expandTabs } from "../measure/tabs.ts";
import type { WidthRule } from "../measure/width-rule.ts";
import type { Styled } from "./escapes.ts";

/** `change` gives the new shown text, and reports each replacement, so that the escapes after it can move. */
function changeShown(styled: Styled, change: (onReplace: OnReplace) => string): Styled {
  const hasMarks = styled.next() !== undefined;
  const offsets: number[] = [];
  const shifts = [0];
  const text = change((offset, length) => {
    if (!hasMarks || length === 1) return;
    offsets.push(offset);
    shifts.push(shifts[shifts.length - 1] + length - 1);
  });
  if (text === styled.text) return styled;
  return {
    text,
    sourceLength: styled.sourceLength,
    next(last) {
      const mark = styled.next(last);
      if (!mark) return mark;
      const start = mark.start + shifts[countBelow(offsets, mark.start)];
      return { ...mark, start, end: start };
    },
  };
}

/** As `replaceUnits`. */
export function replaceShown(styled: Styled, pattern: RegExp, replacer: (offset: number) => string): Styled {
  return changeShown(styled, (onReplace) => replaceUnits(styled.text, pattern, replacer, onReplace));
}

/** As `expandTabs`. With no tab to expand it gives `styled` itself. */
export function expandStyledTabs(styled: Styled, rule: WidthRule, byLine = false): Styled {
  if (rule.tabSize === 0) return styled;
  return changeShown(styled, (onReplace) => expandTabs(styled.text, rule, byLine, onReplace));
}
