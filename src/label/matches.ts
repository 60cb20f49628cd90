// The matches of what someone typed, for `highlight` and `snippet`: in order, never empty, and perhaps overlapping.

import { refuse, toFlag } from "../arguments.ts";
import { ClusterBoundaries } from "../cluster/cluster-boundaries.ts";
import { clusterEnd } from "../cluster/clusters.ts";
import { type Boundary, PreferredCuts, toBoundary } from "../cut/boundary.ts";
import type { MatchOptions } from "../text/fold.ts";
import { firstOf, type Hit, type Matcher } from "../text/matcher.ts";
import { isRegExp, type Pattern, toMatchers } from "../text/pattern.ts";
import { recallKeys } from "../text/remembered-fold.ts";
import { toUnjoinedEdge } from "./joining.ts";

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

/** Spelled out, because a spread would run at import and stay in every bundle. */
export const HIGHLIGHT_KEYS: readonly (keyof HighlightOptions)[] = [
  "fold",
  "partial",
  "whole",
  "keepJoined",
  "ignoreCase",
  "ignoreAccents",
  "canonical",
  "locale",
];

/** Gives one match after another, in the order of their starts. It is not called again once it has given `undefined`. */
export type Matches = () => Hit | undefined;

/** The matches of one term that are not empty, and start and end at a cut of `whole` or at the end of the text. */
function matchesOf(term: Matcher, text: string, from: number, whole: PreferredCuts | undefined): Matches {
  let next = from;
  return () => {
    for (
      let hit = term.next(next);
      hit && hit.start < text.length;
      hit = term.next(clusterEnd(text, hit.start))
    ) {
      const { start, end } = hit;
      next = end;
      if (
        start < end &&
        (!whole ||
          (whole.atOrBefore(start) === start && (end === text.length || whole.atOrBefore(end) === end)))
      )
        return hit;
    }
    return undefined;
  };
}

/** Each term is searched for as if it were alone, and only as far as its next match. */
function unionOf(
  matchers: readonly Matcher[],
  text: string,
  from: number,
  whole: PreferredCuts | undefined,
): Matches {
  const terms = matchers.map((term) => matchesOf(term, text, from, whole));
  const upcoming = terms.map((term) => term());
  let last = -1;
  return () => {
    if (last >= 0) upcoming[last] = terms[last]();
    const hit = firstOf(upcoming);
    last = upcoming.indexOf(hit);
    return hit;
  };
}

/** It does not walk again over what it has covered, so a long word of many matches takes linear time. */
function keepingJoined(matches: Matches, clusters: ClusterBoundaries, from: number): Matches {
  let covered = from;
  return () => {
    const hit = matches();
    if (!hit) return hit;
    const start = toUnjoinedEdge(clusters, hit.start, Math.min(hit.start, covered));
    if (hit.end > covered) covered = toUnjoinedEdge(clusters, hit.end, clusters.text.length);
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
  const terms = toMatchers(clusters, pattern, options, recallKeys(options, isPartial));
  // An empty search box is common, and its pattern would be tried at every boundary.
  const start = pattern === "" ? text.length : from;
  const matches =
    terms.length === 1 ? matchesOf(terms[0], text, start, whole) : unionOf(terms, text, from, whole);
  return toFlag(options.keepJoined, "keepJoined") ? keepingJoined(matches, clusters, from) : matches;
}
