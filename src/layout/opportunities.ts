// Where the lines of one paragraph may end.

import type { ClusterBoundaries } from "../cluster/cluster-boundaries.ts";
import { isBreakingSpace } from "../cluster/white-space.ts";
import { PreferredCuts } from "../cut/boundary.ts";
import { advance } from "../data/automaton.ts";
import { BREAK, HOLD, HOLDING, RELEASE, ROW_SHIFT } from "../data/step.ts";
import { codePointAt, splitsPair, stepBack, unitAt } from "../data/utf16.ts";
import { lineAutomaton } from "../segment/line-automaton.ts";
import type { Layout } from "./line.ts";

/** For each class, whether the state after it depends on the state before. After a letter or an ideograph it does not. */
const remembers: boolean[] = [];

/** Whether the rules of UAX #14 allow a break between two code points. */
function mayBreak(before: number, after: number): boolean {
  const automaton = lineAutomaton();
  // A caller's boundary may well be at one of these, in a path or a URL.
  const isSeparator = /[$%+/\\|-]/.test(String.fromCodePoint(before, after));
  return isSeparator || (advance(automaton, advance(automaton, 0, before), after) & (BREAK | HOLD)) > 0;
}

/**
 * Gives a function that finds the last place inside the paragraph, up to `to`, where the line at `start` may end; `start` or less if there is
 * none. `start` must not go back from call to call. It reads only near `to`, which spares most of the text.
 */
export function findOpportunities(
  clusters: ClusterBoundaries,
  { boundary, breakAt }: Layout,
): (start: number, to: number) => number {
  const IDEOGRAPH = 0x4e00;
  const { text } = clusters;
  const instead = breakAt && new PreferredCuts(text, breakAt);
  const usual = instead ? (_: number, to: number) => instead.atOrBefore(to) : byRules(clusters);
  if (!boundary) return usual;
  const further = new PreferredCuts(text, boundary);
  return (start, to) => {
    const found = usual(start, to);
    // A further cut counts if what stands on either side could be parted from an ideograph, as punctuation cannot.
    for (
      let end = 0, cut = further.atOrBefore(to);
      cut > Math.max(start, found);
      cut = further.atOrBefore(end - 1)
    ) {
      let next = cut;
      for (end = cut; end > 1 && isBreakingSpace(unitAt(text, end - 1)); ) end--;
      while (next < text.length - 1 && isBreakingSpace(unitAt(text, next))) next++;
      if (
        mayBreak(codePointAt(text, stepBack(text, end)), IDEOGRAPH) &&
        mayBreak(IDEOGRAPH, codePointAt(text, next))
      )
        return cut;
    }
    return found;
  };
}

function byRules(clusters: ClusterBoundaries): (start: number, to: number) => number {
  const { text } = clusters;
  const length = text.length;
  const { classes, steps, columns } = lineAutomaton();
  if (remembers.length === 0) {
    steps.forEach((step, index) => {
      remembers[index % columns] ||= (step ^ steps[index % columns]) >= HOLDING;
    });
  }
  // A place that no later line starts before, and the step there.
  let known = 0;
  let knownStep = 0;

  return (start, to) => {
    let found = 0;
    // Each round reads from a character that the state before does not matter to, or else from the known place.
    for (let last = to; found === 0 && last > start; ) {
      let offset = Math.max(known, last - 3);
      while (offset > known && (remembers[classes[codePointAt(text, offset)]] || splitsPair(text, offset)))
        offset--;
      const from = offset;
      for (
        let step = offset > known ? 0 : knownStep, held = 0;
        offset <= length && (offset <= last || (step & HOLDING && held <= last));
      ) {
        if (offset <= start) {
          known = offset;
          knownStep = step;
        }
        const codePoint = offset < length ? codePointAt(text, offset) : 0;
        step = steps[(step >> ROW_SHIFT) + (offset < length ? classes[codePoint] : columns - 1)];
        if (step & RELEASE && held > from && held <= last && clusters.has(held)) found = held;
        if (step & HOLD) held = offset;
        if (step & BREAK && offset > from && offset <= last && offset < length && clusters.has(offset))
          found = offset;
        offset += codePoint > 0xffff ? 2 : 1;
      }
      last = from;
    }
    return found;
  };
}
