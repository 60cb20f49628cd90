// The interfaces of the two kinds of stream.

import type { Filter, Token } from "./token.ts";

/**
 * Text that arrives in chunks, as strings or UTF-8, cut anywhere. Node's streams are async iterables.
 *
 * @example
 * const source: TextSource = new Blob(["Kia ora"]).stream();
 * await tokenize(source).words().count(); // => 2
 *
 * @group Types
 */
export type TextSource = AsyncIterable<string | Uint8Array> | ReadableStream<string | Uint8Array>;

/**
 * What both kinds of stream can do. Each method gives a new stream, and reads nothing.
 *
 * @example
 * tokenize("To be, to do").pipe(lowerCase()).words().distinct().join(" "); // => "to be do"
 *
 * @typeParam Stream - The kind of stream.
 * @group Types
 */
export interface TokenSelection<Stream> {
  /** Runs the tokens through filters, in order. */
  pipe(...filters: Filter[]): Stream;
  /** Keeps the tokens that pass a test. */
  where(test: (token: Token) => boolean): Stream;
  /** Leaves out spaces, punctuation, emoji and markup. */
  words(): Stream;
  /** Keeps the tokens that a filter made or changed. */
  lemmas(): Stream;
  /** Keeps the first token with each text. Memory grows with the number of different texts. */
  distinct(): Stream;
}

/**
 * The tokens of a text. It is lazy, and each pass starts from the beginning.
 *
 * @example
 * const stream: TokenStream = tokenize("Hi, you");
 * Array.from(stream, ({ text }) => text); // => ["Hi", ",", " ", "you"]
 * stream.count(); // => 4
 *
 * @group Types
 */
export interface TokenStream extends TokenSelection<TokenStream>, Iterable<Token> {
  /** The number of tokens. */
  count(): number;
  /** All the tokens. */
  toArray(): Token[];
  /** The tokens' texts, with `separator` (default `""`) between them. */
  join(separator?: string): string;
}

/**
 * The tokens of text that arrives in chunks. It reads only as it is read, and can be read once. Stopping early closes
 * the source.
 *
 * @example
 * const stream: AsyncTokenStream = tokenize(new Blob(["Hi, you"]).stream());
 * await stream.words().join("+"); // => "Hi+you"
 *
 * @group Types
 */
export interface AsyncTokenStream extends TokenSelection<AsyncTokenStream>, AsyncIterable<Token> {
  /** The number of tokens. */
  count(): Promise<number>;
  /** All the tokens. */
  toArray(): Promise<Token[]>;
  /** The tokens' texts, with `separator` (default `""`) between them. */
  join(separator?: string): Promise<string>;
}
