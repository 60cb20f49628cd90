// All that a rule asks about a text's clusters, from one walk.

import { graphemeAutomaton, isPlain } from "../cluster/clusters.ts";
import type { Automaton } from "../data/automaton.ts";
import { FIRST_CLINGING } from "../data/grapheme.gen.ts";
import { BREAK, ROW_SHIFT } from "../data/step.ts";

export interface Survey {
  readonly count: number;
  /** The code points of the longest cluster, or less if that is 1. */
  readonly longest: number;
  readonly isIllFormed: boolean;
}

/** The loop of `countClustersBetween`, with more to note. Asking each question apart took six times as long. */
function createWalker({ classes, steps }: Automaton): typeof survey {
  return (text, mostClusters, mostCodePoints) => {
    const length = text.length;
    // Whole numbers, since `Infinity` would have the loops compare floats.
    const most = Math.min(length, mostClusters) | 0;
    let offset = 0;
    while (offset < most && classes[String.prototype.charCodeAt.call(text, offset)] < FIRST_CLINGING)
      offset++;
    if (offset > 0) offset--;

    let count = offset;
    let longest = 0;
    let isIllFormed = false;
    for (let step = 0, run = 0; offset < length && count <= most; ) {
      const codePoint = String.prototype.codePointAt.call(text, offset) as number;
      step = steps[(step >> ROW_SHIFT) + classes[codePoint]];
      count += step & BREAK;
      // A break clears the run by a mask: in Indic text a branch here cannot be predicted.
      run = (run & ((step & BREAK) - 1)) + 1;
      if (run > longest) {
        longest = run;
        if (run > mostCodePoints) break;
      }
      if (codePoint >> 11 === 0xd800 >> 11) isIllFormed = true;
      offset += codePoint > 0xffff ? 2 : 1;
    }
    return { count, longest, isIllFormed };
  };
}

let walker: typeof survey | undefined;

/** Stops once there are more than `mostClusters`, or one has more than `mostCodePoints`. */
export function survey(text: string, mostClusters: number, mostCodePoints: number): Survey {
  // `isPlain` reads all of a text, so it is not asked about one that is far too long.
  if (text.length < 8 * mostClusters && isPlain(text))
    return { count: text.length, longest: 0, isIllFormed: false };
  walker ??= createWalker(graphemeAutomaton());
  return walker(text, mostClusters, mostCodePoints);
}
