// Matches one text, in linear time. The matchers are classes, since a list is searched with a new one for each label.

import type { ClusterBoundaries } from "../cluster/cluster-boundaries.ts";
import { clusterEnd } from "../cluster/clusters.ts";
import { foldClusters } from "./fold.ts";
import type { Hit, Matcher } from "./matcher.ts";
import { type Keys, type Needle, scan, toNeedle } from "./scan.ts";

/** The host's search is far faster than ours, but each match that is refused costs the needle's length again. */
export const LONGEST_NATIVE_NEEDLE = 64;

class ExactMatcher implements Matcher {
  readonly #clusters: ClusterBoundaries;
  readonly #needle: string;

  constructor(clusters: ClusterBoundaries, needle: string) {
    this.#clusters = clusters;
    this.#needle = needle;
  }

  startingAt(start: number): Hit | undefined {
    return start >= 0 && this.#clusters.text.startsWith(this.#needle, start)
      ? this.#ifWhole(start)
      : undefined;
  }

  endingAt(end: number): Hit | undefined {
    return this.startingAt(end - this.#needle.length);
  }

  next(from: number): Hit | undefined {
    const { text } = this.#clusters;
    for (
      let start = text.indexOf(this.#needle, from);
      start >= 0;
      start = text.indexOf(this.#needle, start + 1)
    ) {
      const hit = this.#ifWhole(start);
      if (hit) return hit;
    }
    return undefined;
  }

  previous(from: number): Hit | undefined {
    for (let start = from; start >= 0; start--) {
      start = this.#clusters.text.lastIndexOf(this.#needle, start);
      const hit = start >= 0 && this.#ifWhole(start);
      if (hit) return hit;
    }
    return undefined;
  }

  #ifWhole(start: number): Hit | undefined {
    const end = start + this.#needle.length;
    return this.#clusters.has(start) && this.#clusters.has(end) ? { start, end } : undefined;
  }
}

class FoldedMatcher implements Matcher {
  readonly #clusters: ClusterBoundaries;
  readonly #keys: Keys;
  readonly #forward: Needle;
  #backward: Needle | undefined;

  constructor(clusters: ClusterBoundaries, needle: Needle, keys: Keys) {
    this.#clusters = clusters;
    this.#forward = needle;
    this.#keys = keys;
  }

  startingAt(start: number): Hit | undefined {
    return scan(this.#clusters, this.#forward, this.#keys, start, true);
  }

  endingAt(end: number): Hit | undefined {
    return this.#scanBack(end, true, end);
  }

  next(from: number): Hit | undefined {
    return scan(this.#clusters, this.#forward, this.#keys, from);
  }

  previous(from: number): Hit | undefined {
    const { text } = this.#clusters;
    // The scan sets out from as far on as a match that starts at `from` could reach.
    let end = from;
    for (let size = 0; size < this.#forward.key.length && end < text.length; ) {
      const start = end;
      end = clusterEnd(text, start);
      size += this.#keys.fold(text.slice(start, end)).length;
    }
    return this.#scanBack(end, false, from);
  }

  #scanBack(end: number, isAnchored: boolean, latestStart: number): Hit | undefined {
    this.#backward ??= toNeedle(this.#forward.key, true);
    return scan(this.#clusters, this.#backward, this.#keys, end, isAnchored, latestStart);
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
    ? new FoldedMatcher(clusters, toNeedle(pattern, false), { fold: String, isPartial: false })
    : new ExactMatcher(clusters, pattern);
}
