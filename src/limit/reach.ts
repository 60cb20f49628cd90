// How far a text gets before one of its units runs out.

import type { Unit } from "../measure/unit.ts";
import { sizeBetween, walk } from "../measure/walk.ts";
import { largestSize, type WidthRule } from "../measure/width-rule.ts";

/** The most allowed in one unit. */
export interface Cap {
  readonly unit: Unit;
  readonly most: number;
}

export interface Caps {
  readonly caps: readonly Cap[];
  readonly rule: WidthRule;
}

/** Several units take turns on ever longer starts, from this many code units, so that none reads much further than the tightest. */
const FIRST_TURN = 256;

export interface Reach {
  /** The furthest boundary up to which the text fits beside the marker, or else the start. */
  readonly reached: number;
  /** Whether the text is too long even without the marker. */
  readonly isOver: boolean;
  /** If it is too long: whether a bidi control was met, before `reached` or soon after. */
  readonly hasBidi: boolean;
}

/** One walk for each unit finds both whether the text from `start` to `end` must be cut, and where. */
export function reach(text: string, start: number, end: number, { caps, rule }: Caps, marker = ""): Reach {
  for (let length = caps.length > 1 ? FIRST_TURN : end - start; ; length *= 4) {
    const last = Math.min(end, start + length);
    let reached = last;
    let isOver = false;
    let hasBidi = false;
    for (let index = 0; index < caps.length; index++) {
      const { unit, most } = caps[index];
      const reserved = marker === "" ? 0 : sizeBetween(marker, 0, marker.length, unit, rule);
      // Once the text is known to be too long, a further unit matters only before the cut.
      const to: number = isOver ? reached : last;
      if (largestSize(to - start, unit, rule) + reserved <= most) continue;
      const walked = walk(text, start, to, unit, rule, most, most - reserved);
      reached = Math.min(reached, walked.reached);
      hasBidi ||= walked.hasBidi;
      // A turn may end inside a cluster, whose width can yet fall.
      isOver ||= walked.size > most && (walked.stop < last || last === end);
    }
    if (isOver || last === end) return { reached, isOver, hasBidi };
  }
}

export function exceeds(text: string, caps: Caps): boolean {
  for (let index = 0; index < caps.caps.length; index++) {
    const { unit, most } = caps.caps[index];
    // No code unit takes less than one of these, so the length tells without a walk.
    if ((unit === "codeUnits" || unit === "bytes") && text.length > most) return true;
  }
  return reach(text, 0, text.length, caps).isOver;
}

/** The smallest of the caps, as a first guess at how many code units fit. `Infinity` if there is none. */
export function leastCap({ caps }: Caps): number {
  return caps.reduce((least, { most }) => Math.min(least, most), Infinity);
}
