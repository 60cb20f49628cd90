// A fold of our own gives the same key for the same cluster, so each is worked out once. A caller's might not.

import { standsAlone } from "../cluster/clusters.ts";
import { unitAt } from "../data/utf16.ts";
import type { Fold } from "./fold.ts";
import { type Needle, toNeedle } from "./needle.ts";

export interface RememberedFold {
  readonly fold: Fold;
  /** For each code unit met so far that stands alone and folds to one code unit, that unit. Otherwise 0. */
  readonly units: Uint16Array;
  /** A list is searched for one pattern, label after label. */
  readonly needleOf: (pattern: string) => Needle;
  /** The same fold, with its keys in NFD. */
  decomposed?: RememberedFold;
}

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

const remembered = /* @__PURE__ */ new WeakMap<Fold, RememberedFold>();

export function remember(workOut: Fold): RememberedFold {
  const units = new Uint16Array(0x10000);
  const fold = memoize((cluster) => {
    const key = workOut(cluster);
    if (cluster.length === 1 && key.length === 1 && standsAlone(cluster, 0))
      units[unitAt(cluster, 0)] = unitAt(key, 0);
    return key;
  }, MOST_CLUSTERS);
  const result = { fold, units, needleOf: memoize((pattern) => toNeedle(pattern, fold), MOST_PATTERNS) };
  remembered.set(fold, result);
  return result;
}

export function recall(fold: Fold): RememberedFold | undefined {
  return remembered.get(fold);
}
