// What every kind of pattern becomes: a way to find its matches in one text. All offsets are cluster boundaries.

import type { ClusterBoundaries } from "../cluster/cluster-boundaries.ts";
import { clusterEnd } from "../cluster/clusters.ts";

export interface Hit {
  readonly start: number;
  readonly end: number;
  readonly captures?: RegExpExecArray;
}

export interface Matcher {
  /** The match that starts at `start`, past any clusters that fold to nothing. */
  startingAt(start: number): Hit | undefined;
  /** The longest match that ends at `end`, likewise. Successive calls must not go forward. */
  endingAt(end: number): Hit | undefined;
  /** The first match that starts at `from` or later. Successive calls must not go back. */
  next(from: number): Hit | undefined;
  /** The last match that starts at `from` or earlier. A RegExp's can be held to end at `end`. */
  previous(from: number, end?: number): Hit | undefined;
}

/** The hit that starts first (or last, if `direction` is -1), and of those the longest. */
export function firstOf(hits: readonly (Hit | undefined)[], direction = 1): Hit | undefined {
  let kept: Hit | undefined;
  for (const hit of hits)
    if (hit && (!kept || (direction * (hit.start - kept.start) || kept.end - hit.end) < 0)) kept = hit;
  return kept;
}

/** A matcher that searches by trying each boundary in turn. */
export function tryEachBoundary(
  clusters: ClusterBoundaries,
  startingAt: Matcher["startingAt"],
  endingAt: Matcher["endingAt"],
): Matcher {
  const { text } = clusters;
  const searchTo = (last: number) => (from: number, end?: number) => {
    for (let start = from; ; start = last ? clusterEnd(text, start) : clusters.before(start)) {
      const hit = startingAt(start);
      if (hit && hit.end === (end ?? hit.end)) return hit;
      if (start === last) return undefined;
    }
  };
  return { startingAt, endingAt, next: searchTo(text.length), previous: searchTo(0) };
}

/** Every match from `from` on. They do not overlap. */
export function* allHits(text: string, matcher: Matcher, from = 0): Generator<Hit, undefined, undefined> {
  for (let hit = matcher.next(from); hit; ) {
    yield hit;
    if (hit.start === text.length) return;
    hit = matcher.next(hit.end > hit.start ? hit.end : clusterEnd(text, hit.end));
  }
}
