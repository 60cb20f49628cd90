// Code points in strings. A lone surrogate is a code point of its own.

/**
 * `text.charCodeAt(offset)`, spelled so that it stays fast: once that call site has seen sliced, joined,
 * one-byte and two-byte strings, V8 looks the method up on every call, at three times the cost of a whole step.
 */
export function unitAt(text: string, offset: number): number {
  return String.prototype.charCodeAt.call(text, offset);
}

export function isHighSurrogate(unit: number): boolean {
  return (unit & 0xfc00) === 0xd800;
}

/** The code point at `offset`, which is inside the text. */
export function codePointAt(text: string, offset: number): number {
  return String.prototype.codePointAt.call(text, offset) as number;
}

export function unitsIn(codePoint: number): number {
  return codePoint > 0xffff ? 2 : 1;
}

/** Whether `offset` falls between the halves of a surrogate pair. */
export function splitsPair(text: string, offset: number): boolean {
  return offset > 0 && offset < text.length && codePointAt(text, offset - 1) > 0xffff;
}

/** Where the code point before `offset` starts. */
export function stepBack(text: string, offset: number): number {
  return offset - (splitsPair(text, offset - 1) ? 2 : 1);
}

/** The host's own check, where it has one, is several times as fast. */
export function isWellFormed(text: string): boolean {
  return (text as { isWellFormed?: () => boolean }).isWellFormed?.() ?? !/[\ud800-\udfff]/u.test(text);
}

export function toWellFormed(text: string): string {
  return text.replace(/[\ud800-\udfff]/gu, "\ufffd");
}

/** `part`, copied if `source` is far longer. In V8 a slice is a view, and would keep all of its source alive. */
export function detached(part: string, source: string): string {
  return source.length > 4096 + 16 * part.length ? ` ${part}`.slice(1) : part;
}
