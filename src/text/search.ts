// Searching, with positions in graphemes.

import { toOptions, toPosition } from "../arguments.ts";
import { ClusterBoundaries } from "../cluster/cluster-boundaries.ts";
import type { ClusterIndex } from "../cluster/cluster-index.ts";
import { countClustersBetween } from "../cluster/count.ts";
import { MATCH_KEYS, type MatchOptions } from "./fold.ts";
import { type Hit, hitAfter, type Matcher } from "./matcher.ts";
import { type Pattern, toMatcher } from "./pattern.ts";

/**
 * The match options of a search, and the part of the text that it reads.
 *
 * @example
 * gs("ab ab").count("ab", { to: 4 }); // => 1
 * gs("Ab ab AB").indexOf("AB", { ignoreCase: true, from: 1 }); // => 3
 *
 * @group Types
 */
export interface SearchOptions extends MatchOptions {
  /** The position in graphemes that `String`'s method of the same name takes. */
  readonly from?: number | undefined;
  /** No match ends after this index: the search is that of the text up to there, where a RegExp sees it end. */
  readonly to?: number | undefined;
}

/**
 * One match of a pattern.
 *
 * @example
 * gs("🍕 x12").find(/\d+/); // => { text: "12", index: 3, end: 5, offset: 4 }
 * gs("🍕 x12").find(/x(\d+)/)?.captures; // => ["12"]
 *
 * @group Types
 */
export interface Match {
  /** The text that matched. */
  readonly text: string;
  /** Where it starts, in graphemes. */
  readonly index: number;
  /** Where it ends, in graphemes. */
  readonly end: number;
  /** Where it starts, in code units. */
  readonly offset: number;
  /** A RegExp's numbered captures, if it has any, starting with the first. Unlike the match, they may split a cluster. */
  readonly captures?: readonly (string | undefined)[];
  /** Its named captures, likewise. */
  readonly groups?: Readonly<Record<string, string | undefined>>;
}

const SEARCH_KEYS: readonly (keyof SearchOptions)[] = ["from", "to"];

/** A matcher for the text that a search may read, and the offset at which it sets out. */
export interface Search {
  readonly matcher: Matcher;
  readonly from: number;
}

/** What `from` is: where a search sets out forward or backward, or, as in `String`'s `endsWith`, where the text ends. */
export type Course = "forward" | "backward" | "atEnd";

function toSearchOptions(argument: number | SearchOptions): SearchOptions {
  return typeof argument === "number"
    ? { from: argument }
    : toOptions(argument, "options", MATCH_KEYS, SEARCH_KEYS);
}

/** As in `String`'s searches, a negative position is the start. */
function offsetOf(index: ClusterIndex, position: number | undefined, name: string, omitted: number): number {
  return position === undefined ? omitted : index.offsetOf(Math.max(0, toPosition(position, name, 0)));
}

/** The search of a whole text with no options, which needs no index. */
export function plainSearch(text: string, pattern: Pattern, course: Course): Search {
  return {
    matcher: toMatcher(new ClusterBoundaries(text), pattern),
    from: course === "forward" ? 0 : text.length,
  };
}

export function toSearch(
  index: ClusterIndex,
  pattern: Pattern,
  argument: number | SearchOptions,
  course: Course,
): Search {
  const options = toSearchOptions(argument);
  const { length } = index.text;
  // In String's lastIndexOf, unlike its other methods, NaN is the end.
  const position = course === "backward" && Number.isNaN(options.from) ? undefined : options.from;
  const from = offsetOf(index, position, "from", course === "forward" ? 0 : length);
  const end = Math.min(offsetOf(index, options.to, "to", length), course === "atEnd" ? from : length);
  // The text is cut off, so that a RegExp sees it end there.
  const clusters = end < length ? new ClusterBoundaries(index.text.slice(0, end)) : index;
  return { matcher: toMatcher(clusters, pattern, options), from: Math.min(from, end) };
}

export function toMatch(text: string, { start, end, captures }: Hit, index: number): Match {
  const match = {
    text: text.slice(start, end),
    index,
    end: index + countClustersBetween(text, start, end),
    offset: start,
  };
  if (!captures || captures.length === 1) return match;
  const numbered = { ...match, captures: captures.slice(1) };
  return captures.groups ? { ...numbered, groups: { ...captures.groups } } : numbered;
}

export function* allMatches({ matcher, from }: Search): Generator<Match, undefined, undefined> {
  const { text } = matcher.clusters;
  let index = 0;
  let counted = 0;
  for (let hit = matcher.next(from); hit; hit = hitAfter(matcher, hit)) {
    const match = toMatch(text, hit, index + countClustersBetween(text, counted, hit.start));
    index = match.end;
    counted = hit.end;
    yield match;
  }
}
