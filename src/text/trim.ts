// Removing matches from the ends of a text.

import { toOptions } from "../arguments.ts";
import { ClusterBoundaries } from "../cluster/cluster-boundaries.ts";
import { MATCH_KEYS, type MatchOptions } from "./fold.ts";
import type { Matcher } from "./matcher.ts";
import { type Pattern, toMatcher } from "./pattern.ts";
import { isRegExp } from "./regexp.ts";

const isSpace = (cluster: string): boolean => cluster.trim() === "";

export function matcherFor(text: string, pattern: Pattern, options: MatchOptions | undefined): Matcher {
  return toMatcher(new ClusterBoundaries(text), pattern, toOptions(options, "options", MATCH_KEYS));
}

/** `^` and `$` match again at the new ends, so a RegExp goes on until it removes nothing more. */
function untilStable(text: string, pattern: Pattern, trimOnce: (text: string) => string): string {
  for (let before = text; ; ) {
    const after = trimOnce(before);
    if (after.length === before.length || !isRegExp(pattern)) return after;
    before = after;
  }
}

export function trimStart(text: string, pattern: Pattern = isSpace, options?: MatchOptions): string {
  return untilStable(text, pattern, (rest) => {
    const matcher = matcherFor(rest, pattern, options);
    let start = 0;
    for (let hit = matcher.startingAt(0); hit && hit.end > start; hit = matcher.startingAt(start))
      start = hit.end;
    return rest.slice(start);
  });
}

export function trimEnd(text: string, pattern: Pattern = isSpace, options?: MatchOptions): string {
  return untilStable(text, pattern, (rest) => {
    const matcher = matcherFor(rest, pattern, options);
    let end = rest.length;
    for (let hit = matcher.endingAt(end); hit && hit.start < end; hit = matcher.endingAt(end))
      end = hit.start;
    return rest.slice(0, end);
  });
}
