// Matches one text, in linear time.

import type { ClusterBoundaries } from "../cluster/cluster-boundaries.ts";
import { clusterEnd } from "../cluster/clusters.ts";
import { foldClusters, isMerged } from "./fold.ts";
import type { Hit, Matcher } from "./matcher.ts";
import { endOfSpaces, type Keys, type Needle, scan, toNeedle } from "./scan.ts";

/** The host's search is far faster than ours, but each match that is refused costs the needle's length again. */
export const LONGEST_NATIVE_NEEDLE = 64;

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
    clusters,
    startingAt,
    endingAt: (end) => startingAt(end - needle.length),
    next: searchBy(1),
    previous: searchBy(-1),
  };
}

/** A class, since a list is searched with a new matcher for each label, and closures took a fifth of that time. */
class FoldedMatcher implements Matcher {
  declare readonly clusters: ClusterBoundaries;
  declare readonly needle: Needle;
  declare readonly keys: Keys;

  constructor(clusters: ClusterBoundaries, needle: Needle, keys: Keys) {
    this.clusters = clusters;
    this.needle = needle;
    this.keys = keys;
  }

  startingAt(start: number): Hit | undefined {
    return scan(this.clusters, this.needle, this.keys, start, true);
  }

  endingAt(end: number): Hit | undefined {
    return scan(this.clusters, toNeedle(this.needle.key, true), this.keys, end, true);
  }

  next(from: number): Hit | undefined {
    return scan(this.clusters, this.needle, this.keys, from);
  }

  previous(from: number): Hit | undefined {
    const { clusters, keys } = this;
    const { text } = clusters;
    // The scan sets out from as far on as a match that starts at `from` could reach.
    let end = from;
    for (let size = 0; size < this.needle.size && end < text.length; ) {
      const start = end;
      end = clusterEnd(text, start);
      const key = keys.fold(text.slice(start, end));
      if (isMerged(key, keys.fold)) end = endOfSpaces(clusters, keys.fold, end);
      size += key.length;
    }
    return scan(this.clusters, toNeedle(this.needle.key, true), this.keys, end, false, from);
  }
}

/** Without `keys`, and for a pattern that folds to nothing, the comparison is exact. */
export function literalMatcher(
  clusters: ClusterBoundaries,
  pattern: string,
  keys: Keys | undefined,
): Matcher {
  const needle = keys && (keys.needleOf?.(pattern) ?? toNeedle(foldClusters(pattern, keys.fold), false));
  if (keys && needle?.key) return new FoldedMatcher(clusters, needle, keys);
  return pattern.length > LONGEST_NATIVE_NEEDLE
    ? new FoldedMatcher(clusters, toNeedle(pattern, false), { fold: String })
    : exactMatcher(clusters, pattern);
}
