// Reads a paragraph of any length in windows, which keeps the parser's time linear and its stack shallow. A small
// window will do if its first half leaves nothing open. Otherwise large ones overlap by half, and markup that none holds is refused.

import { checkDepth, checkMarks, exceed, MAX_DEPTH, MAX_INNER_MARKERS } from "../read/limits.ts";
import type { LookUp, Mark } from "../read/marks.ts";
import { type Delimiter, type ParseWindow, parseWindow, SYNTAX } from "./parser.ts";

/** In markers. */
const SMALL_WINDOW = 100;

function checkNesting(marks: readonly Mark[]): void {
  const ends: number[] = [];
  for (const { start, end } of marks) {
    while (ends.length > 0 && ends[ends.length - 1] <= start) ends.pop();
    checkDepth(ends.push(end));
  }
}

/** The delimiters of which some part is in no mark, and so may yet pair with one in another window. */
function findUnpaired({ delimiters, marks }: ParseWindow): Delimiter[] {
  // The runs come in order, so the marks are passed once. This one is the first that has not ended.
  let index = 0;
  const isInMark = (at: number) => {
    while (index < marks.length && marks[index].end <= at) index++;
    return index < marks.length && marks[index].start <= at;
  };
  // A link binds more tightly than the emphasis around its bracket.
  return delimiters.filter(({ sign, start, end }) => sign === "[" || !isInMark(start) || !isInMark(end - 1));
}

/** How far no later text can change what the window holds. `undefined` if that is less than half way. */
function settledEnd(window: ParseWindow): number | undefined {
  const { marks } = window;
  if (window.end === window.text.length) return window.end;
  const end = findUnpaired(window).reduce(
    (least, it) => (it.opens ? Math.min(least, it.start) : least),
    window.end,
  );
  return end >= window.middle && !marks.some((mark) => mark.start < end && end < mark.end) ? end : undefined;
}

export function parseInline(text: string, lookUp: LookUp | undefined, until: number = Infinity): Mark[] {
  if (text.search(SYNTAX) === text.length) return [];
  const lastCommentEnd = text.includes("<!--") ? text.lastIndexOf("-->") : -1;
  const given = { text, lookUp, lastCommentEnd, lastLabelEnd: text.lastIndexOf("]") };
  const all: Mark[] = [];
  /** For each sign that is still open, the end of the first window that did not close it. */
  const unclosed = new Map<string, number>();
  for (let start = 0; start < text.length && (start < until || unclosed.size > 0); ) {
    const small = parseWindow(given, start, SMALL_WINDOW);
    if (start === 0 && small.end === text.length && small.marks.length <= MAX_DEPTH) return small.marks;
    const settled = settledEnd(small);
    const window = settled ? small : parseWindow(given, start, 2 * MAX_INNER_MARKERS);
    const { marks } = window;
    checkNesting(marks);

    // What starts in the second half may be cut short, and is left to the next window.
    start = settled ?? (window.end < text.length ? window.middle : window.end);
    for (const mark of marks) {
      if (mark.start >= start) break;
      checkMarks(all.push(mark));
      start = Math.max(start, mark.end);
    }
    for (const { start: at, sign, opens, closes } of findUnpaired(window)) {
      if (at >= start) continue;
      if (closes && at >= (unclosed.get(sign) ?? Infinity))
        exceed(MAX_INNER_MARKERS, "markers inside one emphasis or link");
      if (opens && !unclosed.has(sign)) unclosed.set(sign, window.end);
    }
  }
  return all;
}
