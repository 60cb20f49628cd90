// Where the lines of one paragraph may end.

import type { ClusterBoundaries } from "../cluster/cluster-boundaries.ts";
import { isBreakingSpace } from "../cluster/white-space.ts";
import { PreferredCuts } from "../cut/boundary.ts";
import { advance } from "../data/automaton.ts";
import { BREAK, HOLD, HOLDING, RELEASE, ROW_SHIFT } from "../data/step.ts";
import { codePointAt, splitsPair, stepBack, unitAt } from "../data/utf16.ts";
import { lineAutomaton } from "../segment/line-automaton.ts";
import type { Layout } from "./line.ts";

/** The last place inside the paragraph, up to `to`, where the line at `start` may end; `start` or less if there is none. */
export type Opportunities = (start: number, to: number) => number;

const IDEOGRAPH = 0x4e00;

/** Whether the rules of UAX #14 allow a break between two code points. */
function mayBreak(before: number, after: number): boolean {
  const automaton = lineAutomaton();
  // A caller's boundary may well be at one of these, in a path or a URL.
  const isSeparator = /[$%+/\\|-]/.test(String.fromCodePoint(before, after));
  return isSeparator || (advance(automaton, advance(automaton, 0, before), after) & (BREAK | HOLD)) > 0;
}

/** Whether what stands on either side of `cut`, past any spaces, could be parted from an ideograph. Punctuation cannot. */
function suitsPunctuation(text: string, end: number, cut: number): boolean {
  let next = cut;
  while (next < text.length - 1 && isBreakingSpace(unitAt(text, next))) next++;
  return (
    mayBreak(codePointAt(text, stepBack(text, end)), IDEOGRAPH) &&
    mayBreak(IDEOGRAPH, codePointAt(text, next))
  );
}

/** `start` must not go back from call to call. Each reads only near `to`, which spares most of the text. */
export function findOpportunities(clusters: ClusterBoundaries, { boundary, breakAt }: Layout): Opportunities {
  const { text } = clusters;
  const instead = breakAt && new PreferredCuts(text, breakAt);
  const usual: Opportunities = instead ? (_, to) => instead.atOrBefore(to) : byRules(clusters);
  if (!boundary) return usual;
  const further = new PreferredCuts(text, boundary);
  return (start, to) => {
    const found = usual(start, to);
    for (let cut = further.atOrBefore(to); cut > Math.max(start, found); ) {
      let end = cut;
      while (end > 1 && isBreakingSpace(unitAt(text, end - 1))) end--;
      if (suitsPunctuation(text, end, cut)) return cut;
      cut = further.atOrBefore(end - 1);
    }
    return found;
  };
}

let remembering: readonly boolean[] | undefined;

/** For each class, whether the state after it depends on the state before. After a letter or an ideograph it does not. */
function rememberingClasses(): readonly boolean[] {
  if (remembering) return remembering;
  const { steps, columns } = lineAutomaton();
  const remembers = new Array<boolean>(columns).fill(false);
  // The bits from HOLDING up are the next state.
  for (let index = 0; index < steps.length; index++)
    remembers[index % columns] ||= (steps[index] ^ steps[index % columns]) >= HOLDING;
  remembering = remembers;
  return remembers;
}

/** In code units: how much further back each round of the search sets out, at least. Most words are short. */
const ROUND = 3;

function byRules(clusters: ClusterBoundaries): Opportunities {
  const { text } = clusters;
  const length = text.length;
  const { classes, steps, columns } = lineAutomaton();
  const remembers = rememberingClasses();
  // A place that no later line starts before, and the step there.
  let known = 0;
  let knownStep = 0;

  /** The last break after `from` and up to `last`, or 0. It reads past `last` only to settle a break that is held. */
  const lastBreakBetween = (from: number, last: number, lineStart: number): number => {
    let found = 0;
    let step = from > known ? 0 : knownStep;
    for (
      let offset = from, held = 0;
      offset <= length && (offset <= last || (step & HOLDING && held <= last));
    ) {
      if (offset <= lineStart) {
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
    return found;
  };

  return (start, to) => {
    let found = 0;
    // Each round reads from a character that the state before does not matter to, or else from the known place.
    for (let last = to; found === 0 && last > start; ) {
      let from = Math.max(known, last - ROUND);
      while (from > known && (remembers[classes[codePointAt(text, from)]] || splitsPair(text, from))) from--;
      found = lastBreakBetween(from, last, start);
      last = from;
    }
    return found;
  };
}
