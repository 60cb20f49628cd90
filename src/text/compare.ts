// Comparing whole texts.

import { toOptions } from "../arguments.ts";
import { iterateClusters } from "../cluster/clusters.ts";
import { codePointAt } from "../data/utf16.ts";
import { type Fold, inSequence, MATCH_KEYS, type MatchOptions, toFold } from "./fold.ts";
import { toLocales } from "./locale.ts";

function* foldedUnits(text: string, fold: Fold): Generator<string, undefined, undefined> {
  const keyOf = inSequence(fold);
  for (const cluster of iterateClusters(text)) yield* keyOf(cluster).split("");
}

/** Reads only as far as the first difference. */
export function areEqual(a: string, b: string, options: MatchOptions | undefined): boolean {
  const fold = toFold(toOptions(options, "options", MATCH_KEYS));
  if (a === b || !fold) return a === b;
  const left = foldedUnits(a, fold);
  for (const unit of foldedUnits(b, fold)) if (unit !== left.next().value) return false;
  return !left.next().value;
}

const COLLATOR_KEYS = [
  "usage",
  "localeMatcher",
  "collation",
  "numeric",
  "caseFirst",
  "sensitivity",
  "ignorePunctuation",
];

export function compareInLocale(
  a: string,
  b: string,
  locales: string | string[] | undefined,
  options: Intl.CollatorOptions | undefined,
): number {
  toOptions(options, "options", COLLATOR_KEYS);
  return a.localeCompare(b, locales === undefined ? locales : toLocales(locales, "locales"), options);
}

/** Unlike `<`, which compares code units, this puts U+FFFD before any emoji, as UTF-8 does. */
export function compareCodePoints(a: string, b: string): -1 | 0 | 1 {
  if (a === b) return 0;
  // After two equal pairs, their second halves are equal too.
  for (let offset = 0; ; offset++) {
    const difference = (codePointAt(a, offset) ?? -1) - (codePointAt(b, offset) ?? -1);
    if (difference) return difference < 0 ? -1 : 1;
  }
}
