// Removing matches from the ends of a text.

import { toOptions } from "../arguments.ts";
import { ClusterBoundaries } from "../cluster/cluster-boundaries.ts";
import { isTrimmedAt } from "../cluster/white-space.ts";
import { MATCH_KEYS, type MatchOptions } from "./fold.ts";
import type { Matcher } from "./matcher.ts";
import { matcherFor, type Pattern, refuseMatchOptions } from "./pattern.ts";
import { isRegExp } from "./regexp.ts";

type Ends = "start" | "end" | "both";

/** Where a text starts once the matches there are gone. */
function startAfterMatches(matcher: Matcher): number {
  let start = 0;
  for (let hit = matcher.startingAt(0); hit && hit.end > start; hit = matcher.startingAt(start))
    start = hit.end;
  return start;
}

function endBeforeMatches(matcher: Matcher): number {
  let end = matcher.clusters.text.length;
  for (let hit = matcher.endingAt(end); hit && hit.start < end; hit = matcher.endingAt(end)) end = hit.start;
  return end;
}

/** `^` and `$` match again at the new ends, so a RegExp goes on until it removes nothing more. */
function trimMatches(
  text: string,
  pattern: Pattern,
  options: MatchOptions | undefined,
  isStart: boolean,
): string {
  for (let before = text; ; ) {
    const matcher = matcherFor(before, pattern, options);
    const after = isStart
      ? before.slice(startAfterMatches(matcher))
      : before.slice(0, endBeforeMatches(matcher));
    if (after.length === before.length || !isRegExp(pattern)) return after;
    before = after;
  }
}

/** A space stays if it shares its cluster with what stays, such as a mark. */
function trimWhiteSpace(text: string, ends: Ends): string {
  const { length } = text;
  let start = 0;
  let end = length;
  if (ends !== "end") while (start < end && isTrimmedAt(text, start)) start++;
  if (ends !== "start") while (end > start && isTrimmedAt(text, end - 1)) end--;
  if (end - start === length) return text;
  const clusters = new ClusterBoundaries(text);
  return String.prototype.slice.call(text, clusters.floor(start), clusters.ceil(end));
}

export function trim(text: string, ends: Ends, pattern?: Pattern, options?: MatchOptions): string {
  if (pattern === undefined) {
    if (options !== undefined)
      refuseMatchOptions(toOptions(options, "options", MATCH_KEYS), "with no pattern");
    return trimWhiteSpace(text, ends);
  }
  const rest = ends === "end" ? text : trimMatches(text, pattern, options, true);
  return ends === "start" ? rest : trimMatches(rest, pattern, options, false);
}
