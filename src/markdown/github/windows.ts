// Reads a paragraph of any length in windows that overlap by half, which keeps the parser's time linear and its stack
// shallow. Markup that no window holds whole is refused.

import { checkDepth, checkMarks, exceed, MAX_DEPTH, MAX_INNER_MARKERS } from "../read/limits.ts";
import { type LookUp, type Mark, Marks } from "../read/marks.ts";
import { parseWindow, SYNTAX } from "./parser.ts";

function checkNesting(marks: readonly Mark[]): void {
  const ends: number[] = [];
  for (const { start, end } of marks) {
    while (ends.length > 0 && ends[ends.length - 1] <= start) ends.pop();
    checkDepth(ends.push(end));
  }
}

export function parseInline(text: string, lookUp: LookUp | undefined, until: number = Infinity): Mark[] {
  if (text.search(SYNTAX) < 0) return [];
  const lastCommentEnd = text.includes("<!--") ? text.lastIndexOf("-->") : -1;
  const all: Mark[] = [];
  /** For each sign that is still open, the end of the first window that did not close it. */
  const unclosed = new Map<string, number>();
  for (let start = 0; start < text.length && (start < until || unclosed.size > 0); ) {
    const { marks, window } = parseWindow({ text, lookUp, start, lastCommentEnd });
    if (marks.length > MAX_DEPTH) checkNesting(marks);
    if (start === 0 && window.end === text.length) return marks;

    // What starts in the second half may be cut short, and is left to the next window.
    start = window.end < text.length ? window.middle : text.length;
    for (const mark of marks) {
      if (mark.start >= start) break;
      checkMarks(all.push(mark));
      start = Math.max(start, mark.end);
    }
    const index = Marks.of(marks);
    for (const { start: at, sign, opens, closes } of window.delimiters) {
      if (at >= start || index.around(at).length > 0) continue;
      if (closes && at >= (unclosed.get(sign) ?? Infinity))
        exceed(MAX_INNER_MARKERS, "markers inside one emphasis or link");
      if (opens && !unclosed.has(sign) && index.startingIn(at, at + 1).length === 0)
        unclosed.set(sign, window.end);
    }
  }
  return all;
}
