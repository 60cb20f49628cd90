// Comparing whole texts.

import { toOptions } from "../arguments.ts";
import { clusterBetween, clusterEnd } from "../cluster/clusters.ts";
import { codePointAt, unitAt } from "../data/utf16.ts";
import { type Fold, inSequence, MATCH_KEYS, type MatchOptions, toFold } from "./fold.ts";
import { toLocales } from "./locale.ts";

const END = -1;

/** Reads the code units of a text's keys, and folds no cluster before it must. */
class FoldedUnits {
  declare private readonly text: string;
  declare private readonly keyOf: Fold;
  declare private offset: number;
  declare private key: string;
  declare private keyOffset: number;

  constructor(text: string, fold: Fold) {
    this.text = text;
    this.keyOf = inSequence(fold);
    this.offset = 0;
    this.key = "";
    this.keyOffset = 0;
  }

  next(): number {
    const { text } = this;
    while (this.keyOffset === this.key.length) {
      const start = this.offset;
      if (start === text.length) return END;
      this.offset = clusterEnd(text, start);
      this.key = this.keyOf(clusterBetween(text, start, this.offset));
      this.keyOffset = 0;
    }
    return unitAt(this.key, this.keyOffset++);
  }
}

/** Reads only as far as the first difference. */
export function areEqual(a: string, b: string, options: MatchOptions | undefined): boolean {
  const fold = options === undefined ? options : toFold(toOptions(options, "options", MATCH_KEYS));
  if (a === b || !fold) return a === b;
  const left = new FoldedUnits(a, fold);
  const right = new FoldedUnits(b, fold);
  for (let unit = left.next(); unit === right.next(); unit = left.next()) if (unit === END) return true;
  return false;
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
