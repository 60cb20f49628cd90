// Plans the lines of a whole text, paragraph by paragraph.

import { nextHardBreak } from "../cluster/hard-breaks.ts";
import { isWithin } from "../limit/limit.ts";
import { expandTabs } from "../measure/tabs.ts";
import type { Layout, Line } from "./line.ts";
import { Paragraph } from "./paragraph.ts";

function blankLine({ indent, bounds }: Layout, next: number): Line {
  const prefix = indent.trimEnd();
  return {
    prefix: isWithin(prefix, bounds) ? prefix : "",
    start: 0,
    end: 0,
    suffix: "",
    next,
    hasEllipsis: false,
  };
}

/**
 * Calls `write` for each line, in order, with its paragraph, whose tabs are expanded, and that paragraph's offset in
 * `text`. It stops reading at the end of the paragraph that has the last line.
 */
export function planLines(
  text: string,
  layout: Layout,
  write: (paragraph: string, line: Line, offset: number) => void,
): void {
  const { length } = text;
  let linesLeft = layout.maxLines;
  for (let offset = 0; offset < length && linesLeft > 0; ) {
    const end = nextHardBreak(text, offset);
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
        line = paragraph.endWithEllipsis(line);
      write(content, line, offset);
      isFirst = false;
    }
    offset = end < length && text.startsWith("\r\n", end) ? end + 2 : end + 1;
  }
}
