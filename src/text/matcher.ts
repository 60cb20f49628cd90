// What every kind of pattern becomes: a way to find its matches in one text. All offsets are cluster boundaries.
// Matchers are classes, since one is made for each search, and closures take longer to make than a label takes to search.

import type { ClusterBoundaries } from "../cluster/cluster-boundaries.ts";
import { clusterEnd } from "../cluster/clusters.ts";

export interface Hit {
  readonly start: number;
  readonly end: number;
  readonly captures?: RegExpExecArray;
}

export interface Matcher {
  /** The text that is searched. */
  readonly clusters: ClusterBoundaries;
  /** The match that starts at `start`, past any clusters that fold to nothing. */
  startingAt(start: number): Hit | undefined;
  /** The longest match that ends at `end`, likewise. Successive calls must not go forward. */
  endingAt(end: number): Hit | undefined;
  /** The first match that starts at `from` or later. Successive calls must not go back. */
  next(from: number): Hit | undefined;
  /** The last match that starts at `from` or earlier. A RegExp's can be held to end at `end`. */
  previous(from: number, end?: number): Hit | undefined;
}

/** The hit that starts first (or last, if `direction` is -1), or else the longer. */
export function firstOf(one: Hit | undefined, other: Hit | undefined, direction = 1): Hit | undefined {
  if (!one || !other) return one ?? other;
  return (direction * (other.start - one.start) || one.end - other.end) < 0 ? other : one;
}

/** A matcher's `previous`, by trying each boundary in turn. */
export function tryBackward(matcher: Matcher, from: number, end?: number): Hit | undefined {
  for (let start = from; ; start = matcher.clusters.before(start)) {
    const hit = matcher.startingAt(start);
    if (hit && hit.end === (end ?? hit.end)) return hit;
    if (start === 0) return undefined;
  }
}

/** The next match that does not overlap `hit`. */
export function hitAfter(matcher: Matcher, { start, end }: Hit): Hit | undefined {
  if (end > start) return matcher.next(end);
  const { text } = matcher.clusters;
  return end < text.length ? matcher.next(clusterEnd(text, end)) : undefined;
}
