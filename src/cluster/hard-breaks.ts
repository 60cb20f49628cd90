// The mandatory line breaks of UAX #14. Each is always a whole cluster.

export const HARD_BREAK: RegExp = /\r\n|[\n\v\f\r\x85\u2028\u2029]/;

/** A final break adds no empty line, and an empty text has none. */
export function splitLines(text: string): string[] {
  // A test is much cheaper than a split that finds nothing.
  const lines = HARD_BREAK.test(text) ? text.split(HARD_BREAK) : [text];
  if (lines[lines.length - 1] === "") lines.pop();
  return lines;
}

const HARD_BREAK_START = /[\n\v\f\r\x85\u2028\u2029]/g;

/** Where the first hard break from `offset` on starts, or the length. */
export function nextHardBreak(text: string, offset: number): number {
  HARD_BREAK_START.lastIndex = offset;
  return HARD_BREAK_START.test(text) ? HARD_BREAK_START.lastIndex - 1 : text.length;
}
