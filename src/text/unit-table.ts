// Takes a scan forward by a table of what each code unit folds to, at a tenth of the cost for each character.

import { standsAlone } from "../cluster/clusters.ts";
import { isHighSurrogate, LOW_SURROGATE, unitAt } from "../data/utf16.ts";
import type { Fold } from "./fold.ts";
import type { Needle, Skip } from "./scan.ts";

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

/** Passes the code units known to fold to another than `wanted`. In a function of its own, this loop is twice as fast. */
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

const NO_MATCH = -1;
const IN_DOUBT = -2;

/** Where the needle ends, given that its first code unit is at `start`. */
function endOfMatch(
  text: string,
  start: number,
  length: number,
  { key, size }: Needle,
  entries: Uint16Array,
): number {
  for (let matched = 1; matched <= LONGEST_COMPARISON; matched++) {
    const end = start + matched;
    if (end === length) return matched === size ? end : NO_MATCH;
    const entry = entries[unitAt(text, end)];
    // Two spaces may be one.
    if (entry <= UNKNOWN || (entry === SPACE && unitAt(key, matched - 1) === SPACE)) return IN_DOUBT;
    if (matched === size) return end;
    // A mark may yet make this character the one that is wanted.
    if (entry !== unitAt(key, matched))
      return end + 1 < length && entries[unitAt(text, end + 1)] <= UNKNOWN ? IN_DOUBT : NO_MATCH;
  }
  return IN_DOUBT;
}

/**
 * Case is folded code point by code point, so where the fold `isCaseOnly` the table has marks and emoji too. Any other
 * fold sees whole clusters. Its table has only characters that stand alone, and speaks for one only if it has the next
 * too, which might otherwise be a mark that makes й of и.
 */
export function skipByTable(fold: Fold, isCaseOnly: boolean): Skip {
  const entries = new Uint16Array(0x10000);
  return (clusters, from, needle) => {
    const { text } = clusters;
    const { length } = text;
    const first = unitAt(needle.key, 0);
    for (let start = from; ; start++) {
      start = passOthers(text, start, length, entries, first);
      if (start === length) return length;
      const unit = unitAt(text, start);
      if (entries[unit] === 0) entries[unit] = entryFor(unit, fold, isCaseOnly);
      if (entries[unit] === UNKNOWN) return isCaseOnly ? clusters.floor(start) : Math.max(from, start - 1);
      if (entries[unit] !== first) continue;

      const end = endOfMatch(text, start, length, needle, entries);
      if (end === IN_DOUBT) return clusters.floor(start);
      // Characters that stand alone have boundaries between them. Not asking saves a highlight a twelfth.
      if (end !== NO_MATCH && (!isCaseOnly || clusters.hasBoth(start, end))) return { start, end };
    }
  };
}
