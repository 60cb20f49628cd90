// Turns each of the four kinds of pattern into a matcher.

import { isBranded, refuse, toText } from "../arguments.ts";
import type { ClusterBoundaries } from "../cluster/cluster-boundaries.ts";
import { clusterEnd } from "../cluster/clusters.ts";
import type { TextLike } from "../text-like.ts";
import { MATCH_KEYS, type MatchOptions, toFold } from "./fold.ts";
import { literalMatcher } from "./literal.ts";
import { firstOf, type Hit, type Matcher, tryBackward } from "./matcher.ts";
import { isRegExp, RegExpMatcher } from "./regexp.ts";
import type { Keys } from "./scan.ts";

/**
 * What to look for: a text; a RegExp; any of several texts (the leftmost, then the longest); or one cluster that a
 * function accepts. A match counts only if both its ends are cluster boundaries. A RegExp's match at a boundary is
 * taken or refused, and no shorter one is tried, so write `[\p{L}\p{M}]+` for a word. An empty text matches at every
 * boundary. With a RegExp or a function, a match option is a `TypeError`.
 *
 * A RegExp may match from the LF of a CRLF, and then takes the CR too, so `/\n/` finds that line break and `/\r/` does not.
 * Its `lastIndex` and `y` flag are ignored. It cannot run backward: `endsWith` tries each boundary from the end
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

/** Matches one cluster that a caller's function accepts. */
class ClusterMatcher implements Matcher {
  declare readonly clusters: ClusterBoundaries;
  declare private readonly test: (cluster: string) => boolean;

  constructor(clusters: ClusterBoundaries, test: (cluster: string) => boolean) {
    this.clusters = clusters;
    this.test = test;
  }

  startingAt(start: number): Hit | undefined {
    const { text } = this.clusters;
    return start < text.length ? this.accept(start, clusterEnd(text, start)) : undefined;
  }

  endingAt(end: number): Hit | undefined {
    return end > 0 ? this.accept(this.clusters.before(end), end) : undefined;
  }

  next(from: number): Hit | undefined {
    const { text } = this.clusters;
    for (let start = from, { length } = text; start < length; ) {
      const end = clusterEnd(text, start);
      const hit = this.accept(start, end);
      if (hit) return hit;
      start = end;
    }
    return undefined;
  }

  previous(from: number): Hit | undefined {
    return tryBackward(this, from);
  }

  private accept(start: number, end: number): Hit | undefined {
    const { clusters, test } = this;
    return test(clusters.text.slice(start, end)) ? { start, end } : undefined;
  }
}

/** Matches the leftmost of several texts, and then the longest. */
class ListMatcher implements Matcher {
  declare readonly clusters: ClusterBoundaries;
  declare private readonly matchers: readonly Matcher[];
  /** Each text's next match is kept until it is passed, or a rare one would be searched for again after every hit. */
  declare private readonly upcoming: (Hit | undefined)[];

  constructor(clusters: ClusterBoundaries, matchers: readonly Matcher[]) {
    this.clusters = clusters;
    this.matchers = matchers;
    this.upcoming = [];
  }

  startingAt(start: number): Hit | undefined {
    return firstOf(this.matchers.map((matcher) => matcher.startingAt(start)));
  }

  endingAt(end: number): Hit | undefined {
    return firstOf(this.matchers.map((matcher) => matcher.endingAt(end)));
  }

  next(from: number): Hit | undefined {
    const { matchers, upcoming } = this;
    for (let index = 0; index < matchers.length; index++) {
      const isPassed = index === upcoming.length || (upcoming[index]?.start ?? from) < from;
      if (isPassed) upcoming[index] = matchers[index].next(from);
    }
    return firstOf(upcoming);
  }

  previous(from: number): Hit | undefined {
    const hits = this.matchers.map((matcher) => matcher.previous(from));
    return firstOf(hits, -1);
  }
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
    typeof pattern === "function"
      ? new ClusterMatcher(clusters, pattern)
      : new RegExpMatcher(clusters, pattern),
  ];
}

export function toMatcher(clusters: ClusterBoundaries, pattern: Pattern, options: MatchOptions): Matcher {
  const fold = toFold(options);
  const matchers = toMatchers(clusters, pattern, options, fold && { fold });
  return matchers.length === 1 ? matchers[0] : new ListMatcher(clusters, matchers);
}
