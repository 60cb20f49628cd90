// Reads the chunks of an async iterable or a web stream.

import type { TextSource } from "./stream-types.ts";

/** Hermes has no such symbol. There, Babel's `for await` and async generators use this name. */
export const asyncIteratorKey = (): typeof Symbol.asyncIterator =>
  (Symbol.asyncIterator ?? "@@asyncIterator") as typeof Symbol.asyncIterator;

export function isTextSource(value: unknown): value is TextSource {
  const source = value as Partial<ReadableStream<unknown>> | undefined;
  const key: typeof Symbol.asyncIterator = asyncIteratorKey();
  return typeof source?.[key] === "function" || typeof source?.getReader === "function";
}

/** By its reader, since not every browser can iterate over a web stream. */
async function* readWebStream(stream: ReadableStream<unknown>): AsyncGenerator<unknown> {
  const reader = stream.getReader();
  try {
    for (let result = await reader.read(); !result.done; result = await reader.read()) yield result.value;
  } finally {
    // Does nothing to a stream that has ended, and rejects with the same error for one that has failed.
    await reader.cancel().finally(() => reader.releaseLock());
  }
}

/** A second reading would find nothing, or the rest of the first, so it is an error. */
export function readOnce(source: TextSource): () => AsyncIterable<unknown> {
  let isRead = false;
  return () => {
    if (isRead) throw new TypeError("the tokens of a stream can be read only once; keep them with toArray()");
    isRead = true;
    return "getReader" in source ? readWebStream(source) : source;
  };
}
