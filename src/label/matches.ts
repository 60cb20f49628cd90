// The matches of what someone typed, for `highlight` and `snippet`: in order, never empty, and perhaps overlapping.

import { toFlag } from "../arguments.ts";
import { ClusterBoundaries } from "../cluster/cluster-boundaries.ts";
import { clusterEnd } from "../cluster/clusters.ts";
import { type Boundary, PreferredCuts, toBoundary } from "../cut/boundary.ts";
import type { MatchOptions } from "../text/fold.ts";
import { toKeys, toPartialKeys } from "../text/keys.ts";
import { firstOf, type Hit, type Matcher } from "../text/matcher.ts";
import { type Pattern, toMatchers } from "../text/pattern.ts";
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
  /** Compares in NFD, and lets a match end inside a cluster, which it then takes whole. Default `false`. */
  readonly partial?: boolean | undefined;
  /**
   * A match must start and end at one of these boundaries, such as `words`, or at an end of the text. Each match that
   * is refused costs the pattern's length again.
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

/** Gives the matches of each term of a pattern as if it were searched for alone, in the order of their starts. */
export class Matches {
  readonly #clusters: ClusterBoundaries;
  readonly #terms: readonly Matcher[];
  readonly #whole: PreferredCuts | undefined;
  readonly #keepsJoined: boolean;
  /** The next match of each term. */
  readonly #upcoming: (Hit | undefined)[];
  #last: Hit | undefined;
  /** How far the matches given so far reach, once they are widened. */
  #covered: number;

  constructor(text: string, pattern: Pattern, options: HighlightOptions, from = 0) {
    const whole = toBoundary(options.whole, "whole");
    const isPartial = toFlag(options.partial, "partial");
    const keys = toKeys(options);
    this.#clusters = new ClusterBoundaries(text);
    this.#terms = toMatchers(this.#clusters, pattern, options, isPartial ? toPartialKeys(keys) : keys);
    this.#whole = whole && new PreferredCuts(text, whole);
    this.#keepsJoined = toFlag(options.keepJoined, "keepJoined");
    this.#covered = from;
    // An empty search box is common, and its pattern would be tried at every boundary.
    this.#upcoming = pattern === "" ? [] : this.#terms.map((term) => this.#find(term, from));
  }

  next(): Hit | undefined {
    const upcoming = this.#upcoming;
    // A term is searched on only when a further match is wanted.
    if (this.#last) {
      const index = upcoming.indexOf(this.#last);
      upcoming[index] = this.#find(this.#terms[index], this.#last.end);
    }
    const hit = firstOf(upcoming);
    this.#last = hit;
    return hit && this.#keepsJoined ? this.#widen(hit) : hit;
  }

  #find(term: Matcher, from: number): Hit | undefined {
    const { text } = this.#clusters;
    let hit = term.next(from);
    while (hit && (hit.start === hit.end || !this.#isEdge(hit.start) || !this.#isEdge(hit.end)))
      hit = hit.start < text.length ? term.next(clusterEnd(text, hit.start)) : undefined;
    return hit;
  }

  #isEdge(offset: number): boolean {
    return !this.#whole || offset === this.#clusters.text.length || this.#whole.atOrBefore(offset) === offset;
  }

  /** It does not walk again over what is covered, so a long word of many matches takes linear time. */
  #widen({ start, end }: Hit): Hit {
    const covered = this.#covered;
    if (end > covered) this.#covered = toUnjoinedEdge(this.#clusters, end, this.#clusters.text.length);
    return { start: toUnjoinedEdge(this.#clusters, start, Math.min(start, covered)), end: this.#covered };
  }
}
