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
  /** For each code unit met so far that stands alone and folds to one code unit, that unit. Otherwise 0. */
  readonly units?: Uint16Array;
  /** Remembers needles, since a list is searched for one pattern, label after label. */
  readonly needleOf?: (pattern: string) => Needle;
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
 * Skips the clusters at which the table of a fold shows that `key` does not start, which spares a search most of its
 * time. It only rules starts out, so what the table has learnt can change the speed of a search but not its result.
 */
function skipNonStarts(text: string, from: number, key: string, units: Uint16Array): number {
  const { length } = text;
  // Comparing further at each start would not be linear.
  const LONGEST_COMPARISON = 8;
  const last = Math.min(key.length, LONGEST_COMPARISON) - 1;
  for (let start = from, index = 0; start + index < length; ) {
    const unit = units[String.prototype.charCodeAt.call(text, start + index)];
    const next = start + index + 1;
    // A character that the table lacks may be a mark, which makes another letter of the one before it.
    if (unit === 0 || (next < length && units[String.prototype.charCodeAt.call(text, next)] === 0))
      return start;
    if (unit !== String.prototype.charCodeAt.call(key, index)) {
      start++;
      index = 0;
    } else if (index++ === last) {
      return start;
    }
  }
  return length;
}

/**
 * The nearest match from the boundary `from`. It begins with a whole cluster, and ends with one unless the keys are
 * partial. If it `isAnchored`, only clusters that fold to nothing may come before it. Backward, it starts at
 * `latestStart` or earlier.
 */
export function scan(
  clusters: ClusterBoundaries,
  needle: Needle,
  { fold, units, isPartial }: Keys,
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
    if (units && matched === 0 && !isAnchored && !isBackward) near = skipNonStarts(text, near, key, units);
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
