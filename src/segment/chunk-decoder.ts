// Turns chunks of text or UTF-8, cut anywhere, into text that ends on a whole code point.

import { completeLength, decodeUtf8 } from "../data/utf8.ts";
import { isHighSurrogate, unitAt } from "../data/utf16.ts";
import type { Input } from "./input.ts";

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
