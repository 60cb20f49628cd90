// Plans the lines of a whole text, paragraph by paragraph.

import { afterHardBreak, nextHardBreak } from "../cluster/hard-breaks.ts";
import { readEnough } from "../limit/enough.ts";
import { isWithin } from "../limit/limit.ts";
import { expandTabs } from "../measure/tabs.ts";
import type { Layout, Line } from "./line.ts";
import { Paragraph } from "./paragraph.ts";

/** In code units. Few paragraphs are longer than `first`, and the rules and boundaries look less than `margin` ahead. */
const LENGTHS = { first: 3072, margin: 1024 };

function blankLine({ indent, bounds }: Layout, next: number): Line {
  const trimmed = indent.trimEnd();
  const prefix = isWithin(trimmed, bounds) ? trimmed : "";
  return { prefix, start: 0, end: 0, suffix: "", next, hasEllipsis: false };
}

/** Where the paragraph at `offset` ends, or else a start of it so long that the rest cannot matter to `count` lines. */
function endOfEnough(text: string, offset: number, count: number, layout: Layout): number {
  const readTo = (length: number) => {
    const start = text.slice(offset, offset + length);
    const end = nextHardBreak(start, 0);
    return { text: start.slice(0, end), isWhole: end < length };
  };
  // One line more is planned, since the last that is shown may have tried a word that it had no room for.
  const outlasts = (certain: string) => {
    let hasRest = false;
    const note = (paragraph: string, line: Line) => {
      hasRest = line.next < paragraph.length;
    };
    planLines(certain, { ...layout, maxLines: count + 1 }, note, false);
    return hasRest;
  };
  return offset + readEnough(readTo, outlasts, LENGTHS).text.length;
}

/**
 * Calls `write` for each line, in order, with its paragraph, whose tabs are expanded, and that paragraph's offset in
 * `text`. If it `readsLazily`, it stops soon after the last line, and so may give only a start of the last paragraph.
 */
export function planLines(
  text: string,
  layout: Layout,
  write: (paragraph: string, line: Line, offset: number) => void,
  readsLazily: boolean = layout.maxLines < text.length,
): void {
  const { length } = text;
  let linesLeft = layout.maxLines;
  for (let offset = 0; offset < length && linesLeft > 0; ) {
    const end = readsLazily ? endOfEnough(text, offset, linesLeft, layout) : nextHardBreak(text, offset);
    const content = expandTabs(end - offset < length ? text.slice(offset, end) : text, layout.bounds.rule);
    const paragraph = new Paragraph(content, layout);
    for (let start = 0, isFirst = true; linesLeft > 0 && (isFirst || start < content.length); ) {
      const isBlank = start === content.length;
      let line = isBlank
        ? blankLine(layout, start)
        : paragraph.lineFrom(start, isFirst ? layout.indent : layout.hangingIndent);
      start = line.next;
      // Leading spaces with no room for a word after them make no line.
      if (!isBlank && line.end === line.start) continue;
      if (--linesLeft === 0 && [content.slice(start), text.slice(end)].some((rest) => /[^\s\x85]/.test(rest)))
        line = paragraph.asLast(line);
      write(content, line, offset);
      isFirst = false;
    }
    offset = afterHardBreak(text, end);
  }
}
