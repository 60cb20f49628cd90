// Matches one text, in linear time.

import type { ClusterBoundaries } from "../cluster/cluster-boundaries.ts";
import { clusterEnd } from "../cluster/clusters.ts";
import { unitAt } from "../data/utf16.ts";
import { type Fold, foldClusters } from "./fold.ts";
import { type Hit, type Matcher, tryEachBoundary } from "./matcher.ts";

/** The host's search is far faster than ours, but each match that is refused costs the needle's length again. */
const LONGEST_NATIVE_NEEDLE = 64;

function exactMatcher(clusters: ClusterBoundaries, needle: string): Matcher {
  const { text } = clusters;
  const accept = (start: number): Hit | undefined =>
    clusters.has(start) && clusters.has(start + needle.length)
      ? { start, end: start + needle.length }
      : undefined;
  return {
    startingAt: (start) => (text.startsWith(needle, start) ? accept(start) : undefined),
    endingAt: (end) => (text.endsWith(needle, end) ? accept(end - needle.length) : undefined),
    next(from) {
      for (let start = text.indexOf(needle, from); start >= 0; start = text.indexOf(needle, start + 1)) {
        const hit = accept(start);
        if (hit) return hit;
      }
      return undefined;
    },
    previous(from) {
      for (
        let start = text.lastIndexOf(needle, from);
        start >= 0;
        start = text.lastIndexOf(needle, start - 1)
      ) {
        const hit = accept(start);
        if (hit || start === 0) return hit;
      }
      return undefined;
    },
  };
}

type Scan = (from: number, isAnchored: boolean, latestStart?: number) => Hit | undefined;

/** Knuth-Morris-Pratt over the folded clusters, in one direction. A match must begin and end with a whole cluster. */
function createScan(clusters: ClusterBoundaries, key: string, fold: Fold, isBackward: boolean): Scan {
  const { text } = clusters;
  const size = key.length;
  const read = (folded: string, index: number) =>
    unitAt(folded, isBackward ? folded.length - 1 - index : index);

  const fallback = [0];
  const extend = (matched: number, unit: number) => {
    let kept = matched;
    while (kept > 0 && (kept === size || read(key, kept) !== unit)) kept = fallback[kept - 1];
    return read(key, kept) === unit ? kept + 1 : 0;
  };
  for (let index = 1; index < size; index++) fallback.push(extend(fallback[index - 1], read(key, index)));

  // For each of the last `size` folded units, the boundary that it came right after, or -1.
  const origins = new Array<number>(size).fill(-1);
  return (from, isAnchored, latestStart = Infinity) => {
    const last = isBackward ? 0 : text.length;
    for (let near = from, seen = 0, matched = 0; near !== last; ) {
      const far = isBackward ? clusters.before(near) : clusterEnd(text, near);
      const folded = fold(isBackward ? text.slice(far, near) : text.slice(near, far));
      for (let index = 0; index < folded.length; index++) {
        origins[seen++ % size] = index === 0 ? near : -1;
        matched = extend(matched, read(folded, index));
        if (isAnchored && matched < seen) return undefined;
      }
      const origin = origins[seen % size];
      if (matched === size && origin >= 0 && far <= latestStart) {
        return isBackward ? { start: far, end: origin } : { start: origin, end: far };
      }
      near = far;
    }
    return undefined;
  };
}

function foldedMatcher(clusters: ClusterBoundaries, needle: string, fold: Fold): Matcher {
  const { text } = clusters;
  const key = foldClusters(needle, fold);
  const forward = createScan(clusters, key, fold, false);
  const backward = createScan(clusters, key, fold, true);
  return {
    startingAt: (start) => forward(start, true),
    endingAt: (end) => backward(end, true),
    next: (from) => forward(from, false),
    previous(from) {
      // No cluster folds to nothing, so a match spans at most one cluster for each unit of the key.
      let end = from;
      for (let count = 0; count < key.length && end < text.length; count++) end = clusterEnd(text, end);
      return backward(end, false, from);
    },
  };
}

export function literalMatcher(clusters: ClusterBoundaries, needle: string, fold: Fold | undefined): Matcher {
  if (needle === "") {
    const empty = (at: number) => ({ start: at, end: at });
    return tryEachBoundary(clusters, empty, empty);
  }
  if (!fold && needle.length <= LONGEST_NATIVE_NEEDLE) return exactMatcher(clusters, needle);
  return foldedMatcher(clusters, needle, fold ?? String);
}
