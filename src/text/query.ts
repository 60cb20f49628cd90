// Finds what someone typed, for `highlight` and `snippet`: forward only, never an empty match, and perhaps a partial one.

import { isBranded, refuse, toFlag, toText } from "../arguments.ts";
import { ClusterBoundaries } from "../cluster/cluster-boundaries.ts";
import { clusterEnd } from "../cluster/clusters.ts";
import { unitAt } from "../data/utf16.ts";
import { type Fold, type MatchOptions, toFold } from "./fold.ts";
import { literalMatcher } from "./literal.ts";
import type { Finder, Hit } from "./matcher.ts";
import { extend, type Needle, toNeedle } from "./needle.ts";
import { normalizeCluster } from "./normalize.ts";
import { firstOfAny, type Pattern, toMatcher } from "./pattern.ts";
import { type RememberedFold, recall, remember } from "./remembered-fold.ts";

/**
 * The match options, and whether the last character may still be unfinished.
 *
 * @example
 * const typeAhead: HighlightOptions = { fold: looseFold(), partial: true };
 * highlight("한국", "하", typeAhead)[0]; // => { text: "한", isMatch: true }
 *
 * @group Types
 */
export interface HighlightOptions extends MatchOptions {
  /** Compares in NFD, and lets a match end inside a cluster, which it then takes whole. Default `false`. */
  readonly partial?: boolean | undefined;
}

/** Spelled out, because a spread would run at import and stay in every bundle. */
export const HIGHLIGHT_KEYS: readonly (keyof HighlightOptions)[] = [
  "fold",
  "partial",
  "ignoreCase",
  "ignoreAccents",
  "canonical",
  "locale",
];

/** A fold, with what is known of it if it is a remembered one. */
type Keys = Partial<RememberedFold> & Pick<RememberedFold, "fold">;

const decomposing =
  (fold: Fold = String): Fold =>
  (cluster) =>
    normalizeCluster(fold(cluster), "NFD");

function toKeys(options: MatchOptions, isPartial: boolean): Keys | undefined {
  const isAlone =
    (options.ignoreCase ?? options.ignoreAccents ?? options.canonical ?? options.locale) === undefined;
  const known = options.fold && isAlone && recall(options.fold);
  if (known) {
    if (!isPartial) return known;
    known.decomposed ??= remember(decomposing(known.fold));
    return known.decomposed;
  }
  const fold = toFold(options);
  return isPartial ? { fold: decomposing(fold) } : fold && { fold };
}

/** A false start this long is left to Knuth-Morris-Pratt, which keeps the search linear. */
const LONGEST_FALSE_START = 8;

/**
 * Searches by the table alone, where most of a search is spent. Gives `~start` for a match of one code unit for each
 * of the key's, or else the boundary from which the table cannot tell.
 */
function skipToMatch(text: string, from: number, key: string, units: Uint16Array): number {
  const length = text.length;
  const size = key.length;
  const first = String.prototype.charCodeAt.call(key, 0);
  for (let start = from; start < length; start++) {
    let unit = units[String.prototype.charCodeAt.call(text, start)];
    // What the table lacks may belong to the cluster before.
    if (unit === 0) return start > from ? start - 1 : start;
    if (unit !== first) continue;
    let matched = 0;
    do {
      if (start + ++matched === length) return matched === size ? ~start : length;
      unit = units[String.prototype.charCodeAt.call(text, start + matched)];
    } while (matched < size && unit !== 0 && unit === String.prototype.charCodeAt.call(key, matched));
    if (unit === 0) return start;
    if (matched === size) return ~start;
    if (matched > LONGEST_FALSE_START) return start;
  }
  return length;
}

/** The forward scan of literal.ts with partial matches and the table, neither of which `gs` should carry. */
function findKey(
  text: string,
  from: number,
  needle: Needle,
  { fold, units }: Keys,
  isPartial: boolean,
): Hit | undefined {
  const length = text.length;
  const size = needle.key.length;
  // For each of the last `size` folded units, the boundary that it came right after, or -1.
  let origins: number[] | undefined;
  for (let start = from, seen = 0, matched = 0; ; ) {
    if (units && matched === 0) {
      start = skipToMatch(text, start, needle.key, units);
      if (start < 0) return { start: ~start, end: ~start + size };
    }
    if (start === length) return undefined;
    const end = clusterEnd(text, start);
    const folded = fold(text.slice(start, end));
    origins ??= [];
    for (let index = 0; index < folded.length; index++) {
      origins[seen] = index === 0 ? start : -1;
      seen = seen + 1 === size ? 0 : seen + 1;
      matched = extend(needle, matched, unitAt(folded, index));
      if (matched === size && origins[seen] >= 0 && (isPartial || index === folded.length - 1))
        return { start: origins[seen], end };
    }
    start = end;
  }
}

function textFinder(text: string, typed: string, keys: Keys | undefined, isPartial: boolean): Finder {
  if (typed === "") return () => undefined;
  const needle = keys && (keys.needleOf?.(typed) ?? toNeedle(typed, keys.fold));
  if (keys && needle?.key) return (from) => findKey(text, from, needle, keys, isPartial);
  return literalMatcher(new ClusterBoundaries(text), typed).next;
}

export function toFinder(text: string, pattern: Pattern, options: HighlightOptions): Finder {
  const isPartial = toFlag(options.partial, "partial");
  const keys = toKeys(options, isPartial);
  if (typeof pattern === "string" || isBranded(pattern))
    return textFinder(text, toText(pattern, "pattern"), keys, isPartial);
  if (Array.isArray(pattern)) {
    return firstOfAny(
      Array.from(pattern, (item, index) =>
        textFinder(text, toText(item, `pattern[${index}]`), keys, isPartial),
      ),
    );
  }

  const { next } = toMatcher(new ClusterBoundaries(text), pattern, options);
  if (isPartial) refuse(TypeError, "partial", "left out with a RegExp or a function", isPartial);
  return (from) => {
    let hit = next(from);
    while (hit && hit.start === hit.end)
      hit = hit.end < text.length ? next(clusterEnd(text, hit.end)) : undefined;
    return hit;
  };
}
