// Matches one text, in linear time.

import type { ClusterBoundaries } from "../cluster/cluster-boundaries.ts";
import { clusterEnd } from "../cluster/clusters.ts";
import { foldClusters, isMerged } from "./fold.ts";
import type { Hit, Matcher } from "./matcher.ts";
import { endOfSpaces, type Keys, type Needle, scan, toNeedle } from "./scan.ts";

/** The host's search is far faster than ours, but each match that is refused costs the needle's length again. */
const LONGEST_NATIVE_NEEDLE = 64;

/** The host finds the text, and a look at its two edges accepts or refuses it. */
class ExactMatcher implements Matcher {
  declare readonly clusters: ClusterBoundaries;
  declare private readonly needle: string;

  constructor(clusters: ClusterBoundaries, needle: string) {
    this.clusters = clusters;
    this.needle = needle;
  }

  startingAt(start: number): Hit | undefined {
    return String.prototype.startsWith.call(this.clusters.text, this.needle, start)
      ? this.accept(start)
      : undefined;
  }

  endingAt(end: number): Hit | undefined {
    const start = end - this.needle.length;
    return start < 0 ? undefined : this.startingAt(start);
  }

  next(from: number): Hit | undefined {
    for (let start = from; ; start++) {
      start = String.prototype.indexOf.call(this.clusters.text, this.needle, start);
      if (start < 0) return undefined;
      const hit = this.accept(start);
      if (hit) return hit;
    }
  }

  previous(from: number): Hit | undefined {
    for (let start = from; start >= 0; start--) {
      start = String.prototype.lastIndexOf.call(this.clusters.text, this.needle, start);
      const hit = start < 0 ? undefined : this.accept(start);
      if (hit) return hit;
    }
    return undefined;
  }

  private accept(start: number): Hit | undefined {
    const end = start + this.needle.length;
    return this.clusters.hasBoth(start, end) ? { start, end } : undefined;
  }
}

/** A longer needle is scanned for, from where the host finds its start. */
const EXACT_KEYS: Keys = {
  fold: String,
  skip(clusters, from, { key }) {
    const start = clusters.text.indexOf(key.slice(0, LONGEST_NATIVE_NEEDLE), from);
    return start < 0 ? clusters.text.length : clusters.floor(start);
  },
};

class FoldedMatcher implements Matcher {
  declare readonly clusters: ClusterBoundaries;
  declare readonly needle: Needle;
  declare readonly keys: Keys;
  declare private backward: Needle | undefined;

  constructor(clusters: ClusterBoundaries, needle: Needle, keys: Keys) {
    this.clusters = clusters;
    this.needle = needle;
    this.keys = keys;
    this.backward = undefined;
  }

  startingAt(start: number): Hit | undefined {
    return scan(this.clusters, this.needle, this.keys, start, true);
  }

  endingAt(end: number): Hit | undefined {
    return scan(this.clusters, this.backwardNeedle(), this.keys, end, true);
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
    return scan(this.clusters, this.backwardNeedle(), this.keys, end, false, from);
  }

  /** Made once, since making one reads the whole key, and a trim asks at each step. */
  private backwardNeedle(): Needle {
    this.backward ??= toNeedle(this.needle.key, true);
    return this.backward;
  }
}

function exactMatcher(clusters: ClusterBoundaries, pattern: string): Matcher {
  return pattern.length > LONGEST_NATIVE_NEEDLE
    ? new FoldedMatcher(clusters, toNeedle(pattern, false), EXACT_KEYS)
    : new ExactMatcher(clusters, pattern);
}

/** A pattern that folds to nothing is compared as it is. */
function foldedMatcher(clusters: ClusterBoundaries, pattern: string, keys: Keys): Matcher {
  const needle = keys.needleOf?.(pattern) ?? toNeedle(foldClusters(pattern, keys.fold), false);
  return needle.size > 0 ? new FoldedMatcher(clusters, needle, keys) : exactMatcher(clusters, pattern);
}

/** Without `keys`, the comparison is exact. */
export function literalMatcher(
  clusters: ClusterBoundaries,
  pattern: string,
  keys: Keys | undefined,
): Matcher {
  return keys ? foldedMatcher(clusters, pattern, keys) : exactMatcher(clusters, pattern);
}
