// Splitting at matches.

import { toAmount, toFlag, toOptions } from "../arguments.ts";
import { ClusterBoundaries } from "../cluster/cluster-boundaries.ts";
import { MATCH_KEYS, type MatchOptions } from "./fold.ts";
import { hitAfter } from "./matcher.ts";
import { type Pattern, toMatcher } from "./pattern.ts";

/**
 * The match options of a split, and what to keep.
 *
 * @example
 * gs("a=b=c").split("=", { limit: 2, keepRest: true }).map(String); // => ["a", "b=c"]
 * gs("a, b, c").split(", ", { keepSeparator: true, limit: 2 }).map(String); // => ["a, ", "b, "]
 *
 * @group Types
 */
export interface SplitOptions extends MatchOptions {
  /** The most pieces to give, captures included. As in `String`, the rest of the text is left out, unless `keepRest` is set. */
  readonly limit?: number | undefined;
  /** Keeps each separator on the piece before it, in place of its captures. Default `false`. */
  readonly keepSeparator?: boolean | undefined;
  /** The last of `limit` pieces holds the rest of the text. Default `false`. */
  readonly keepRest?: boolean | undefined;
  /** Empty pieces are left out, and do not count toward `limit`. One that holds a kept separator is not empty. Default `false`. */
  readonly skipEmpty?: boolean | undefined;
}

const SPLIT_KEYS: readonly (keyof SplitOptions)[] = ["limit", "keepSeparator", "keepRest", "skipEmpty"];

export function splitAt(
  text: string,
  pattern: Pattern,
  argument: number | SplitOptions | undefined,
): string[] {
  const options: SplitOptions =
    typeof argument === "number"
      ? { limit: argument }
      : toOptions(argument, "options", SPLIT_KEYS, MATCH_KEYS);
  const { limit = Infinity } = options;
  toAmount(limit, "limit");
  const keepsSeparator = toFlag(options.keepSeparator, "keepSeparator");
  const keepsRest = toFlag(options.keepRest, "keepRest");
  const skipsEmpty = toFlag(options.skipEmpty, "skipEmpty");
  const matcher = toMatcher(
    new ClusterBoundaries(text),
    pattern,
    argument === undefined ? argument : options,
  );
  if (limit === 0 || (text === "" && matcher.startingAt(0))) return [];

  const pieces: string[] = [];
  let start = 0;
  for (let hit = matcher.next(0); hit; hit = hitAfter(matcher, hit)) {
    // As in String, an empty match splits neither at the start of a piece nor at the end of the text.
    if (hit.end === start || hit.start === text.length) continue;
    const end = keepsSeparator ? hit.end : hit.start;
    if (end > start || !skipsEmpty) {
      if (keepsRest && pieces.length === limit - 1) break;
      if (pieces.push(text.slice(start, end)) === limit) return pieces;
    }
    if (hit.captures && hit.captures.length > 1 && !keepsSeparator) {
      const captures = hit.captures
        .slice(1)
        .flatMap((capture = "") => (capture || !skipsEmpty ? capture : []));
      // Where its captures would leave no room for the rest, the separator starts the rest.
      if (keepsRest && pieces.length + captures.length >= limit) return [...pieces, text.slice(hit.start)];
      if (pieces.push(...captures) >= limit) return pieces.slice(0, limit);
    }
    start = hit.end;
  }
  if (start < text.length || !skipsEmpty) pieces.push(text.slice(start));
  return pieces;
}
