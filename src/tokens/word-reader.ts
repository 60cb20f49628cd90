// Word segments from text that arrives in pieces.

import { createScanner } from "../segment/scanner.ts";
import { wordRules } from "../segment/words.ts";
import type { TokenReader } from "./pass.ts";

/** After `end` it is ready for another text. */
export function readWords(onWord: (word: string) => void, maxPending: number): TokenReader {
  const scanner = createScanner(wordRules, { maxPendingCodeUnits: maxPending });
  return {
    push: (text) => scanner.push(text).forEach(onWord),
    end: () => scanner.end().forEach(onWord),
  };
}
