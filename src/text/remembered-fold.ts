// A fold of our own gives the same key for the same cluster, so each is worked out once. A caller's might not.

import { standsAlone } from "../cluster/clusters.ts";
import { unitAt } from "../data/utf16.ts";
import { type Fold, foldClusters, type MatchOptions, spacedLike, toFold } from "./fold.ts";
import type { Hit } from "./matcher.ts";
import { memoize } from "./memoize.ts";
import { normalizeCluster } from "./normalize.ts";
import { type Keys, type Needle, toNeedle } from "./scan.ts";

const MOST_CLUSTERS = 20_000;
const MOST_PATTERNS = 100;
const SPACE = 0x20;
/** Comparing further at each start would not be linear. */
const LONGEST_COMPARISON = 8;

/**
 * Takes a scan as far as the table of a fold can, at a tenth of the cost for each character. The table speaks for a
 * character only if it has the next one too: one that it lacks may be a mark, which makes й of и. So what it has learnt
 * changes the speed of a search and never its result, and a property holds it to that.
 */
function skipByTable(text: string, from: number, { key, size }: Needle, units: Uint16Array): Hit | number {
  const { length } = text;
  const first = unitAt(key, 0);
  for (let start = from; start < length; start++) {
    const unit = units[String.prototype.charCodeAt.call(text, start)];
    if (unit === 0) return Math.max(from, start - 1);
    if (unit !== first) continue;
    let end = start + 1;
    while (end - start < size && end < length && units[unitAt(text, end)] === unitAt(key, end - start)) end++;
    const following = end < length ? units[unitAt(text, end)] : -1;
    // Two spaces may be one.
    if (following === 0 || (following === SPACE && unitAt(key, end - start - 1) === SPACE)) return start;
    if (end - start === size) return { start, end };
    if (end - start > LONGEST_COMPARISON || (end + 1 < length && units[unitAt(text, end + 1)] === 0))
      return start;
  }
  return length;
}

interface RememberedKeys extends Keys {
  /** The same keys for partial matches. */
  partial?: Keys;
}

const remembered = /* @__PURE__ */ new WeakMap<Fold, RememberedKeys>();

export function remember(workOut: Fold, isPartial = false): Keys {
  /** For each code unit met so far that stands alone and folds to one code unit, that unit. Otherwise 0. */
  const units = new Uint16Array(0x10000);
  const learn = memoize((cluster) => {
    const key = workOut(cluster);
    if (cluster.length === 1 && key.length === 1 && standsAlone(cluster, 0))
      units[unitAt(cluster, 0)] = unitAt(key, 0);
    return key;
  }, MOST_CLUSTERS);
  const fold = spacedLike(workOut, learn);
  const keys: Keys = {
    fold,
    isPartial,
    skip: (text, from, needle) => skipByTable(text, from, needle, units),
    needleOf: memoize((pattern) => toNeedle(foldClusters(pattern, fold), false), MOST_PATTERNS),
  };
  remembered.set(fold, keys);
  return keys;
}

/** In NFD, the letters of an unfinished syllable are the start of the finished one's. */
function decomposing(fold: Fold = String): Fold {
  return spacedLike(fold, (cluster) => normalizeCluster(fold(cluster), "NFD"));
}

/** The keys for a search of many labels, with all that is remembered of them. `undefined` where the comparison is exact. */
export function recallKeys(options: MatchOptions, isPartial: boolean): Keys | undefined {
  const isAlone =
    (options.ignoreCase ?? options.ignoreAccents ?? options.canonical ?? options.locale) === undefined;
  const known = options.fold && isAlone && remembered.get(options.fold);
  if (!known) {
    const fold = toFold(options);
    return isPartial ? { fold: decomposing(fold), isPartial } : fold && { fold };
  }
  if (!isPartial) return known;
  known.partial ??= remember(decomposing(known.fold), true);
  return known.partial;
}
