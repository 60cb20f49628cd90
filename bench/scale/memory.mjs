// What a value keeps for random access, and what a long stream keeps.

import { gs } from "grapheme-string";
import { words } from "grapheme-string/segment";
import { english } from "../corpus.mjs";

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
