// Searching, with positions in graphemes.

import { toOptions, toPosition } from "../arguments.ts";
import { ClusterBoundaries } from "../cluster/cluster-boundaries.ts";
import type { ClusterIndex } from "../cluster/cluster-index.ts";
import { countClustersBetween } from "../cluster/count.ts";
import { MATCH_KEYS, type MatchOptions } from "./fold.ts";
import { type Hit, hitAfter, type Matcher } from "./matcher.ts";
import { type Pattern, toMatcher } from "./pattern.ts";
import { isRegExp } from "./regexp.ts";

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

export type SearchArgument = number | SearchOptions | undefined;

/** A search's options, and its two positions as offsets. `omitted` stands for a `from` that is not given. */
function readArgument(
  index: ClusterIndex,
  argument: SearchArgument,
  omitted: number,
): [SearchOptions, from: number, to: number] {
  const options =
    typeof argument === "number"
      ? { from: argument }
      : toOptions(argument, "options", SEARCH_KEYS, MATCH_KEYS);
  // As in String's searches, a negative position is the start.
  const from = index.offsetOf(Math.max(0, toPosition(options.from, "from", omitted)));
  const to = index.offsetOf(Math.max(0, toPosition(options.to, "to", Infinity)));
  return [options, Math.min(from, to), to];
}

/** The text is cut off, so that a RegExp sees it end there. */
const upTo = (index: ClusterIndex, end: number): ClusterBoundaries =>
  end < index.text.length ? new ClusterBoundaries(index.text.slice(0, end)) : index;

/** The text that a search may read, its matcher, and the offset to search forward from. */
export function startSearch(
  index: ClusterIndex,
  pattern: Pattern,
  argument: SearchArgument,
): [string, Matcher, number] {
  const [options, from, to] = readArgument(index, argument, 0);
  const clusters = upTo(index, to);
  return [clusters.text, toMatcher(clusters, pattern, options), from];
}

export function firstHit(index: ClusterIndex, pattern: Pattern, argument: SearchArgument): Hit | undefined {
  const [, matcher, from] = startSearch(index, pattern, argument);
  return matcher.next(from);
}

export function lastHit(index: ClusterIndex, pattern: Pattern, argument: SearchArgument): Hit | undefined {
  const [options, from, to] = readArgument(index, argument, Infinity);
  // In String's lastIndexOf, unlike its other methods, NaN is the end.
  return toMatcher(upTo(index, to), pattern, options).previous(Number.isNaN(options.from) ? to : from);
}

export function endsWith(index: ClusterIndex, pattern: Pattern, argument: SearchArgument): boolean {
  const [options, end] = readArgument(index, argument, Infinity);
  const matcher = toMatcher(upTo(index, end), pattern, options);
  // Any match of a RegExp will do, not only the longest, so the nearest starts are tried first.
  return (isRegExp(pattern) ? matcher.previous(end, end) : matcher.endingAt(end)) !== undefined;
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

export function* allMatches(
  text: string,
  matcher: Matcher,
  from: number,
): Generator<Match, undefined, undefined> {
  let index = 0;
  let counted = 0;
  for (let hit = matcher.next(from); hit; hit = hitAfter(matcher, hit)) {
    const match = toMatch(text, hit, index + countClustersBetween(text, counted, hit.start));
    index = match.end;
    counted = hit.end;
    yield match;
  }
}
