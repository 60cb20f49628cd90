// The tokens of plain text.

import { toMapOptions } from "../arguments.ts";
import type { ScannerOptions } from "../segment/segmenter-types.ts";
import { wordKindOf } from "../segment/words.ts";
import type { TextLike } from "../text-like.ts";
import type { TokenReader } from "./pass.ts";
import { createTokenStream } from "./stream.ts";
import type { AsyncTokenStream, TextSource, TokenStream } from "./stream-types.ts";
import type { Emit } from "./token.ts";
import { readWords } from "./word-reader.ts";

function readText(emit: Emit, maxPending: number): TokenReader {
  let index = 0;
  return readWords((text) => {
    emit({ text, index, kind: wordKindOf(text), isLemma: false });
    index += text.length;
  }, maxPending);
}

/**
 * The tokens of text that arrives in chunks: those of the whole text, however it is cut. Indexes count the code units
 * of the decoded text. Ill-formed bytes become U+FFFD, and a byte order mark is kept.
 *
 * @throws `RangeError`, as it is read, for a token longer than `maxPendingCodeUnits` (default 2^24).
 *
 * @example
 * await tokenize(new Blob(["Kia ora"]).stream()).pipe(lowerCase()).join(); // => "kia ora"
 *
 * @group Tokenize
 */
export function tokenize(text: TextSource, options?: ScannerOptions): AsyncTokenStream;
/**
 * The word segments of a text (UAX #29), lazily. Spaces and punctuation are tokens too, so the tokens join to the text.
 *
 * @param options - A number is ignored, so that the function can be passed to `map`.
 *
 * @example
 * tokenize("I don’t use NodeJS.").pipe(contractions(), techTerms()).join(); // => "I do not use node.js."
 *
 * @group Tokenize
 */
export function tokenize(text: TextLike, options?: ScannerOptions | number): TokenStream;
export function tokenize(
  text: TextLike | TextSource,
  options?: ScannerOptions | number,
): TokenStream | AsyncTokenStream {
  return createTokenStream(text, "text", { read: readText }, toMapOptions(options, ["maxPendingCodeUnits"]));
}
