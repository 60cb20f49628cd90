// The segmenter for words, and what kind each segment is.

import { lazyAutomaton, tagOf } from "../data/automaton.ts";
import { WORD_CLASSES, WORD_STEPS } from "../data/word.gen.ts";
import type { TextLike } from "../text-like.ts";
import { type Input, readCodePoint, sizeAt, toInput } from "./input.ts";
import { createSegmenter } from "./segmenter.ts";
import type { TextSegmenter } from "./segmenter-types.ts";
import { EMOJI, LETTER, NUMBER, PICTOGRAPHIC_LETTER } from "./tags.ts";
import { countSegments, type Rules } from "./walk.ts";

/**
 * What a word segment is made of. One with both letters and digits is a `"letter"`.
 *
 * @example
 * Array.from(words.segment("B2 3.5カナ山👍!"), ({ kind }) => kind);
 * // => ["letter", "space", "number", "kana", "ideograph", "emoji", "other"]
 *
 * @group Types
 */
export type WordKind = "letter" | "number" | "kana" | "ideograph" | "emoji" | "space" | "other";

/**
 * What {@link words} says of each segment.
 *
 * @example
 * [...words.segment("Hi")]; // => [{ segment: "Hi", index: 0, isWordLike: true, kind: "letter" }]
 *
 * @group Types
 */
export interface WordDetails {
  /** Whether the kind is `"letter"`, `"number"`, `"kana"` or `"ideograph"`. */
  readonly isWordLike: boolean;
  /** What it is made of. */
  readonly kind: WordKind;
}

const KIND_OF_TAG: readonly WordKind[] = [
  "other",
  "space",
  "emoji",
  "number",
  "ideograph",
  "kana",
  "letter",
  "letter",
];

export const wordRules: Rules = { automaton: /* @__PURE__ */ lazyAutomaton(WORD_CLASSES, WORD_STEPS) };

const isKeycapBase = (codePoint: number) =>
  codePoint === 0x23 || codePoint === 0x2a || (codePoint >= 0x30 && codePoint <= 0x39);

function highestTag(input: Input, start: number, end: number): number {
  const automaton = wordRules.automaton();
  let highest = 0;
  for (let offset = start; offset < end && highest < LETTER; ) {
    const codePoint = readCodePoint(input, offset);
    offset += sizeAt(input, offset, codePoint);
    const tag = tagOf(automaton, codePoint);
    const next =
      offset < end && (tag === PICTOGRAPHIC_LETTER || isKeycapBase(codePoint))
        ? readCodePoint(input, offset)
        : 0;
    highest = Math.max(highest, next === 0xfe0f || next === 0x20e3 ? EMOJI : tag);
  }
  return highest;
}

export function isWordLike(input: Input, start: number, end: number): boolean {
  return highestTag(input, start, end) >= NUMBER;
}

/** The kind of one word segment. */
export function wordKindOf(segment: Input): WordKind {
  return KIND_OF_TAG[highestTag(segment, 0, segment.length)];
}

/**
 * Words, and the spaces and punctuation between them, by the default rules of UAX #29. There is no dictionary, so text
 * written without spaces (Thai, Lao, Khmer, Burmese, Chinese, Japanese) comes apart into single characters.
 *
 * @example
 * words.split("Don’t pay 3.50!"); // => ["Don’t", " ", "pay", " ", "3.50", "!"]
 *
 * @group Segmenters
 */
export const words: TextSegmenter<WordDetails> = /* @__PURE__ */ createSegmenter(
  wordRules,
  (segment, index) => {
    const tag = highestTag(segment, 0, segment.length);
    return { segment, index, isWordLike: tag >= NUMBER, kind: KIND_OF_TAG[tag] };
  },
);

/**
 * The number of word-like segments: not spaces, punctuation or emoji. Each ideograph counts as one.
 *
 * @example
 * countWords("Don’t pay 3.50! 🙅"); // => 3
 *
 * @group Helpers
 */
export function countWords(input: TextLike | Uint8Array): number {
  return countSegments(wordRules, toInput(input, "input"), isWordLike);
}
