// Finds the mandatory line breaks of a text.

import { HARD_BREAKS } from "./white-space.ts";

let hardBreak: RegExp | undefined;

/** Where the first hard break from `offset` on starts, or the length. */
export function nextHardBreak(text: string, offset: number): number {
  hardBreak ??= new RegExp(`[${HARD_BREAKS}]`, "g");
  hardBreak.lastIndex = offset;
  return hardBreak.test(text) ? hardBreak.lastIndex - 1 : text.length;
}

/** Where the line after the hard break at `offset` starts. */
export function afterHardBreak(text: string, offset: number): number {
  return offset + (text.startsWith("\r\n", offset) ? 2 : 1);
}

/** A final break adds no empty line, and an empty text has none. */
export function splitLines(text: string): string[] {
  const lines: string[] = [];
  for (let start = 0; start < text.length; ) {
    const end = nextHardBreak(text, start);
    lines.push(text.slice(start, end));
    start = afterHardBreak(text, end);
  }
  return lines;
}
