// Drops the words of a list.

import { toIterable, toOptions, toText } from "../../arguments.ts";
import { MATCH_KEYS, type MatchOptions } from "../../text/fold.ts";
import type { TextLike } from "../../text-like.ts";
import type { Filter } from "../token.ts";
import { replacePhrases } from "./phrases.ts";
import { toTextFold } from "./text-fold.ts";

/**
 * Drops the words and phrases of a list, and leaves the spaces around them. Lists come in lower case, so here
 * `ignoreCase` is `true` by default.
 *
 * @example
 * import { eng } from "stopword";
 * tokenize("The cat and the hat").pipe(stopWords(eng)).words().join(" "); // => "cat hat"
 *
 * @group Filters
 */
export function stopWords(list: Iterable<TextLike>, options?: MatchOptions): Filter {
  const phrases = Array.from(toIterable(list, "list"), (word) => [toText(word, "each of list"), ""] as const);
  const { ignoreCase = true, ...others } = toOptions(options, "options", MATCH_KEYS);
  return replacePhrases(phrases, { fold: toTextFold({ ...others, ignoreCase }) });
}
