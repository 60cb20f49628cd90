// The one search for a folded text: Knuth-Morris-Pratt over the folded clusters, forward or backward.

import type { ClusterBoundaries } from "../cluster/cluster-boundaries.ts";
import { clusterEnd } from "../cluster/clusters.ts";
import { unitAt } from "../data/utf16.ts";
import type { Fold } from "./fold.ts";
import type { Hit } from "./matcher.ts";

/** A folded pattern, ready to be searched for in one direction. */
export interface Needle {
  readonly key: string;
  readonly isBackward: boolean;
  /** For each length of match, the next shorter one that ends alike. It grows only as a match does. */
  readonly fallbacks: number[];
}

/** How the clusters of a text and of a pattern are compared. */
export interface Keys {
  readonly fold: Fold;
  /** Whether a match may end inside a cluster's key. */
  readonly isPartial: boolean;
  /** Skips clusters from the boundary `from` at which `key` surely does not start. */
  readonly skip?: (text: string, from: number, key: string) => number;
  /** Remembers needles, since a list is searched for one pattern, label after label. */
  readonly needleOf?: (pattern: string) => Needle;
  /** Remembers the same keys for partial matches. */
  readonly partial?: () => Keys;
}

export function toNeedle(key: string, isBackward: boolean): Needle {
  return { key, isBackward, fallbacks: [0] };
}

const read = (text: string, index: number, isBackward: boolean): number =>
  unitAt(text, isBackward ? text.length - 1 - index : index);

/** How much of the key has been matched after one more code unit. */
function extend(needle: Needle, matched: number, unit: number): number {
  const { key, isBackward, fallbacks } = needle;
  if (matched > fallbacks.length)
    fallbacks.push(extend(needle, fallbacks[matched - 2], read(key, matched - 1, isBackward)));
  let kept = matched;
  while (kept > 0 && (kept === key.length || read(key, kept, isBackward) !== unit))
    kept = fallbacks[kept - 1];
  return read(key, kept, isBackward) === unit ? kept + 1 : 0;
}

/**
 * The nearest match from the boundary `from`. It begins with a whole cluster, and ends with one unless the keys are
 * partial. If it `isAnchored`, only clusters that fold to nothing may come before it. Backward, it starts at
 * `latestStart` or earlier.
 */
export function scan(
  clusters: ClusterBoundaries,
  needle: Needle,
  { fold, skip, isPartial }: Keys,
  from: number,
  isAnchored = false,
  latestStart: number = clusters.text.length,
): Hit | undefined {
  const { text } = clusters;
  const { key, isBackward } = needle;
  const size = key.length;
  /** A ring: for each of the last `size` folded units, the boundary that it came right after, or -1. */
  let origins: number[] | undefined;
  for (let near = from, seen = 0, oldest = 0, matched = 0; ; ) {
    if (skip && matched === 0 && !isAnchored && !isBackward) near = skip(text, near, key);
    if (near === (isBackward ? 0 : text.length)) return undefined;
    const far = isBackward ? clusters.before(near) : clusterEnd(text, near);
    const folded = fold(isBackward ? text.slice(far, near) : text.slice(near, far));
    origins ??= [-1];
    for (let index = 0; index < folded.length; index++) {
      origins[oldest] = index === 0 ? near : -1;
      oldest = oldest + 1 === size ? 0 : oldest + 1;
      matched = extend(needle, matched, read(folded, index, isBackward));
      if (isAnchored && matched < ++seen) return undefined;
      const mayEnd = (isPartial || index === folded.length - 1) && far <= latestStart;
      if (matched === size && mayEnd && origins[oldest] >= 0)
        return isBackward ? { start: far, end: origins[oldest] } : { start: origins[oldest], end: far };
    }
    near = far;
  }
}
