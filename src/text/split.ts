// Splitting at matches.

import { toAmount, toFlag, toOptions } from "../arguments.ts";
import type { ClusterBoundaries } from "../cluster/cluster-boundaries.ts";
import type { MatchOptions } from "./fold.ts";
import { allHits } from "./matcher.ts";
import { type Pattern, toMatcher } from "./pattern.ts";

/**
 * The match options of a split, and what to keep.
 *
 * @example
 * gs("a, b, c").split(", ", { keepSeparator: true, limit: 2 }).map(String); // => ["a, ", "b, "]
 *
 * @group Types
 */
export interface SplitOptions extends MatchOptions {
  /** The most pieces to give. As in `String`, the rest of the text is left out. */
  readonly limit?: number | undefined;
  /** Keeps each separator on the piece before it. Default `false`. */
  readonly keepSeparator?: boolean | undefined;
}

export function splitAt(
  clusters: ClusterBoundaries,
  pattern: Pattern,
  argument: number | SplitOptions | undefined,
): string[] {
  const { text } = clusters;
  const options: SplitOptions =
    typeof argument === "number" ? { limit: argument } : toOptions(argument, "options");
  const limit = options.limit === undefined ? Infinity : toAmount(options.limit, "limit");
  const keepsSeparator = toFlag(options.keepSeparator, "keepSeparator");
  const matcher = toMatcher(clusters, pattern, options);
  if (limit === 0 || (text === "" && matcher.startingAt(0))) return [];

  const pieces: string[] = [];
  let start = 0;
  for (const hit of allHits(text, matcher)) {
    // As in String, an empty match splits neither at the start of a piece nor at the end of the text.
    if (hit.end === start || hit.start === text.length) continue;
    if (pieces.push(text.slice(start, keepsSeparator ? hit.end : hit.start)) === limit) return pieces;
    start = hit.end;
  }
  pieces.push(text.slice(start));
  return pieces;
}
