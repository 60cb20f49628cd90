// Plans the lines of a whole text, paragraph by paragraph.

import { afterHardBreak, nextHardBreak } from "../cluster/hard-breaks.ts";
import { readEnough } from "../limit/enough.ts";
import { isWithin } from "../limit/limit.ts";
import { expandTabs } from "../measure/tabs.ts";
import type { Layout, Line } from "./line.ts";
import { Paragraph } from "./paragraph.ts";

/** In code units. Few paragraphs are longer than `first`, and the rules and boundaries look less than `margin` ahead. */
const READING = { first: 3072, margin: 1024 };

function blankLine({ indent, bounds }: Layout, next: number): Line {
  const trimmed = indent.trimEnd();
  const prefix = isWithin(trimmed, bounds) ? trimmed : "";
  return { prefix, start: 0, end: 0, suffix: "", next, hasEllipsis: false };
}

/** The line of a paragraph after `last`, or its first. `undefined` if there is no more. */
function nextLine(paragraph: Paragraph, layout: Layout, last: Line | undefined): Line | undefined {
  for (let start = last?.next ?? 0; start < paragraph.text.length; ) {
    const line = paragraph.lineFrom(start, last ? layout.hangingIndent : layout.indent);
    // Leading spaces with no room for a word after them make no line.
    if (line.end > line.start) return line;
    start = line.next;
  }
  return last ? undefined : blankLine(layout, paragraph.text.length);
}

/** Whether text remains of a paragraph's start after one line more than `count`, so that its end cannot matter to them. */
function outlasts(start: string, count: number, layout: Layout): boolean {
  const paragraph = new Paragraph(expandTabs(start, layout.bounds.rule), layout);
  let line = nextLine(paragraph, layout, undefined);
  for (let passed = 0; line && passed < count; passed++) line = nextLine(paragraph, layout, line);
  return line !== undefined && line.next < paragraph.text.length;
}

/** Where the paragraph at `offset` ends, or a start of it that is well over `count` lines. */
function readParagraph(text: string, offset: number, count: number, layout: Layout): number {
  if (count >= text.length - offset || text.length - offset <= READING.first)
    return nextHardBreak(text, offset);
  const readTo = (length: number) => {
    const start = text.slice(offset, offset + length);
    const end = nextHardBreak(start, 0);
    return { text: start.slice(0, end), isWhole: end < length };
  };
  return offset + readEnough(readTo, (certain) => outlasts(certain, count, layout), READING).text.length;
}

const hasText = (text: string): boolean => /[^\s\x85]/.test(text);

/**
 * Calls `write` for each line, in order, with its paragraph, whose tabs are expanded, and that paragraph's offset in
 * `text`. It stops reading soon after the last line, so the last paragraph that it gives may be only a start.
 */
export function planLines(
  text: string,
  layout: Layout,
  write: (paragraph: string, line: Line, offset: number) => void,
): void {
  const { length } = text;
  let linesLeft = layout.maxLines;
  for (let offset = 0; offset < length && linesLeft > 0; ) {
    const end = readParagraph(text, offset, linesLeft, layout);
    const content = expandTabs(end - offset < length ? text.slice(offset, end) : text, layout.bounds.rule);
    const paragraph = new Paragraph(content, layout);
    for (let line = nextLine(paragraph, layout, undefined); line; line = nextLine(paragraph, layout, line)) {
      const isLast = --linesLeft === 0;
      const leavesText = isLast && (hasText(content.slice(line.next)) || hasText(text.slice(end)));
      write(content, leavesText ? paragraph.endWithEllipsis(line) : line, offset);
      if (isLast) return;
    }
    offset = afterHardBreak(text, end);
  }
}
