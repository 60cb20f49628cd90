/**
 * A lazy stream of words, spaces and punctuation, and filters that rewrite it.
 *
 * @module grapheme-string/tokens
 */

export { asciiFold } from "./filters/ascii-fold.ts";
export { contractions } from "./filters/contractions.ts";
export { lowerCase, mapTokens, stem } from "./filters/map.ts";
export { normalize } from "./filters/normalize.ts";
export { parseSynonyms } from "./filters/solr.ts";
export { stopWords } from "./filters/stop-words.ts";
export { type SynonymOptions, synonyms } from "./filters/synonyms.ts";
export { handles, hashtags } from "./filters/tags.ts";
export { techTerms } from "./filters/tech-terms.ts";
export type { AsyncTokenStream, TextSource, TokenSelection, TokenStream } from "./stream-types.ts";
export type { Filter, FilterStage, Token, TokenKind } from "./token.ts";
export { tokenize } from "./tokenize.ts";
