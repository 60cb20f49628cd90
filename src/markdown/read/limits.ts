// What keeps time and memory in bounds. Past any of these a text is refused, and never read as something else.
// docs/markdown.md states them.

/** Code units in a line, a paragraph or a block of HTML. An image of 5 MB takes 7 million as a data URL. */
const MAX_LENGTH = 16_000_000;

/** Code units that wait to see whether a marker of Discord's is closed. Each of their lines is an object. */
export const MAX_HELD = 2_000_000;

/** Pieces of markup in a paragraph or a block of HTML. */
const MAX_MARKS = 1_000_000;

/** Markers inside one emphasis or link. The inline parser's time grows with the square of this. */
export const MAX_INNER_MARKERS = 1000;

/** Levels of quotes and items, of inline markup, or of elements. */
export const MAX_DEPTH = 100;

/** `what` is the thing that is counted. */
export function exceed(most: number, what: string): never {
  throw new RangeError(`text must have at most ${most} ${what}`);
}

export function checkLength(length: number): void {
  if (length > MAX_LENGTH) exceed(MAX_LENGTH, "code units in a line, a paragraph or a block of HTML");
}

export function checkMarks(count: number): void {
  if (count > MAX_MARKS) exceed(MAX_MARKS, "pieces of markup in a paragraph or a block of HTML");
}

export function checkDepth(depth: number): void {
  if (depth > MAX_DEPTH) exceed(MAX_DEPTH, "levels of nesting");
}
