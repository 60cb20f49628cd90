// Reads a generated table that maps code points to strings.

import { decodeNumbers } from "./decode.ts";

/** A case mapping: for each code point, its distance from the last and its length, then what it maps to. */
export function decodeMapping(data: string): Map<number, string> {
  const numbers = decodeNumbers(data);
  const mapping = new Map<number, string>();
  for (let index = 0, from = 0, shift = 0; index < numbers.length; ) {
    const header = numbers[index++];
    const zigzag = numbers[index++];
    const rest = numbers.slice(index, index + (header % 3));
    index += rest.length;
    from += Math.floor(header / 3);
    shift += (zigzag >> 1) ^ -(zigzag & 1);
    mapping.set(from, String.fromCodePoint(from + shift, ...rest));
  }
  return mapping;
}
