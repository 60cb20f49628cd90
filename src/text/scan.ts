// The one search for a folded text: Knuth-Morris-Pratt over the folded clusters, forward or backward.

import type { ClusterBoundaries } from "../cluster/cluster-boundaries.ts";
import { clusterBetween, clusterEnd } from "../cluster/clusters.ts";
import { type Fold, isMerged } from "./fold.ts";
import type { Hit } from "./matcher.ts";

/** A folded pattern, ready to be searched for in one direction. */
export interface Needle {
  readonly key: string;
  /** The key's length. Once V8 has seen many kinds of string, asking one for its length is slow. */
  readonly size: number;
  readonly isBackward: boolean;
  /** Without one, the length of a run of spaces cannot matter. */
  readonly hasSpace: boolean;
  /** For each length of match, the next shorter one that ends alike. It grows only as a match does. */
  readonly fallbacks: number[];
}

/** A quicker way forward from the boundary `from`: to the first match, or to a boundary that none starts before. */
export type Skip = (clusters: ClusterBoundaries, from: number, needle: Needle) => Hit | number;

/** How the clusters of a text and of a pattern are compared. */
export interface Keys {
  readonly fold: Fold;
  /** Whether a match may end inside a cluster's key. */
  readonly isPartial?: boolean;
  readonly skip?: Skip;
  /** Remembers needles, since a list is searched for one pattern, label after label. */
  readonly needleOf?: (pattern: string) => Needle;
}

export function toNeedle(key: string, isBackward: boolean): Needle {
  return { key, size: key.length, isBackward, hasSpace: key.includes(" "), fallbacks: [0] };
}

/** The code unit of the key that is compared after `matched` others. */
function expected({ key, size, isBackward }: Needle, matched: number): number {
  return String.prototype.charCodeAt.call(key, isBackward ? size - 1 - matched : matched);
}

/** How much of the key has been matched after one more code unit. */
function extend(needle: Needle, matched: number, unit: number): number {
  const { size, fallbacks } = needle;
  if (matched > fallbacks.length)
    fallbacks.push(extend(needle, fallbacks[matched - 2], expected(needle, matched - 1)));
  let kept = matched;
  while (kept > 0 && (kept === size || expected(needle, kept) !== unit)) kept = fallbacks[kept - 1];
  return expected(needle, kept) === unit ? kept + 1 : 0;
}

/** The far edge of the last cluster that folds to a space, in the run that goes on from `from`. What folds to nothing ends no run. */
export function endOfSpaces(
  clusters: ClusterBoundaries,
  fold: Fold,
  from: number,
  isBackward = false,
): number {
  const { text } = clusters;
  const last = isBackward ? 0 : text.length;
  let end = from;
  for (let near = from; near !== last; ) {
    const far = isBackward ? clusters.before(near) : clusterEnd(text, near);
    const key = fold(text.substring(near, far));
    if (key === " ") end = far;
    else if (key !== "") break;
    near = far;
  }
  return end;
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
  latestStart: number = Infinity,
): Hit | undefined {
  const { text } = clusters;
  const { size, isBackward, hasSpace } = needle;
  const last = isBackward ? 0 : text.length;
  /** A ring: for each of the last `size` folded units, the boundary that it came right after, or -1. */
  let origins: number[] | undefined;
  for (let near = from, seen = 0, oldest = 0, matched = 0; ; ) {
    if (skip && matched === 0 && !isAnchored && !isBackward) {
      const skipped = skip(clusters, near, needle);
      if (typeof skipped !== "number") return skipped;
      near = skipped;
    }
    if (near === last) return undefined;
    let far = isBackward ? clusters.before(near) : clusterEnd(text, near);
    const folded = fold(isBackward ? clusterBetween(text, far, near) : clusterBetween(text, near, far));
    if (hasSpace && isMerged(folded, fold)) far = endOfSpaces(clusters, fold, far, isBackward);
    const { length } = folded;
    origins ??= [];
    for (let index = 0; index < length; index++) {
      origins[oldest] = index === 0 ? near : -1;
      oldest = oldest + 1 === size ? 0 : oldest + 1;
      matched = extend(
        needle,
        matched,
        String.prototype.charCodeAt.call(folded, isBackward ? length - 1 - index : index),
      );
      if (isAnchored && matched < ++seen) return undefined;
      if (matched < size || far > latestStart) continue;
      const origin = origins[oldest];
      if (origin >= 0 && (isPartial || index === length - 1))
        return isBackward ? { start: far, end: origin } : { start: origin, end: far };
    }
    near = far;
  }
}
