// Many spellings, one token.

import { refuse, toIterable, toOptions, toText } from "../../arguments.ts";
import { MATCH_KEYS, type MatchOptions } from "../../text/fold.ts";
import type { TextLike } from "../../text-like.ts";
import type { Filter } from "../token.ts";
import { replacePhrases } from "./phrases.ts";
import { toTextFold } from "./text-fold.ts";

/**
 * Which differences {@link synonyms} overlooks.
 *
 * @example
 * const options: SynonymOptions = { ignoreCase: true, ignore: " -." };
 * tokenize("E-Mail or e mail").pipe(synonyms({ email: "email" }, options)).join(); // => "email or email"
 *
 * @group Types
 */
export interface SynonymOptions extends MatchOptions {
  /** Characters that do not count inside a key or a match, up to three tokens of them in a row. At either end they count. */
  readonly ignore?: TextLike | undefined;
}

function toEntry(entry: unknown): [string, string] {
  if (!Array.isArray(entry) || entry.length !== 2)
    refuse(TypeError, "each entry of map", "a [key, value] pair", entry);
  const key = toText(entry[0], "each key of map");
  if (key === "") refuse(RangeError, "each key of map", "a text that is not empty", key);
  return [key, toText(entry[1], `the value of ${JSON.stringify(key)} in map`)];
}

/**
 * Turns the longest run of whole tokens that spells a key into one token with the key's value, or into none if the
 * value is empty. A space in a key matches a run of spaces but no line break, and `'` matches `’`. It holds tokens only
 * while they could still become a key. Of keys that match alike, the first wins.
 *
 * @param map - An object, a `Map` or pairs, such as {@link parseSynonyms} gives.
 *
 * @example
 * const cities = synonyms({ "New York": "NY", "New York City": "NYC" });
 * tokenize("New York City, New York").pipe(cities).join(); // => "NYC, NY"
 *
 * @group Filters
 */
export function synonyms(
  map: Readonly<Record<string, TextLike>> | Iterable<readonly [TextLike, TextLike]>,
  options?: SynonymOptions,
): Filter {
  if (typeof map !== "object" || !map) refuse(TypeError, "map", "an object, a Map or a list of pairs", map);
  const entries: Iterable<unknown> = Symbol.iterator in map ? toIterable(map, "map") : Object.entries(map);
  const checked = toOptions(options, "options", ["ignore"], MATCH_KEYS);
  const { ignore = "" } = checked;
  return replacePhrases(Array.from(entries, toEntry), {
    fold: toTextFold(checked),
    ignore: toText(ignore, "ignore"),
  });
}
