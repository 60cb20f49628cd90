// Matches a pattern at a place in a text.

/** `pattern` is sticky, to match only at `offset`, or global, to match from there on. */
export function execAt(pattern: RegExp, text: string, offset: number): RegExpExecArray | null {
  pattern.lastIndex = offset;
  return pattern.exec(text);
}

/** The text that `execAt` matches. */
export function matchAt(pattern: RegExp, text: string, offset: number): string | undefined {
  return execAt(pattern, text, offset)?.[0];
}
