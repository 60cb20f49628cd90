// How a search compares clusters. All that it works out about a fold of our own is kept for the next search.

import { type Fold, foldClusters, isOwn, type MatchOptions, remembered, spacedLike, toFold } from "./fold.ts";
import { memoize } from "./memoize.ts";
import { normalizeCluster } from "./normalize.ts";
import { type Keys, toNeedle } from "./scan.ts";
import { skipByTable } from "./unit-table.ts";

const MOST_PATTERNS = 100;

const wholeKeys = /* @__PURE__ */ new WeakMap<Fold, Keys>();
const partialKeys = /* @__PURE__ */ new WeakMap<Fold, Keys>();

/** In NFD, the letters of an unfinished syllable are the start of the finished one's. */
function decomposing(fold: Fold): Fold {
  return spacedLike(fold, (cluster) => normalizeCluster(fold(cluster), "NFD"));
}

/** `String` stands for no fold. Nothing is kept of a caller's, whose answers may change. */
function keysOf(fold: Fold, isPartial: boolean, isCaseOnly: boolean): Keys {
  if (!isOwn(fold) && fold !== String) return { fold: isPartial ? decomposing(fold) : fold, isPartial };
  const keyOf = isPartial ? remembered(decomposing(fold)) : fold;
  const keys = {
    fold: keyOf,
    isPartial,
    skip: skipByTable(keyOf, isCaseOnly),
    needleOf: memoize((pattern) => toNeedle(foldClusters(pattern, keyOf), false), MOST_PATTERNS),
  };
  (isPartial ? partialKeys : wholeKeys).set(fold, keys);
  return keys;
}

/** `undefined` where the comparison is exact. */
export function toKeys(options: MatchOptions, isPartial = false): Keys | undefined {
  const fold = toFold(options);
  if (isPartial) return partialKeys.get(fold ?? String) ?? keysOf(fold ?? String, true, false);
  if (!fold) return undefined;
  return (
    wholeKeys.get(fold) ?? keysOf(fold, false, !(options.fold || options.canonical || options.ignoreAccents))
  );
}
