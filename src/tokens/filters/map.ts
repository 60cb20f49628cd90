// Filters that turn one token into one.

import { refuse, toFunction, toText } from "../../arguments.ts";
import type { TextLike } from "../../text-like.ts";
import { type Filter, lemma, type Token } from "../token.ts";

/**
 * Gives each token the text that `change` returns for it. A token whose text changes becomes a lemma, and one whose
 * text becomes empty is dropped.
 *
 * @example
 * const hideNumbers = mapTokens((text, { kind }) => (kind === "number" ? "N" : text));
 * tokenize("room 101").pipe(hideNumbers).join(); // => "room N"
 *
 * @group Filters
 */
export function mapTokens(change: (text: string, token: Token) => TextLike): Filter {
  toFunction(change, "change");
  return (emit) => ({
    push(token) {
      const text = toText(change(token.text, token), "the result of change");
      const isTag = token.kind === "handle" || token.kind === "hashtag";
      if (text === token.text) emit(token);
      else if (text !== "") emit(lemma(text, token, isTag ? token.kind : undefined));
    },
  });
}

/**
 * Puts each token in lower case, by the rules of a language if `locale` names one.
 *
 * @example
 * tokenize("ΟΔΟΣ Ab").pipe(lowerCase()).join(); // => "οδος ab"
 * tokenize("IŞIK").pipe(lowerCase("tr")).join(); // => "ışık"
 *
 * @group Filters
 */
export function lowerCase(locale?: string): Filter {
  if (locale === undefined) return mapTokens((text) => text.toLowerCase());
  if (typeof locale !== "string") refuse(TypeError, "locale", "a string", locale);
  try {
    // A malformed tag must throw here, and not in the middle of a stream.
    "I".toLocaleLowerCase(locale);
  } catch {
    refuse(RangeError, "locale", "a language tag", locale);
  }
  return mapTokens((text) => text.toLocaleLowerCase(locale));
}

/** ASCII spaces and punctuation, less the apostrophe. */
const NOT_IN_A_WORD = /[ -&(-/:-@[-`{-~]/;

/**
 * Replaces each word of letters with its stem, from a stemmer of your choice. Most stemmers expect lower case, so put
 * {@link lowerCase} first. They are given `'` for `’`, and never a name such as `node.js` or `@lee`.
 *
 * @example
 * import { newStemmer } from "snowball-stemmers";
 * const english = newStemmer("english");
 * tokenize("running dogs").pipe(stem((word) => english.stem(word))).join(); // => "run dog"
 *
 * @group Filters
 */
export function stem(stemmer: (word: string) => string): Filter {
  toFunction(stemmer, "stemmer");
  return mapTokens((text, { kind }) => {
    if (kind !== "letter" || NOT_IN_A_WORD.test(text)) return text;
    const word = text.replaceAll("’", "'");
    const stemmed = toText(stemmer(word), "the result of stemmer");
    return stemmed === word || stemmed === "" ? text : stemmed;
  });
}
