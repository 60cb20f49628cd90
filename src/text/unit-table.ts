// Takes a scan forward by a table of what each code unit folds to, at a tenth of the cost for each character.

import { standsAlone } from "../cluster/clusters.ts";
import { isHighSurrogate, LOW_SURROGATE, unitAt } from "../data/utf16.ts";
import type { Fold } from "./fold.ts";
import type { Skip } from "./scan.ts";

/** The entry of a code unit that the table cannot speak for. One that has not been met yet has 0. */
const UNKNOWN = 1;
const SPACE = 0x20;
const PAIRS_PER_HIGH_SURROGATE = 0x400;
/** Comparing further at each start would not be linear. */
const LONGEST_COMPARISON = 8;

/** Whether `fold` changes any of the pairs that start with this surrogate. Of case folding, few do. */
function changesPairs(fold: Fold, high: number): boolean {
  const pairs = Array.from({ length: PAIRS_PER_HIGH_SURROGATE }, (_, low) =>
    String.fromCharCode(high, LOW_SURROGATE + low),
  ).join("");
  return fold(pairs) !== pairs;
}

function entryFor(unit: number, fold: Fold, isCaseOnly: boolean): number {
  const character = String.fromCharCode(unit);
  const isUnaffected = isCaseOnly
    ? !(isHighSurrogate(unit) && changesPairs(fold, unit))
    : standsAlone(character, 0);
  const key = isUnaffected ? fold(character) : "";
  return key.length === 1 ? Math.max(unitAt(key, 0), UNKNOWN) : UNKNOWN;
}

/** Passes the code units that are known to fold to something other than `wanted`. With no call in it, the loop is a third faster. */
function passOthers(
  text: string,
  from: number,
  length: number,
  entries: Uint16Array,
  wanted: number,
): number {
  let offset = from;
  for (; offset < length; offset++) {
    const entry = entries[String.prototype.charCodeAt.call(text, offset)];
    if (entry === wanted || entry <= UNKNOWN) break;
  }
  return offset;
}

/**
 * Case is folded code point by code point, so where the fold `isCaseOnly` the table has marks and emoji too. Any other
 * fold sees whole clusters. Its table has only characters that stand alone, and speaks for one only if it has the next
 * too, which might otherwise be a mark that makes й of и.
 */
export function skipByTable(fold: Fold, isCaseOnly: boolean): Skip {
  const entries = new Uint16Array(0x10000);
  const foldedAt = (text: string, offset: number): number => {
    const unit = unitAt(text, offset);
    entries[unit] ||= entryFor(unit, fold, isCaseOnly);
    return entries[unit];
  };

  return (clusters, from, { key, size }) => {
    const { text } = clusters;
    const { length } = text;
    const first = unitAt(key, 0);
    for (let start = from; ; start++) {
      start = passOthers(text, start, length, entries, first);
      if (start === length) return length;

      let end = start;
      let following = foldedAt(text, start);
      while (following > UNKNOWN && end - start < size && following === unitAt(key, end - start)) {
        if (++end - start > LONGEST_COMPARISON) return clusters.floor(start);
        following = end < length ? foldedAt(text, end) : -1;
      }
      // Two spaces may be one.
      const mayMerge = following === SPACE && end > start && unitAt(key, end - start - 1) === SPACE;
      if (following === UNKNOWN || mayMerge) return clusters.floor(start);
      if (end - start < size) {
        if (end + 1 < length && foldedAt(text, end + 1) === UNKNOWN) return clusters.floor(start);
      } else if (clusters.has(start) && clusters.has(end)) {
        return { start, end };
      }
    }
  };
}
