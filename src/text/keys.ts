// What a search compares: the key of each cluster. A fold of our own gives the same key for the same cluster, so each
// is worked out once. A caller's might not.

import { standsAlone } from "../cluster/clusters.ts";
import { unitAt } from "../data/utf16.ts";
import { type Fold, foldClusters, type MatchOptions, toFold } from "./fold.ts";
import { normalizeCluster } from "./normalize.ts";
import { type Keys, toNeedle } from "./scan.ts";

interface RememberedKeys extends Keys {
  /** The same keys in NFD, for partial matches. */
  partial?: Keys;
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

const remembered = /* @__PURE__ */ new WeakMap<Fold, RememberedKeys>();

export function remember(workOut: Fold, isPartial = false): Keys {
  const units = new Uint16Array(0x10000);
  const fold = memoize((cluster) => {
    const key = workOut(cluster);
    if (cluster.length === 1 && key.length === 1 && standsAlone(cluster, 0))
      units[unitAt(cluster, 0)] = unitAt(key, 0);
    return key;
  }, MOST_CLUSTERS);
  const needleOf = memoize((pattern) => toNeedle(foldClusters(pattern, fold), false), MOST_PATTERNS);
  const keys = { fold, isPartial, units, needleOf };
  remembered.set(fold, keys);
  return keys;
}

const decomposing =
  (fold: Fold = String): Fold =>
  (cluster) =>
    normalizeCluster(fold(cluster), "NFD");

/** `undefined` where the comparison is exact. */
export function toKeys(options: MatchOptions, isPartial: boolean): Keys | undefined {
  const isAlone =
    (options.ignoreCase ?? options.ignoreAccents ?? options.canonical ?? options.locale) === undefined;
  const known = options.fold && isAlone && remembered.get(options.fold);
  if (!known) {
    const fold = toFold(options);
    return isPartial ? { fold: decomposing(fold), isPartial } : fold && { fold, isPartial };
  }
  if (!isPartial) return known;
  known.partial ??= remember(decomposing(known.fold), true);
  return known.partial;
}
