// The segmenters for sentences.

import { refuse, toIterable, toOptions, toText } from "../arguments.ts";
import { lazyAutomaton, tagOf } from "../data/automaton.ts";
import { SENTENCE_CLASSES, SENTENCE_STEPS } from "../data/sentence.gen.ts";
import type { TextLike } from "../text-like.ts";
import { codePointStart, type Input, readCodePoint } from "./input.ts";
import { createSegmenter, plainSegment } from "./segmenter.ts";
import type { TextSegmenter } from "./segmenter-types.ts";
import { CASED_OR_DIGIT, MARK, SPACE } from "./tags.ts";
import { addToTrie, emptyTrie, type Trie } from "./trie.ts";
import { countSegments, type Rules } from "./walk.ts";

export const sentenceRules: Rules = {
  automaton: /* @__PURE__ */ lazyAutomaton(SENTENCE_CLASSES, SENTENCE_STEPS),
};

/**
 * Sentences, by the default rules of UAX #29. Each keeps the spaces after it, and a line break always ends one.
 * The rules know no abbreviations: see {@link createSentences}.
 *
 * @example
 * sentences.split("It is 2.5 km. Shall we walk?"); // => ["It is 2.5 km. ", "Shall we walk?"]
 *
 * @group Segmenters
 */
export const sentences: TextSegmenter = /* @__PURE__ */ createSegmenter(sentenceRules, plainSegment);

/**
 * What {@link createSentences} takes.
 *
 * @example
 * createSentences({ abbreviations: ["z. B.", "Hr."] }).count("Frag z. B. Hr. Maier."); // => 1
 *
 * @group Types
 */
export interface SentenceOptions {
  /**
   * Words after which no sentence ends. Case matters, and the last full stop may be left out.
   * Of one with spaces, each part counts.
   */
  readonly abbreviations?: Iterable<TextLike> | undefined;
}

/** The abbreviations, spelled backward. */
function toTrie(abbreviations: Iterable<TextLike>): Trie {
  const root = emptyTrie();
  for (const abbreviation of toIterable(abbreviations, "abbreviations")) {
    const text = toText(abbreviation, "each of abbreviations").trim();
    for (const part of (text.endsWith(".") ? text : `${text}.`).split(/(?<=\.)\s+/)) {
      if (part === "." || countSegments(sentenceRules, part) > 1) {
        refuse(RangeError, "each of abbreviations", "a word with no sentence boundary inside it", text);
      }
      addToTrie(root, [...part].reverse());
    }
  }
  return root;
}

/** The tag of the code point that ends at `end`; 0 at the start of the input. */
function tagBefore(input: Input, end: number): number {
  return end > 0 ? tagOf(sentenceRules.automaton(), readCodePoint(input, codePointStart(input, end - 1))) : 0;
}

function skipBack(input: Input, end: number, tag: number): number {
  let offset = end;
  while (tagBefore(input, offset) === tag) offset = codePointStart(input, offset - 1);
  return offset;
}

function endsInAbbreviation(root: Trie, input: Input, end: number): boolean {
  let node: Trie | undefined = root;
  for (let offset = skipBack(input, end, SPACE); node && offset > 0; ) {
    offset = codePointStart(input, offset - 1);
    node = node.next.get(readCodePoint(input, offset));
    if (node?.isWhole && tagBefore(input, skipBack(input, offset, MARK)) !== CASED_OR_DIGIT) return true;
  }
  return false;
}

/**
 * A sentence segmenter that does not end a sentence after an abbreviation, unless a line break follows.
 *
 * @example
 * sentences.count("Dr. Lee left."); // => 2
 * createSentences({ abbreviations: englishAbbreviations }).count("Dr. Lee left."); // => 1
 *
 * @group Segmenters
 */
export function createSentences(options?: SentenceOptions): TextSegmenter {
  const { abbreviations = [] } = toOptions(options, "options", ["abbreviations"]);
  const trie = toTrie(abbreviations);
  const joins = (input: Input, offset: number) => endsInAbbreviation(trie, input, offset);
  return createSegmenter({ ...sentenceRules, joins }, plainSegment);
}
