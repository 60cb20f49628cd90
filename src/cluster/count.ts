// Counts clusters. Every `start` and `end` here is a cluster boundary.

import { toText } from "../arguments.ts";
import type { Automaton } from "../data/automaton.ts";
import { FIRST_CLINGING } from "../data/grapheme.gen.ts";
import { BREAK, ROW_SHIFT } from "../data/step.ts";
import type { TextLike } from "../text-like.ts";
import { graphemeAutomaton, isPlain } from "./clusters.ts";

/** In a closure the tables are constants to V8, which makes each step a fifth faster. */
function createCounter({ classes, steps }: Automaton): typeof countClustersBetween {
  /** In less, leaving a second loop costs more than it saves. */
  const SHORTEST_BY_FOURS = 16;
  /** Negative for a code unit that stands alone, so that one test of the sign can serve for several. */
  const signAt = (text: string, offset: number): number =>
    classes[String.prototype.charCodeAt.call(text, offset)] - FIRST_CLINGING;

  return (text, start, end) => {
    let offset = start;
    // Until something clings, no step waits for the last one. Four at a time take a fifth less again.
    while (
      offset + SHORTEST_BY_FOURS <= end &&
      (signAt(text, offset) &
        signAt(text, offset + 1) &
        signAt(text, offset + 2) &
        signAt(text, offset + 3)) <
        0
    )
      offset += 4;
    while (offset < end && signAt(text, offset) < 0) offset++;
    if (offset === end) return end - start;
    if (offset > start) offset--;

    let count = offset - start;
    for (let step = 0; offset < end; ) {
      const codePoint = String.prototype.codePointAt.call(text, offset) as number;
      step = steps[(step >> ROW_SHIFT) + classes[codePoint]];
      // Added, not tested: in Indic text a branch here cannot be predicted.
      count += step & BREAK;
      offset += codePoint > 0xffff ? 2 : 1;
    }
    return count;
  };
}

let counter: typeof countClustersBetween | undefined;

export function countClustersBetween(text: string, start: number, end: number): number {
  counter ??= createCounter(graphemeAutomaton());
  return counter(text, start, end);
}

export function countClusters(text: string): number {
  return isPlain(text) ? text.length : countClustersBetween(text, 0, text.length);
}

/**
 * The number of characters as a reader counts them: extended grapheme clusters. Allocates nothing.
 *
 * @example
 * countGraphemes("👨‍👩‍👧 café"); // => 6
 *
 * @group Count and measure
 */
export function countGraphemes(text: TextLike): number {
  return countClusters(toText(text, "text"));
}
