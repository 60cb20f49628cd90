/**
 * Graphemes, words, sentences and line breaks, over strings, UTF-8 and streams.
 *
 * @module grapheme-string/segment
 */

export { englishAbbreviations } from "./abbreviations.ts";
export { backspace } from "./backspace.ts";
export { graphemes, legacyGraphemes } from "./graphemes.ts";
export { keepTogether } from "./keep-together.ts";
export { type LineBreakDetails, lineBreaks } from "./line-breaks.ts";
export type { Scanner, ScannerOptions, Segment, SegmentOptions, TextSegmenter } from "./segmenter-types.ts";
export { createSentences, type SentenceOptions, sentences } from "./sentences.ts";
export { countWords, type WordDetails, type WordKind, words } from "./words.ts";
