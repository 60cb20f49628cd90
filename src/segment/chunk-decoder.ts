// Turns chunks of text or UTF-8, cut anywhere, into text that ends on a whole code point.

import { CODE_POINT_SHIFT, completeLength, decodeSequence, SIZE_MASK } from "../data/utf8.ts";
import { isHighSurrogate, unitAt } from "../data/utf16.ts";
import type { Input } from "./input.ts";

/** In bytes. A call takes only so many arguments. */
const BATCH = 4096;

/** Keeps a byte order mark. Our own, because not every engine has a `TextDecoder`. */
function decodeUtf8(bytes: Uint8Array): string {
  let text = "";
  for (let offset = 0; offset < bytes.length; ) {
    const end = Math.min(bytes.length, offset + BATCH);
    // Sized first, then cut down, which is cheaper than growing.
    const units = new Array<number>(end - offset);
    let count = 0;
    while (offset < end) {
      const sequence = decodeSequence(bytes, offset);
      const codePoint = sequence >> CODE_POINT_SHIFT;
      if (codePoint > 0xffff) units[count++] = 0xd7c0 + (codePoint >> 10);
      units[count++] = codePoint > 0xffff ? 0xdc00 | (codePoint & 0x3ff) : codePoint;
      offset += sequence & SIZE_MASK;
    }
    if (count < units.length) units.length = count;
    text += String.fromCharCode(...units);
  }
  return text;
}

/** `rest` is the start of a code point, left over from the chunk before: a high surrogate, up to three bytes, or "". */
export function decodeChunk(rest: Input, chunk: Input): [text: string, rest: Input] {
  if (chunk.length === 0) return ["", rest];
  if (typeof chunk === "string") {
    const text = decodeRest(rest) + chunk;
    return isHighSurrogate(unitAt(chunk, chunk.length - 1))
      ? [text.slice(0, -1), text.slice(-1)]
      : [text, ""];
  }
  let bytes = chunk;
  if (typeof rest !== "string") {
    bytes = new Uint8Array(rest.length + chunk.length);
    bytes.set(rest);
    bytes.set(chunk, rest.length);
  }
  const end = completeLength(bytes);
  const text = (typeof rest === "string" ? rest : "") + decodeUtf8(bytes.subarray(0, end));
  // Copied, because the caller may use its buffer again.
  return [text, end < bytes.length ? Uint8Array.from(bytes.subarray(end)) : ""];
}

/** What is left over when nothing will complete it. */
export function decodeRest(rest: Input): string {
  return typeof rest === "string" ? rest : decodeUtf8(rest);
}
