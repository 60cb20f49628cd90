// UTF-8 for callers, on the decoder that the segmenters use.

import { refuse, toAmount } from "../arguments.ts";
import { graphemeAutomaton } from "../cluster/clusters.ts";
import {
  CODE_POINT_SHIFT,
  decodeSequence,
  ILL_FORMED,
  isBytes,
  SIZE_MASK,
  sequenceStart,
} from "../data/utf8.ts";
import { previousBoundary } from "../segment/seek.ts";

/**
 * One sequence of UTF-8. Each maximal subpart of an ill-formed one is a U+FFFD of its own, as in `TextDecoder`.
 *
 * @example
 * decodeAt(Uint8Array.of(0xe2, 0x82, 0x21), 0); // => { codePoint: 0xfffd, size: 2, isValid: false }
 *
 * @group Types
 */
export interface DecodedCodePoint {
  /** The code point, or U+FFFD for ill-formed bytes. */
  readonly codePoint: number;
  /** The bytes that it takes, from 1 to 4. */
  readonly size: number;
  /** Tells a real U+FFFD from one that stands for ill-formed bytes. */
  readonly isValid: boolean;
}

function toBytes(value: unknown): Uint8Array {
  return isBytes(value) ? value : refuse(TypeError, "bytes", "a Uint8Array", value);
}

function unpack(sequence: number): DecodedCodePoint {
  return {
    codePoint: sequence >> CODE_POINT_SHIFT,
    size: sequence & SIZE_MASK,
    isValid: !(sequence & ILL_FORMED),
  };
}

/**
 * The code point that starts at a byte offset, or `undefined` from the end on. An offset inside a sequence finds an
 * ill-formed byte.
 *
 * @example
 * decodeAt(new TextEncoder().encode("a€"), 1); // => { codePoint: 0x20ac, size: 3, isValid: true }
 *
 * @group UTF-8
 */
export function decodeAt(bytes: Uint8Array, offset: number): DecodedCodePoint | undefined {
  const { length } = toBytes(bytes);
  return toAmount(offset, "offset") < length ? unpack(decodeSequence(bytes, offset)) : undefined;
}

/**
 * The code point that ends at a byte offset, or `undefined` at 0 and past the end. It reads nothing from `offset` on,
 * and stepping back finds the same sequences as stepping forward.
 *
 * @example
 * decodeBefore(new TextEncoder().encode("a€"), 4); // => { codePoint: 0x20ac, size: 3, isValid: true }
 *
 * @group UTF-8
 */
export function decodeBefore(bytes: Uint8Array, offset: number): DecodedCodePoint | undefined {
  const { length } = toBytes(bytes);
  if (toAmount(offset, "offset") === 0 || offset > length) return undefined;
  const head = bytes.subarray(0, offset);
  return unpack(decodeSequence(head, sequenceStart(head, offset - 1)));
}

/**
 * The byte offset of the first ill-formed sequence, or -1 if all is valid UTF-8.
 *
 * @example
 * findInvalid(Uint8Array.of(0x63, 0x61, 0x66, 0xe9)); // => 3
 * findInvalid(new TextEncoder().encode("café")); // => -1
 *
 * @group UTF-8
 */
export function findInvalid(bytes: Uint8Array): number {
  const { length } = toBytes(bytes);
  for (let offset = 0; offset < length; ) {
    const sequence = decodeSequence(bytes, offset);
    if (sequence & ILL_FORMED) return offset;
    offset += sequence & SIZE_MASK;
  }
  return -1;
}

/**
 * The most whole clusters that fit in `max` bytes, as a subarray. Bytes that fit come back as they are, and ill-formed
 * ones are kept. As a slice does, it adds nothing, and so closes no bidi control: to show text, use `truncate`.
 * Reads only around the cut.
 *
 * @example
 * new TextDecoder().decode(truncateUtf8(new TextEncoder().encode("ok👍🏽"), 9)); // => "ok"
 *
 * @group UTF-8
 */
export function truncateUtf8(bytes: Uint8Array, max: number): Uint8Array {
  const { length } = toBytes(bytes);
  if (length <= toAmount(max, "max")) return bytes;
  return bytes.subarray(0, previousBoundary({ automaton: graphemeAutomaton }, bytes, max + 1) ?? 0);
}
