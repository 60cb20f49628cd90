// The one number that a counter shows.

import { isBranded } from "../arguments.ts";
import { ClusterBoundaries } from "../cluster/cluster-boundaries.ts";
import { clusterEnd } from "../cluster/clusters.ts";
import { countClustersBetween } from "../cluster/count.ts";
import type { Unit } from "../measure/unit.ts";
import { UNITS } from "../measure/units.ts";
import type { Demand } from "../validate/demands.ts";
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
export function countedDemand(rule: LengthRule): Demand | undefined {
  const { maxima } = toTerms(rule);
  return maxima.find(({ unit }) => !UNITS.includes(unit as Unit)) ?? maxima[0];
}

/** Where a text that is too long stops fitting. The search starts at `near`, if that cannot change its result. */
function overflowOffset(text: string, rule: LengthRule, near: number): number {
  const accepts = (cut: number) => rule.limit(text.slice(0, cut));
  // Only a caller's function can accept a text after it has refused a start of it.
  const hasOneAnswer = toTerms(rule).maxima.every(({ isCustom }) => !isCustom);
  const clusters = new ClusterBoundaries(text);
  let start = hasOneAnswer ? clusters.floor(Math.min(near, text.length - 1)) : 0;
  for (let steps = 1; start > 0 && !accepts(start); steps *= 2) start = clusters.skipBack(start, steps);
  return furthestCut(text, start, accepts);
}

/** `countdown`, which on a long text is quicker for knowing roughly where the overflow starts. */
export function countdownNear<Measure extends string>(
  rule: LengthRule<Measure>,
  value: unknown,
  near: number,
): Countdown<Measure> {
  const given = isBranded(value) ? value.text : value;
  const text = typeof given === "string" ? given : "";
  const demand = countedDemand(rule);
  const roomAfter = (part: string) =>
    demand ? demand.limit - demand.size(toTerms(rule).asSubmitted(part)) : Infinity;
  const left = roomAfter(text);
  const unit = (demand?.unit ?? "graphemes") as Unit | Measure;
  const ok = rule.test(value);
  if (ok || text === "" || rule.limit(text)) return { left, unit, overflowAt: text.length, ok };

  const overflowAt = overflowOffset(text, rule, near);
  const runsOutFirst = left < 0 && roomAfter(text.slice(0, clusterEnd(text, overflowAt))) < 0;
  if (runsOutFirst) return { left, unit, overflowAt, ok };
  return { left: -countClustersBetween(text, overflowAt, text.length), unit: "graphemes", overflowAt, ok };
}

/**
 * The one number that a counter shows: what remains of the first measure in `max`, or else of its first unit in the order
 * of `Unit`. Where another demand runs out first, such as bytes or the size of a cluster, it is minus the graphemes past
 * `overflowAt`. So a counter is never positive on a text that is too long, and deleting from the end never makes the overflow
 * larger. What is not text counts as `""`, and is not `ok`.
 *
 * @example
 * const post = lengthRule({ max: { graphemes: 10, bytes: 10 } });
 * countdown(post, "a👍🏽"); // => { left: 8, unit: "graphemes", overflowAt: 5, ok: true }
 * countdown(post, "a👍🏽👍🏽b"); // => { left: -2, unit: "graphemes", overflowAt: 5, ok: false }
 *
 * @group Fields
 */
export function countdown<Measure extends string>(
  rule: LengthRule<Measure>,
  value: unknown,
): Countdown<Measure> {
  return countdownNear(rule, value, 0);
}
