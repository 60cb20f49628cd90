// What a search compares, by its options.

import { type Fold, type MatchOptions, toFold } from "./fold.ts";
import { normalizeCluster } from "./normalize.ts";
import type { Keys } from "./scan.ts";

/** The keys of our own folds, which remember what they have worked out. */
export const rememberedKeys: WeakMap<Fold, Keys> = /* @__PURE__ */ new WeakMap();

/** `undefined` where the comparison is exact. */
export function toKeys(options: MatchOptions): Keys | undefined {
  const isAlone =
    (options.ignoreCase ?? options.ignoreAccents ?? options.canonical ?? options.locale) === undefined;
  const known = options.fold && isAlone && rememberedKeys.get(options.fold);
  if (known) return known;
  const fold = toFold(options);
  return fold && { fold, isPartial: false };
}

export function decomposing(fold: Fold = String): Fold {
  return (cluster) => normalizeCluster(fold(cluster), "NFD");
}

/** The same keys in NFD, where the letters of an unfinished syllable are the start of the finished one's. */
export function toPartialKeys(keys: Keys | undefined): Keys {
  return keys?.partial?.() ?? { fold: decomposing(keys?.fold), isPartial: true };
}
