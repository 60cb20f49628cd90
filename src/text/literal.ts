// Matches one text, in linear time.

import type { ClusterBoundaries } from "../cluster/cluster-boundaries.ts";
import { clusterEnd } from "../cluster/clusters.ts";
import { unitAt } from "../data/utf16.ts";
import { type Fold, foldClusters } from "./fold.ts";
import type { Hit, Matcher } from "./matcher.ts";

/** The host's search is far faster than ours, but each match that is refused costs the needle's length again. */
const LONGEST_NATIVE_NEEDLE = 64;

function exactMatcher(clusters: ClusterBoundaries, needle: string): Matcher {
  const { text } = clusters;
  const startingAt = (start: number): Hit | undefined => {
    const end = start + needle.length;
    return start >= 0 && text.startsWith(needle, start) && clusters.has(start) && clusters.has(end)
      ? { start, end }
      : undefined;
  };
  const searchBy = (step: 1 | -1) => (from: number) => {
    for (let start = from; ; start += step) {
      start = step > 0 ? text.indexOf(needle, start) : text.lastIndexOf(needle, start);
      const hit = startingAt(start);
      if (hit || start < 0 || start + step < 0) return hit;
    }
  };
  return {
    startingAt,
    endingAt: (end) => startingAt(end - needle.length),
    next: searchBy(1),
    previous: searchBy(-1),
  };
}

type Scan = (from: number, isAnchored: boolean, latestStart?: number) => Hit | undefined;

/** Knuth-Morris-Pratt over the folded clusters, in one direction. A match must begin and end with a whole cluster. */
function createScan(clusters: ClusterBoundaries, key: string, fold: Fold, isBackward: boolean): Scan {
  const { text } = clusters;
  const size = key.length;
  const read = (folded: string, index: number) =>
    unitAt(folded, isBackward ? folded.length - 1 - index : index);

  // Filled in only as far as a match gets, so a long key that is soon refused costs nothing.
  const fallback = new Int32Array(size);
  let known = 1;
  const extend = (matched: number, unit: number): number => {
    let kept = matched;
    while (kept > 0 && (kept === size || read(key, kept) !== unit)) kept = fallback[kept - 1];
    return read(key, kept) === unit ? kept + 1 : 0;
  };

  // For each of the last `size` folded units, the boundary that it came right after, or -1.
  const origins = new Int32Array(size);
  return (from, isAnchored, latestStart = Infinity) => {
    const last = isBackward ? 0 : text.length;
    for (let near = from, seen = 0, matched = 0; near !== last; ) {
      const far = isBackward ? clusters.before(near) : clusterEnd(text, near);
      const folded = fold(isBackward ? text.slice(far, near) : text.slice(near, far));
      for (let index = 0; index < folded.length; index++) {
        origins[seen++ % size] = index === 0 ? near : -1;
        matched = extend(matched, read(folded, index));
        if (isAnchored && matched < seen) return undefined;
        if (matched > known) fallback[known++] = extend(fallback[matched - 2], read(key, matched - 1));
      }
      const origin = origins[seen % size];
      if (folded && matched === size && origin >= 0 && far <= latestStart) {
        return isBackward ? { start: far, end: origin } : { start: origin, end: far };
      }
      near = far;
    }
    return undefined;
  };
}

function foldedMatcher(clusters: ClusterBoundaries, key: string, fold: Fold): Matcher {
  const { text } = clusters;
  const forward = createScan(clusters, key, fold, false);
  const backward = createScan(clusters, key, fold, true);
  return {
    startingAt: (start) => forward(start, true),
    endingAt: (end) => backward(end, true),
    next: (from) => forward(from, false),
    previous(from) {
      // As far as a match that starts at `from` could reach.
      let end = from;
      for (let size = 0; size < key.length && end < text.length; ) {
        const start = end;
        end = clusterEnd(text, start);
        size += fold(text.slice(start, end)).length;
      }
      return backward(end, false, from);
    },
  };
}

export function literalMatcher(clusters: ClusterBoundaries, needle: string, fold?: Fold): Matcher {
  const key = fold && foldClusters(needle, fold);
  if (key) return foldedMatcher(clusters, key, fold);
  return needle.length > LONGEST_NATIVE_NEEDLE
    ? foldedMatcher(clusters, needle, String)
    : exactMatcher(clusters, needle);
}
