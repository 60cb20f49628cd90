// Matches a pattern at a place in a text.

export function anyOf(patterns: readonly RegExp[], flags: string): RegExp {
  return new RegExp(patterns.map(({ source }) => source).join("|"), flags);
}

/** `pattern` is sticky, to match only at `offset`, or global, to match from there on. */
export function execAt(pattern: RegExp, text: string, offset: number): RegExpExecArray | null {
  pattern.lastIndex = offset;
  return pattern.exec(text);
}

/** Where the match that `execAt` would give ends, or -1. It makes no array, which is most of what a short match costs. */
export function endAt(pattern: RegExp, text: string, offset: number): number {
  pattern.lastIndex = offset;
  return pattern.test(text) ? pattern.lastIndex : -1;
}

/** The text that a sticky `pattern` matches. */
export function matchAt(pattern: RegExp, text: string, offset: number): string | undefined {
  const end = endAt(pattern, text, offset);
  return end < 0 ? undefined : text.slice(offset, end);
}
