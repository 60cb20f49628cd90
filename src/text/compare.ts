// Comparing whole texts.

import { toOptions } from "../arguments.ts";
import { codePointAt, splitsPair, unitAt } from "../data/utf16.ts";
import { foldClusters, type MatchOptions, toFold } from "./fold.ts";

export function areEqual(a: string, b: string, options: MatchOptions | undefined): boolean {
  const fold = toFold(toOptions(options, "options"));
  return a === b || (fold !== undefined && foldClusters(a, fold) === foldClusters(b, fold));
}

/** Unlike `<`, which compares code units, this puts U+FFFD before any emoji, as UTF-8 does. */
export function compareCodePoints(a: string, b: string): -1 | 0 | 1 {
  if (a === b) return 0;
  const shorter = Math.min(a.length, b.length);
  let offset = 0;
  while (offset < shorter && unitAt(a, offset) === unitAt(b, offset)) offset++;
  if (offset === shorter) return a.length < b.length ? -1 : 1;
  if (splitsPair(a, offset) || splitsPair(b, offset)) offset--;
  return codePointAt(a, offset) < codePointAt(b, offset) ? -1 : 1;
}
