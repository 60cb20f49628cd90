// Measures only what an edit changed. To measure 100 kB afresh takes about a millisecond, and a keystroke would do so twice.
// A property holds this to the answers of the rule itself.

import { ClusterBoundaries } from "../cluster/cluster-boundaries.ts";
import { sharedEnds } from "../forms/insertion.ts";
import { toTerms } from "../forms/rule.ts";
import type { LengthRule } from "../validate/length-rule-types.ts";

/** Gives what a text leaves of each demand in `max`, or `undefined` if it has no room. */
export type Tally = (text: string) => readonly number[] | undefined;

/** The whole clusters in which two texts differ: first those of `old`, then those of `next`. */
function differingParts(old: string, next: string): string[] {
  const both = [old, next].map((text) => new ClusterBoundaries(text));
  let { head, tail } = sharedEnds(old, next);
  while (!both.every((clusters) => clusters.has(head))) head--;
  tail = Math.min(tail, old.length - head, next.length - head);
  while (!both.every((clusters) => clusters.has(clusters.text.length - tail))) tail--;
  return both.map(({ text }) => text.slice(head, text.length - tail));
}

/** A tally, if the rule's sizes add up cluster by cluster. Columns do not, because of tabs, and a caller's function may not. */
export function createTally(rule: LengthRule): Tally | undefined {
  const { minima, maxima, asSubmitted } = toTerms(rule);
  if ([...minima, ...maxima].some(({ isCustom, unit }) => isCustom || unit === "width")) return undefined;

  // Always a text that has room, so only the new part of another can hold a lone surrogate or an overlong cluster.
  let last = { text: "", left: maxima.map(({ limit }) => limit) };
  return (text) => {
    if (text === last.text) return last.left;
    const [removed, added] = differingParts(last.text, text);
    if (!rule.limit(added)) return undefined;
    const left = maxima.map(
      ({ size }, index) => last.left[index] + size(asSubmitted(removed)) - size(asSubmitted(added)),
    );
    if (left.some((room) => room < 0)) return undefined;
    last = { text, left };
    return left;
  };
}
