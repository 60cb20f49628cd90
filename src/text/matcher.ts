// What every kind of pattern becomes: a way to find its matches in one text. All offsets are cluster boundaries.

import type { ClusterBoundaries } from "../cluster/cluster-boundaries.ts";
import { clusterEnd } from "../cluster/clusters.ts";

export interface Hit {
  readonly start: number;
  readonly end: number;
  readonly captures?: RegExpExecArray;
}

export interface Matcher {
  /** The match that starts at `start`. */
  startingAt(start: number): Hit | undefined;
  /** The longest match that ends at `end`. */
  endingAt(end: number): Hit | undefined;
  /** The first match that starts at `from` or later. Successive calls must not go back. */
  next(from: number): Hit | undefined;
  /** The last match that starts at `from` or earlier. */
  previous(from: number): Hit | undefined;
}

/** A matcher that searches by trying each boundary in turn. */
export function tryEachBoundary(
  clusters: ClusterBoundaries,
  startingAt: Matcher["startingAt"],
  endingAt: Matcher["endingAt"],
): Matcher {
  const { text } = clusters;
  return {
    startingAt,
    endingAt,
    next(from) {
      for (let start = from; ; start = clusterEnd(text, start)) {
        const hit = startingAt(start);
        if (hit || start === text.length) return hit;
      }
    },
    previous(from) {
      for (let start = from; ; start = clusters.before(start)) {
        const hit = startingAt(start);
        if (hit || start === 0) return hit;
      }
    },
  };
}

/** Every match from `from` on. They do not overlap. */
export function* allHits(text: string, matcher: Matcher, from = 0): Generator<Hit, undefined, undefined> {
  for (let hit = matcher.next(from); hit; ) {
    yield hit;
    if (hit.start === text.length) return;
    hit = matcher.next(hit.end > hit.start ? hit.end : clusterEnd(text, hit.end));
  }
}
