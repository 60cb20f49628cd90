// A scanner as a web stream.

import type { Scanner } from "./segmenter-types.ts";

/** Node 20 copies a stream's whole queue at each read once it is long: one 64 KB chunk took two seconds. */
const MOST_QUEUED = 256;

/** Gives out the segments of each batch as they are asked for. */
function flatten(batches: ReadableStreamDefaultReader<string[]>): ReadableStream<string> {
  let segments: string[] = [];
  let given = 0;
  const source: UnderlyingDefaultSource<string> = {
    async pull(controller) {
      while (given === segments.length) {
        const { done, value } = await batches.read();
        if (done) return controller.close();
        segments = value;
        given = 0;
      }
      const end = Math.min(segments.length, given + MOST_QUEUED);
      while (given < end) controller.enqueue(segments[given++]);
    },
    cancel: (reason) => batches.cancel(reason),
  };
  return new ReadableStream(source, { highWaterMark: 0 });
}

export function createStream(scanner: Scanner): TransformStream<string | Uint8Array, string> {
  const stream = new TransformStream<string | Uint8Array, string[]>({
    transform: (chunk, controller) => controller.enqueue(scanner.push(chunk)),
    flush: (controller) => controller.enqueue(scanner.end()),
  });
  // A transformer cannot wait for its reader halfway through a chunk, so the readable side is replaced.
  Object.defineProperty(stream, "readable", { value: flatten(stream.readable.getReader()) });
  return stream as unknown as TransformStream<string | Uint8Array, string>;
}
