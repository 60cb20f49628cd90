// The one number that a counter shows.

import { ClusterBoundaries } from "../cluster/cluster-boundaries.ts";
import { clusterEnd } from "../cluster/clusters.ts";
import { countClustersBetween } from "../cluster/count.ts";
import { gallop } from "../limit/search.ts";
import type { Unit } from "../measure/unit.ts";
import { walk } from "../measure/walk.ts";
import { assess, textOf } from "../validate/assess.ts";
import type { Demand, Terms } from "../validate/demands.ts";
import type { LengthRule } from "../validate/length-rule-types.ts";
import { furthestCut } from "./apply-edit.ts";
import { toTerms } from "./rule.ts";

/**
 * What a counter shows for a value.
 *
 * @example
 * const state: Countdown = countdown(lengthRule({ min: 1, max: 5 }), "");
 * state; // => { left: 5, unit: "graphemes", overflowAt: 0, ok: false }
 *
 * @group Types
 */
export interface Countdown<Measure extends string = string> {
  /** The room that remains: negative exactly when the text does not fit, and `Infinity` with no `max`. */
  readonly left: number;
  /** What `left` counts. */
  readonly unit: Unit | Measure;
  /** The code unit offset where the text stops fitting, or its length if it fits. */
  readonly overflowAt: number;
  /** Whether the value passes the whole rule, `min` included. */
  readonly ok: boolean;
}

/** The demand that a counter counts down: the first measure in `max`, or else its first unit. */
export function countedDemand({ maxima }: Terms): Demand | undefined {
  return maxima.find(({ isMeasure }) => isMeasure) ?? maxima[0];
}

/** A caller's encoding is asked about no more letters than this. Beyond them, a letter is taken for a byte. */
const MOST_LETTERS_TRIED = 1 << 20;

/** How many plain letters, up to `most`, can follow a text that leaves `room` of a unit. */
function lettersLeft(text: string, demand: Demand, room: number, most: number, terms: Terms): number {
  const { letterSize, limit, size } = demand;
  if (letterSize !== undefined) return Math.min(most, Math.floor(room / letterSize));
  const sent = terms.asSubmitted(text);
  const fits = (count: number) => size(sent + "a".repeat(count)) <= limit;
  const tried = Math.min(most, MOST_LETTERS_TRIED);
  if (fits(tried)) return Math.min(most, Math.max(tried, Math.floor(room)));
  return gallop<number>(0, (count, steps) => (count + steps < tried ? count + steps : undefined), fits);
}

/** Where a text that is too long stops fitting. */
function overflowOffset(text: string, rule: LengthRule, { maxima }: Terms, sizes: readonly number[]): number {
  const accepts = (cut: number) => rule.limit(text.slice(0, cut));
  // A caller's function may accept a text after it has refused a start of it, so the search must be that of `truncate`.
  if (maxima.some(({ isCustom }) => isCustom)) return furthestCut(text, 0, accepts);
  // The walks know nothing of CRLF, long clusters or other encodings, so they only say where to start.
  const reached = maxima
    .filter(({ limit }, index) => sizes[index] > limit)
    .map(({ unit, limit, rule }) => walk(text, 0, text.length, unit as Unit, rule, limit, limit).reached);
  const clusters = new ClusterBoundaries(text);
  let start = clusters.floor(Math.min(text.length - 1, ...reached));
  for (let steps = 1; start > 0 && !accepts(start); steps *= 2) start = clusters.skipBack(start, steps);
  return furthestCut(text, start, accepts);
}

/**
 * The one number that a counter shows: what remains of the first measure in `max`, or else of its first unit in the order
 * of `Unit`. A unit's is never more than the plain letters that every other unit has room for.
 *
 * Once another demand has run out first, such as bytes or the size of a cluster, it is minus the graphemes past
 * `overflowAt`. So a counter is never positive on a text that is too long, and deleting from the end never makes the overflow
 * larger. What is not text counts as `""`, and is not `ok`.
 *
 * @example
 * const post = lengthRule({ max: { graphemes: 10, bytes: 12 } });
 * countdown(post, "é").left; // => 9
 * countdown(post, "a👍🏽"); // => { left: 3, unit: "graphemes", overflowAt: 5, ok: true }
 * countdown(post, "a👍🏽👍🏽b"); // => { left: -2, unit: "graphemes", overflowAt: 5, ok: false }
 *
 * @group Fields
 */
export function countdown<Measure extends string>(
  rule: LengthRule<Measure>,
  value: unknown,
): Countdown<Measure> {
  const terms = toTerms(rule);
  const { maxima } = terms;
  const given = textOf(value);
  const text = given ?? "";
  const counted = countedDemand(terms);
  const { sizes, findings } = assess(text, terms, counted?.limit);
  const unit = (counted?.unit ?? "graphemes") as Unit | Measure;
  let left = counted ? counted.limit - sizes[maxima.indexOf(counted)] : Infinity;

  if (findings.every(({ code }) => code === "too_short")) {
    // Where a unit is counted it is the first, and `max` names no measure.
    for (let index = 1; index < maxima.length && !counted?.isMeasure; index++)
      left = lettersLeft(text, maxima[index], maxima[index].limit - sizes[index], left, terms);
    return { left, unit, overflowAt: text.length, ok: given !== undefined && findings.length === 0 };
  }
  // An envelope may be too large by itself, and there is nothing to take away.
  if (text === "") return { left: Math.min(left, 0), unit, overflowAt: 0, ok: false };

  const overflowAt = overflowOffset(text, rule, terms, sizes);
  const firstTooLong = terms.asSubmitted(text.slice(0, clusterEnd(text, overflowAt)));
  const runsOutFirst = counted && left < 0 && counted.size(firstTooLong) > counted.limit;
  if (runsOutFirst) return { left, unit, overflowAt, ok: false };
  return {
    left: -countClustersBetween(text, overflowAt, text.length),
    unit: "graphemes",
    overflowAt,
    ok: false,
  };
}
