// The matches of what someone typed, for `highlight` and `snippet`: in order, never empty, and perhaps overlapping.

import { refuse, toFlag } from "../arguments.ts";
import { ClusterBoundaries } from "../cluster/cluster-boundaries.ts";
import { clusterEnd } from "../cluster/clusters.ts";
import { type Boundary, PreferredCuts, toBoundary } from "../cut/boundary.ts";
import { type Fold, MATCH_KEYS, type MatchOptions } from "../text/fold.ts";
import { toKeys } from "../text/keys.ts";
import { firstOf, type Hit, type Matcher } from "../text/matcher.ts";
import { literalMatchers, type Pattern, toMatcher } from "../text/pattern.ts";
import { isRegExp } from "../text/regexp.ts";
import { endOfSpaces } from "../text/scan.ts";
import { unjoinedEdgesOf } from "./joining.ts";

/**
 * The match options, and where a match may start and end.
 *
 * @example
 * const typeAhead: HighlightOptions = { fold: looseFold(), partial: true };
 * highlight("한국", "하", typeAhead)[0]; // => { text: "한", isMatch: true }
 *
 * @group Types
 */
export interface HighlightOptions extends MatchOptions {
  /**
   * Compares in NFD, and lets a match end inside a cluster, which it then takes whole. So the last letter typed also
   * finds that letter with more marks, even one that a fold keeps. A lone jamo such as `ㅎ` needs `looseFold` too.
   * Default `false`.
   */
  readonly partial?: boolean | undefined;
  /**
   * A match must start and end at one of these boundaries, such as `words`, or at an end of the text. `spaces` and
   * `wordEnds` do not serve, since each lies on only one side of a word. Each match that is refused costs the
   * pattern's length again.
   */
  readonly whole?: Boundary | undefined;
  /**
   * Widens a match until no edge parts two letters that join, as in Arabic, since WebKit draws a word apart at the
   * edge of an element. Default `false`.
   */
  readonly keepJoined?: boolean | undefined;
}

export const HIGHLIGHT_KEYS: readonly string[] = /* @__PURE__ */ ["partial", "whole", "keepJoined"].concat(
  MATCH_KEYS,
);

/** Gives one match after another, in the order of their starts. It is not called again once it has given `undefined`. */
export type Matches = () => Hit | undefined;

/** What the terms of one search share. */
interface Conditions {
  readonly from: number;
  readonly whole: PreferredCuts | undefined;
  readonly fold: Fold | undefined;
}

/** Whether a match starts and ends at a cut of `whole`, or at the end of the text. */
function isWhole({ start, end }: Hit, whole: PreferredCuts, text: string): boolean {
  return whole.atOrBefore(start) === start && (end === text.length || whole.atOrBefore(end) === end);
}

/** Where to look again after a refused match. A merged run of spaces is passed whole, or each of them would read the rest. */
function afterRefusal(clusters: ClusterBoundaries, start: number, fold: Fold | undefined): number {
  const end = clusterEnd(clusters.text, start);
  return fold?.mergesSpaces && fold(clusters.text.slice(start, end)) === " "
    ? endOfSpaces(clusters, fold, end)
    : end;
}

/** The matches of one term that are whole and not empty. */
function matchesOf(term: Matcher, { from, whole, fold }: Conditions): Matches {
  const { clusters } = term;
  let next = from;
  return () => {
    let hit = term.next(next);
    while (hit && hit.start < clusters.text.length) {
      next = hit.end;
      if (hit.start < hit.end && (!whole || isWhole(hit, whole, clusters.text))) return hit;
      hit = term.next(afterRefusal(clusters, hit.start, fold));
    }
    return undefined;
  };
}

/** Each term is searched for as if it were alone, and only as far as its next match. */
function unionOf(matchers: readonly Matcher[], conditions: Conditions): Matches {
  const terms = matchers.map((term) => matchesOf(term, conditions));
  const upcoming = terms.map((term) => term());
  let last = -1;
  return () => {
    if (last >= 0) upcoming[last] = terms[last]();
    const hit = upcoming.reduce((one, other) => firstOf(one, other), undefined);
    last = upcoming.indexOf(hit);
    return hit;
  };
}

/** It does not walk again over what it has covered, so a long word of many matches takes linear time. */
function keepingJoined(matches: Matches, clusters: ClusterBoundaries, from: number): Matches {
  const toUnjoinedEdge = unjoinedEdgesOf(clusters);
  let covered = from;
  return () => {
    const hit = matches();
    if (!hit) return hit;
    const start = toUnjoinedEdge(hit.start, Math.min(hit.start, covered));
    if (hit.end > covered) covered = toUnjoinedEdge(hit.end, clusters.text.length);
    return { start, end: covered };
  };
}

export function toMatches(text: string, pattern: Pattern, options: HighlightOptions, from = 0): Matches {
  const isPartial = toFlag(options.partial, "partial");
  if (isPartial && (typeof pattern === "function" || isRegExp(pattern)))
    refuse(TypeError, "partial", "left out with a RegExp or a function", isPartial);
  const boundary = toBoundary(options.whole, "whole");
  const whole = boundary && new PreferredCuts(text, boundary);
  const clusters = new ClusterBoundaries(text);
  const keys = toKeys(options, isPartial);
  // An empty search box is common, and its pattern would be tried at every boundary.
  const conditions = { from: pattern === "" ? text.length : from, whole, fold: keys?.fold };
  const matches = Array.isArray(pattern)
    ? unionOf(literalMatchers(clusters, pattern, keys), conditions)
    : matchesOf(toMatcher(clusters, pattern, options, keys), conditions);
  return toFlag(options.keepJoined, "keepJoined") ? keepingJoined(matches, clusters, from) : matches;
}
