// What a size can count.

/**
 * What a size counts: clusters, code points, UTF-16 code units (as `String`'s `length`), encoded bytes, or columns.
 *
 * @example
 * const units: Unit[] = ["graphemes", "codePoints", "codeUnits", "bytes", "width"];
 * units.map((unit) => measure("👍🏽", unit)); // => [1, 2, 4, 8, 2]
 *
 * @group Types
 */
export type Unit = "graphemes" | "codePoints" | "codeUnits" | "bytes" | "width";

/** No code unit but a tab takes more bytes of UTF-8, or more columns. In the other units it is at most 1. */
export const MOST_BYTES_OR_COLUMNS = 3;

/** A lone surrogate is three bytes, as is the U+FFFD that is written for it. */
export function utf8Size(codePoint: number): number {
  // Each sign bit adds a byte. Branches cannot be predicted in text that mixes ASCII with other letters.
  return 1 + ((0x7f - codePoint) >>> 31) + ((0x7ff - codePoint) >>> 31) + ((0xffff - codePoint) >>> 31);
}
