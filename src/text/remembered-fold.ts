// A fold of our own gives the same key for the same cluster, so each is worked out once. A caller's might not.

import { standsAlone } from "../cluster/clusters.ts";
import { unitAt } from "../data/utf16.ts";
import { type Fold, foldClusters } from "./fold.ts";
import { decomposing, rememberedKeys } from "./keys.ts";
import { type Keys, toNeedle } from "./scan.ts";

const MOST_CLUSTERS = 20_000;
const MOST_PATTERNS = 100;
const LONGEST_INPUT = 64;

/** Gives what `workOut` gives. What it holds is bounded. */
export function memoize<T>(workOut: (input: string) => T, most: number): (input: string) => T {
  const results = new Map<string, T>();
  return (input) => {
    let result = results.get(input);
    if (result !== undefined) return result;
    if (input.length > LONGEST_INPUT) return workOut(input);
    // Copied, because a slice would keep its whole text alive.
    const copy = input.split("").join("");
    result = workOut(copy);
    if (results.size === most) results.clear();
    results.set(copy, result);
    return result;
  };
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

export function remember(workOut: Fold, isPartial = false): Keys {
  /** For each code unit met so far that stands alone and folds to one code unit, that unit. Otherwise 0. */
  const units = new Uint16Array(0x10000);
  const fold = memoize((cluster) => {
    const key = workOut(cluster);
    if (cluster.length === 1 && key.length === 1 && standsAlone(cluster, 0))
      units[unitAt(cluster, 0)] = unitAt(key, 0);
    return key;
  }, MOST_CLUSTERS);
  let partial: Keys | undefined;
  const keys: Keys = {
    fold,
    isPartial,
    skip: (text, from, key) => skipNonStarts(text, from, key, units),
    needleOf: memoize((pattern) => toNeedle(foldClusters(pattern, fold), false), MOST_PATTERNS),
    partial() {
      partial ??= remember(decomposing(fold), true);
      return partial;
    },
  };
  rememberedKeys.set(fold, keys);
  return keys;
}
