// What a token is, and what a filter is.

import { type WordKind, wordKindOf } from "../segment/words.ts";

/**
 * What a token is made of: a kind of word segment, what {@link handles} and {@link hashtags} make, or the markup of
 * an HTML page.
 *
 * @example
 * const kinds: TokenKind[] = Array.from(tokenize("#1 #go").pipe(hashtags()), ({ kind }) => kind);
 * kinds; // => ["other", "number", "space", "hashtag"]
 *
 * @group Types
 */
export type TokenKind = WordKind | "handle" | "hashtag" | "markup";

/**
 * A word, or the space or punctuation between words.
 *
 * @example
 * tokenize("a Café").pipe(asciiFold()).toArray()[2]; // => { text: "Cafe", index: 2, kind: "letter", isLemma: true }
 *
 * @group Types
 */
export interface Token {
  /** The text. */
  readonly text: string;
  /** Where it starts in the input, in code units. A lemma has the index of the first token that it replaced. */
  readonly index: number;
  /** What it is made of. */
  readonly kind: TokenKind;
  /** Whether a filter made or changed it. */
  readonly isLemma: boolean;
}

/**
 * A filter at work on one stream.
 *
 * @example
 * const lastWord: Filter = (emit): FilterStage => {
 *   let last: Token;
 *   return { push: (token) => (last = token), flush: () => emit(last) };
 * };
 * tokenize("one two").pipe(lastWord).join(); // => "two"
 *
 * @group Types
 */
export interface FilterStage {
  /** Takes the next token. */
  push(token: Token): void;
  /** Emits any tokens that are held back. Called where a run of tokens ends: at the end, and before HTML markup. */
  flush?(): void;
}

/**
 * Rewrites a stream of either kind. It is called once for each pass over a stream, and hands on tokens by calling
 * `emit` from `push` or `flush`, as often as it likes. It never sees markup.
 *
 * @example
 * const noEmoji: Filter = (emit) => ({
 *   push(token) {
 *     if (token.kind !== "emoji") emit(token);
 *   },
 * });
 * tokenize("ok👍🏽!").pipe(noEmoji).join(); // => "ok!"
 *
 * @group Types
 */
export type Filter = (emit: (token: Token) => void) => FilterStage;

export type Emit = (token: Token) => void;

export function isWord({ kind }: Token): boolean {
  return kind !== "space" && kind !== "other" && kind !== "emoji" && kind !== "markup";
}

/** A token that a filter made in place of `first` and any after it. */
export function lemma(text: string, first: Token, kind: TokenKind = wordKindOf(text)): Token {
  return { text, index: first.index, kind, isLemma: true };
}
