// Reads code points from a string or from UTF-8 alike, so that one walk serves both.

import { isBranded, refuse } from "../arguments.ts";
import { clusterBetween } from "../cluster/clusters.ts";
import { isBlankCodePoint } from "../data/blank.ts";
import { CODE_POINT_SHIFT, decodeSequence, isBytes, SIZE_MASK, sequenceStart } from "../data/utf8.ts";
import { codePointAt, splitsPair, unitsIn } from "../data/utf16.ts";

export type Input = string | Uint8Array;

export function toInput(value: unknown, name: string): Input {
  if (typeof value === "string" || isBytes(value)) return value;
  return isBranded(value)
    ? value.text
    : refuse(TypeError, name, "a string, a GraphemeString or a Uint8Array", value);
}

export function readCodePoint(input: Input, offset: number): number {
  return typeof input === "string"
    ? codePointAt(input, offset)
    : decodeSequence(input, offset) >> CODE_POINT_SHIFT;
}

/** The size of `codePoint`, which was read at `offset`. */
export function sizeAt(input: Input, offset: number, codePoint: number): number {
  if (typeof input === "string") return unitsIn(codePoint);
  if (codePoint < 0x800) return codePoint < 0x80 ? 1 : 2;
  // Only U+FFFD can stand for fewer bytes than it has.
  return codePoint === 0xfffd ? decodeSequence(input, offset) & SIZE_MASK : 2 + unitsIn(codePoint);
}

/** Where the code point that holds `offset` starts. `offset` is below the length. */
export function codePointStart(input: Input, offset: number): number {
  if (typeof input !== "string") return sequenceStart(input, offset);
  return splitsPair(input, offset) ? offset - 1 : offset;
}

/** A part that is not empty. */
export function sliceOf(input: Input, start: number, end: number): Input {
  return typeof input === "string" ? clusterBetween(input, start, end) : input.subarray(start, end);
}

export function isBlankBetween(input: Input, start: number, end: number): boolean {
  for (let offset = start; offset < end; ) {
    const codePoint = readCodePoint(input, offset);
    if (!isBlankCodePoint(codePoint)) return false;
    offset += sizeAt(input, offset, codePoint);
  }
  return true;
}
