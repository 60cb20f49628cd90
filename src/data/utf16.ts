// Code points in strings. A lone surrogate is a code point of its own.

/** Clears a code unit's low ten bits. That leaves `HIGH_SURROGATE` of any first half of a pair, and `LOW_SURROGATE` of any second. */
export const SURROGATE_MASK = -0x400;
export const HIGH_SURROGATE = 0xd800;
export const LOW_SURROGATE = 0xdc00;

/**
 * `text.charCodeAt(offset)`, spelled so that it stays fast: once that call site has seen sliced, joined,
 * one-byte and two-byte strings, V8 looks the method up on every call, at three times the cost of a whole step.
 */
export function unitAt(text: string, offset: number): number {
  return String.prototype.charCodeAt.call(text, offset);
}

export function isHighSurrogate(unit: number): boolean {
  return (unit & SURROGATE_MASK) === HIGH_SURROGATE;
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

/** A copy that keeps no other string alive. In V8 a slice is a view of its source, but joining flattens it. */
export function copyOf(text: string): string {
  return ` ${text}`.slice(1);
}

// A source of a few kilobytes, or of a few times the part's length, is not worth a copy.
const SMALL_SOURCE = 4096;
const WORTHWHILE_RATIO = 16;

/** `part`, copied if `source` is far longer. */
export function detached(part: string, source: string): string {
  return source.length > SMALL_SOURCE + WORTHWHILE_RATIO * part.length ? copyOf(part) : part;
}
