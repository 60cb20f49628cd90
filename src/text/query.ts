// Finds what someone typed, for `highlight` and `snippet`: forward only, never an empty match, and perhaps a partial one.

import { isBranded, refuse, toFlag, toText } from "../arguments.ts";
import { ClusterBoundaries } from "../cluster/cluster-boundaries.ts";
import { clusterEnd } from "../cluster/clusters.ts";
import { unitAt } from "../data/utf16.ts";
import { type Fold, MATCH_KEYS, type MatchOptions, toFold } from "./fold.ts";
import { literalMatcher } from "./literal.ts";
import type { Finder } from "./matcher.ts";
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

export const HIGHLIGHT_KEYS: readonly string[] = /* @__PURE__ */ (() => [...MATCH_KEYS, "partial"])();

/** A fold, with what is known of it if it is a remembered one. */
type Keys = Partial<RememberedFold> & Pick<RememberedFold, "fold">;

const decomposing =
  (fold: Fold = String): Fold =>
  (cluster) =>
    normalizeCluster(fold(cluster), "NFD");

function toKeys(options: MatchOptions, isPartial: boolean): Keys | undefined {
  // Made in any case, since that checks the options.
  const fold = toFold(options);
  const isAlone = !options.ignoreCase && !options.ignoreAccents && !options.canonical;
  const known = options.fold && isAlone && recall(options.fold);
  if (known) {
    if (!isPartial) return known;
    known.decomposed ??= remember(decomposing(known.fold));
    return known.decomposed;
  }
  return isPartial ? { fold: decomposing(fold) } : fold && { fold };
}

/** Passes the clusters that the table knows and that cannot begin a match. Most of a search is spent here. */
function skipToUnit(text: string, from: number, wanted: number, units: Uint16Array): number {
  const length = text.length;
  for (let offset = from; offset < length; offset++) {
    const unit = units[unitAt(text, offset)];
    if (unit === wanted) return offset;
    // What the table lacks may belong to the cluster before.
    if (unit === 0) return offset > from ? offset - 1 : offset;
  }
  return length;
}

/** The forward scan of literal.ts with partial matches and the table, neither of which `gs` should carry. */
function keyFinder(text: string, needle: Needle, { fold, units }: Keys, isPartial: boolean): Finder {
  const length = text.length;
  const size = needle.key.length;
  const first = unitAt(needle.key, 0);
  // For each of the last `size` folded units, the boundary that it came right after, or -1.
  const origins: number[] = [];
  return (from) => {
    for (let start = from, seen = 0, matched = 0; ; ) {
      if (units && matched === 0) start = skipToUnit(text, start, first, units);
      if (start === length) return undefined;
      const known =
        units && (start + 1 === length || units[unitAt(text, start + 1)]) ? units[unitAt(text, start)] : 0;
      const end = known ? start + 1 : clusterEnd(text, start);
      const folded = known ? "" : fold(text.slice(start, end));
      const count = known ? 1 : folded.length;
      for (let index = 0; index < count; index++) {
        origins[seen] = index === 0 ? start : -1;
        seen = seen + 1 === size ? 0 : seen + 1;
        matched = extend(needle, matched, known || unitAt(folded, index));
        if (matched === size && origins[seen] >= 0 && (isPartial || index === count - 1))
          return { start: origins[seen], end };
      }
      start = end;
    }
  };
}

function textFinder(text: string, typed: string, keys: Keys | undefined, isPartial: boolean): Finder {
  if (typed === "") return () => undefined;
  const needle = keys && (keys.needleOf?.(typed) ?? toNeedle(typed, keys.fold));
  if (keys && needle?.key) return keyFinder(text, needle, keys, isPartial);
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
