// Turns each of the four kinds of pattern into a matcher.

import { isBranded, refuse, toText } from "../arguments.ts";
import type { ClusterBoundaries } from "../cluster/cluster-boundaries.ts";
import { clusterEnd } from "../cluster/clusters.ts";
import type { TextLike } from "../text-like.ts";
import { MATCH_KEYS, type MatchOptions, toFold } from "./fold.ts";
import { literalMatcher } from "./literal.ts";
import { firstOf, type Hit, type Matcher, tryEachBoundary } from "./matcher.ts";
import type { Keys } from "./scan.ts";

/**
 * What to look for: a text; a RegExp; any of several texts (the leftmost, then the longest); or one cluster that a
 * function accepts. A match counts only if both its ends are cluster boundaries. A RegExp's match at a boundary is
 * taken or refused, and no shorter one is tried, so write `[\p{L}\p{M}]+` for a word. An empty text matches at every
 * boundary. With a RegExp or a function, a match option is a `TypeError`.
 *
 * A RegExp's `lastIndex` and `y` flag are ignored. It cannot run backward: `endsWith` tries each boundary from the end
 * until one matches, and `removeSuffix` and `trimEnd`, which need the longest match, try it from the start of the text.
 * `trimEnd` does so again after each removal if the expression ends in `$`, so leave the `$` out.
 *
 * @example
 * const patterns: Pattern[] = ["b", /[b-z]/, ["c", "b"], (cluster) => cluster > "a"];
 * patterns.map((pattern) => gs("abc").indexOf(pattern)); // => [1, 1, 1, 1]
 *
 * @group Types
 */
export type Pattern = TextLike | RegExp | readonly TextLike[] | ((cluster: string) => boolean);

/** True for a RegExp of another realm too. */
export function isRegExp(value: unknown): value is RegExp {
  return typeof value === "object" && {}.toString.call(value) === "[object RegExp]";
}

/** How many times further back the noted ends reach, each time that a trim passes them. */
const GROWTH = 1000;

function regExpMatcher(clusters: ClusterBoundaries, pattern: RegExp): Matcher {
  const { text } = clusters;
  // A copy, so that the caller's lastIndex is left alone; sticky, so that nothing is tried inside a cluster.
  const sticky = new RegExp(pattern.source, `${pattern.flags.replace("y", "")}y`);
  const startingAt = (start: number): Hit | undefined => {
    sticky.lastIndex = start;
    const captures = sticky.exec(text);
    return captures && clusters.has(sticky.lastIndex)
      ? { start, end: sticky.lastIndex, captures }
      : undefined;
  };

  // An expression cannot be run backward, so each boundary is tried from the start. For the ends from `nearest` on,
  // `starts` notes the earliest start, plus one. It grows with what a trim has removed, not with the text.
  let nearest = Infinity;
  let starts: Int32Array;
  let untried: number;
  return tryEachBoundary(clusters, startingAt, (end) => {
    if (end < nearest) {
      nearest = Math.max(0, end - GROWTH * (text.length - end + 1));
      starts = new Int32Array(end - nearest + 1);
      untried = 0;
    }
    while (!starts[end - nearest] && untried <= end) {
      const hit = startingAt(untried);
      if (hit && hit.end >= nearest) starts[hit.end - nearest] ||= untried + 1;
      untried = untried < text.length ? clusterEnd(text, untried) : Infinity;
    }
    const start = starts[end - nearest] - 1;
    return start < 0 ? undefined : { start, end };
  });
}

function clusterMatcher(clusters: ClusterBoundaries, test: (cluster: string) => boolean): Matcher {
  const { text } = clusters;
  const accept = (start: number, end: number) => (test(text.slice(start, end)) ? { start, end } : undefined);
  return tryEachBoundary(
    clusters,
    (start) => (start < text.length ? accept(start, clusterEnd(text, start)) : undefined),
    (end) => (end > 0 ? accept(clusters.before(end), end) : undefined),
  );
}

function anyMatcher(matchers: readonly Matcher[]): Matcher {
  // Each text's next match is kept until it is passed, or a rare one would be searched for again after every hit.
  let upcoming: (Hit | undefined)[] | undefined;
  return {
    startingAt: (start) => firstOf(matchers.map((matcher) => matcher.startingAt(start))),
    endingAt: (end) => firstOf(matchers.map((matcher) => matcher.endingAt(end))),
    previous: (from) =>
      firstOf(
        matchers.map((matcher) => matcher.previous(from)),
        -1,
      ),
    next(from) {
      upcoming =
        upcoming?.map((hit, index) => (hit && hit.start < from ? matchers[index].next(from) : hit)) ??
        matchers.map((matcher) => matcher.next(from));
      return firstOf(upcoming);
    },
  };
}

function literalMatchers(
  clusters: ClusterBoundaries,
  texts: readonly unknown[],
  keys: Keys | undefined,
): Matcher[] {
  return Array.from(texts, (text, index) =>
    literalMatcher(clusters, toText(text, `pattern[${index}]`), keys),
  );
}

/** A matcher for each text of a list, or else one. */
export function toMatchers(
  clusters: ClusterBoundaries,
  pattern: Pattern,
  options: MatchOptions,
  keys: Keys | undefined,
): Matcher[] {
  if (typeof pattern === "string" || isBranded(pattern))
    return [literalMatcher(clusters, toText(pattern, "pattern"), keys)];
  if (Array.isArray(pattern)) return literalMatchers(clusters, pattern, keys);
  if (typeof pattern !== "function" && !isRegExp(pattern)) {
    refuse(TypeError, "pattern", "text, a RegExp, an array of texts or a function", pattern);
  }
  for (const key of MATCH_KEYS) {
    if (options[key]) refuse(TypeError, key, "left out with a RegExp or a function", options[key]);
  }
  return [
    typeof pattern === "function" ? clusterMatcher(clusters, pattern) : regExpMatcher(clusters, pattern),
  ];
}

export function toMatcher(clusters: ClusterBoundaries, pattern: Pattern, options: MatchOptions): Matcher {
  const fold = toFold(options);
  const matchers = toMatchers(clusters, pattern, options, fold && { fold });
  return matchers.length === 1 ? matchers[0] : anyMatcher(matchers);
}
