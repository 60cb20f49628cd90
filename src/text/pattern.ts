// Turns each of the four kinds of pattern into a matcher.

import { isBranded, refuse, toOptions, toText } from "../arguments.ts";
import { ClusterBoundaries } from "../cluster/cluster-boundaries.ts";
import { clusterBetween, clusterEnd } from "../cluster/clusters.ts";
import type { TextLike } from "../text-like.ts";
import { MATCH_KEYS, type MatchOptions } from "./fold.ts";
import { toKeys } from "./keys.ts";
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
 * One that stops at the LF leaves the CR if it can, so `/[^\n]+/` finds a line.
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
    return test(clusterBetween(clusters.text, start, end)) ? { start, end } : undefined;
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
    let best: Hit | undefined;
    for (const matcher of this.matchers) best = firstOf(best, matcher.startingAt(start));
    return best;
  }

  endingAt(end: number): Hit | undefined {
    let best: Hit | undefined;
    for (const matcher of this.matchers) best = firstOf(best, matcher.endingAt(end));
    return best;
  }

  next(from: number): Hit | undefined {
    const { matchers, upcoming } = this;
    let best: Hit | undefined;
    for (let index = 0; index < matchers.length; index++) {
      const isPassed = index === upcoming.length || (upcoming[index]?.start ?? from) < from;
      if (isPassed) upcoming[index] = matchers[index].next(from);
      best = firstOf(best, upcoming[index]);
    }
    return best;
  }

  previous(from: number): Hit | undefined {
    let best: Hit | undefined;
    for (const matcher of this.matchers) best = firstOf(best, matcher.previous(from), -1);
    return best;
  }
}

/** A matcher for each text of a list. A hole in the list is refused, as `undefined` is. */
export function literalMatchers(
  clusters: ClusterBoundaries,
  texts: readonly unknown[],
  keys: Keys | undefined,
): Matcher[] {
  const matchers = new Array<Matcher>(texts.length);
  for (let index = 0; index < texts.length; index++) {
    const text = texts[index];
    // The name for an error takes longer to write than a label takes to search.
    const pattern = typeof text === "string" ? text : toText(text, `pattern[${index}]`);
    matchers[index] = literalMatcher(clusters, pattern, keys);
  }
  return matchers;
}

/** Only a text can be compared loosely. `when` says what stood in its place. */
export function refuseMatchOptions(options: MatchOptions, when: string): void {
  for (const key of MATCH_KEYS) if (options[key]) refuse(TypeError, key, `left out ${when}`, options[key]);
}

function toOtherMatcher(
  clusters: ClusterBoundaries,
  pattern: Exclude<Pattern, string>,
  options: MatchOptions | undefined,
  keys: Keys | undefined,
): Matcher {
  if (Array.isArray(pattern)) return new ListMatcher(clusters, literalMatchers(clusters, pattern, keys));
  if (typeof pattern !== "function" && !isRegExp(pattern)) {
    if (isBranded(pattern)) return literalMatcher(clusters, pattern.text, keys);
    refuse(TypeError, "pattern", "text, a RegExp, an array of texts or a function", pattern);
  }
  if (options) refuseMatchOptions(options, "with a RegExp or a function");
  return typeof pattern === "function"
    ? new ClusterMatcher(clusters, pattern)
    : new RegExpMatcher(clusters, pattern);
}

/** It is kept short, so that V8 can write it into its callers. */
export function toMatcher(
  clusters: ClusterBoundaries,
  pattern: Pattern,
  options?: MatchOptions,
  keys: Keys | undefined = options && toKeys(options),
): Matcher {
  return typeof pattern === "string"
    ? literalMatcher(clusters, pattern, keys)
    : toOtherMatcher(clusters, pattern, options, keys);
}

/** As `toMatcher`, for a method that takes the match options and no others. */
export function matcherFor(text: string, pattern: Pattern, options: MatchOptions | undefined): Matcher {
  const checked = options === undefined ? options : toOptions(options, "options", MATCH_KEYS);
  return toMatcher(new ClusterBoundaries(text), pattern, checked);
}
