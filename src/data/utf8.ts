// Code points in UTF-8. Each maximal subpart of an ill-formed sequence is one U+FFFD, as in `TextDecoder`.

/** A decoded sequence is one number, so that decoding allocates nothing: its size in bytes, two flags, its code point. */
export const SIZE_MASK = 7;
export const ILL_FORMED = 8;
/** Ill-formed only because the bytes ended. */
const CUT_SHORT = 16;
export const CODE_POINT_SHIFT = 5;

const REPLACEMENT = 0xfffd;

/** True for a `Buffer`, and for an array of another realm, too. */
export function isBytes(value: unknown): value is Uint8Array {
  return ArrayBuffer.isView(value) && (value as Uint8Array)[Symbol.toStringTag] === "Uint8Array";
}

/** The sequence that starts at `offset`, by table 3-7 of the Unicode Standard. */
export function decodeSequence(bytes: Uint8Array, offset: number): number {
  const lead = bytes[offset];
  if (lead < 0x80) return (lead << CODE_POINT_SHIFT) | 1;
  if (lead < 0xc2 || lead > 0xf4) return (REPLACEMENT << CODE_POINT_SHIFT) | ILL_FORMED | 1;

  const size = lead < 0xe0 ? 2 : lead < 0xf0 ? 3 : 4;
  // The second byte's range rules out overlong forms, surrogates and all above U+10FFFF.
  let least = lead === 0xe0 ? 0xa0 : lead === 0xf0 ? 0x90 : 0x80;
  let most = lead === 0xed ? 0x9f : lead === 0xf4 ? 0x8f : 0xbf;
  let codePoint = lead & (0x7f >> size);
  for (let read = 1; read < size; read++) {
    if (offset + read === bytes.length)
      return (REPLACEMENT << CODE_POINT_SHIFT) | ILL_FORMED | CUT_SHORT | read;
    const byte = bytes[offset + read];
    if (byte < least || byte > most) return (REPLACEMENT << CODE_POINT_SHIFT) | ILL_FORMED | read;
    codePoint = (codePoint << 6) | (byte & 0x3f);
    least = 0x80;
    most = 0xbf;
  }
  return (codePoint << CODE_POINT_SHIFT) | size;
}

/** Where the sequence that holds the byte at `offset` starts. */
export function sequenceStart(bytes: Uint8Array, offset: number): number {
  let start = offset;
  while (start > 0 && start > offset - 3 && (bytes[start] & 0xc0) === 0x80) start--;
  return start + (decodeSequence(bytes, start) & SIZE_MASK) > offset ? start : offset;
}

/** How many of `bytes` remain once a last sequence that more bytes could complete is left out. */
export function completeLength(bytes: Uint8Array): number {
  if (bytes.length === 0) return 0;
  const start = sequenceStart(bytes, bytes.length - 1);
  return decodeSequence(bytes, start) & CUT_SHORT ? start : bytes.length;
}
