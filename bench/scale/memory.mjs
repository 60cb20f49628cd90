// What a value keeps for random access, and what a long stream keeps.

import { cut, gs, sliceGraphemes, truncate, wrap } from "grapheme-string";
import { words } from "grapheme-string/segment";
import { english, flat } from "../corpus.mjs";

function bytesInUse() {
  // Twice, because the first collection only schedules the freeing of array buffers.
  globalThis.gc();
  globalThis.gc();
  const { heapUsed, arrayBuffers } = process.memoryUsage();
  return heapUsed + arrayBuffers;
}

/** The bytes a cluster that `gs(text)` holds once it has been read at random. */
export function indexCost(text) {
  const readAtRandom = (value) => {
    for (let step = 1; step <= 50; step++) value.at((step * 7919 * 7919) % value.length);
    return value;
  };
  readAtRandom(gs(text.slice(0, 5000)));
  const before = bytesInUse();
  const values = Array.from({ length: 8 }, () => readAtRandom(gs(text)));
  return (bytesInUse() - before) / values.length / values[0].length;
}

/** Scans a gigabyte of prose for words. Gives the memory in use after each tenth, in MB. */
export function streamMemory() {
  const chunk = Buffer.from(english.join("\n").repeat(6));
  const scanner = words.scanner();
  return Array.from({ length: 10 }, () => {
    for (let read = 0; read < 1e8; read += chunk.length) scanner.push(chunk);
    return bytesInUse() / 1e6;
  });
}

/** The MB that stay in use while only the short results of cutting long texts are held. */
export function keptByResults() {
  const cuts = [
    (text) => truncate(text, 20),
    (text) => truncate(text, 40, { ellipsis: "…", position: "middle" }),
    (text) => cut(text, 20),
    (text) => sliceGraphemes(text, 5, 25),
    (text) => gs(text).slice(5, 25),
    (text) => wrap(text, 30, { maxLines: 2 }),
  ];
  const before = bytesInUse();
  const results = cuts.map((run) => run(flat("Twenty bytes a time ".repeat(1e6))));
  // V8 keeps the last text that any RegExp matched.
  /a/.test("a");
  return results.length && (bytesInUse() - before) / 1e6;
}
