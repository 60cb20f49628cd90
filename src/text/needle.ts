// A folded pattern, ready for Knuth-Morris-Pratt.

import { unitAt } from "../data/utf16.ts";
import { type Fold, foldClusters } from "./fold.ts";

export interface Needle {
  readonly key: string;
  /** For each length of match, the next shorter one that ends alike. It grows only as a match does. */
  readonly fallbacks: number[];
}

export function toNeedle(pattern: string, fold: Fold): Needle {
  return { key: foldClusters(pattern, fold), fallbacks: [0] };
}

/** How much of the key has been matched after one more code unit. */
export function extend(needle: Needle, matched: number, unit: number): number {
  const { key, fallbacks } = needle;
  if (matched > fallbacks.length)
    fallbacks.push(extend(needle, fallbacks[matched - 2], unitAt(key, matched - 1)));
  let kept = matched;
  while (kept > 0 && (kept === key.length || unitAt(key, kept) !== unit)) kept = fallbacks[kept - 1];
  return unitAt(key, kept) === unit ? kept + 1 : 0;
}
