// Finds the longest text that fits, in few layouts.

import { gallop } from "../limit/search.ts";
import { type Parts, plain, textOf } from "./parts.ts";
import type { Turns } from "./schedule.ts";
import type { View } from "./view.ts";

/** A count up to `total` that is accepted where the next is not, or 0. It is quick if that is near `start`. */
function edgeNear(start: number, total: number, accepts: (count: number) => boolean): number {
  const goesUp = accepts(start);
  const move = (from: number, steps: number) => {
    const to = goesUp ? from + steps : from - steps;
    return to > 0 && to <= total ? to : undefined;
  };
  const last = gallop(start, move, (count) => accepts(count) === goesUp);
  return goesUp ? last : last - 1;
}

/**
 * Gives a candidate that fits, where the one with a grapheme more does not. `candidate(total)` is the whole text.
 * Starts and ends in a turn to read.
 */
export function* search(
  view: View,
  room: number,
  gauge: number,
  total: number,
  candidate: (graphemes: number) => Parts,
): Turns<Parts> {
  const estimate = view.readEstimate(room, gauge);
  if (!estimate) return candidate(total);
  const { share, mayWholeFit, excessOf, proofOf } = estimate;

  const made = [plain("")];
  const partsAt = (count: number) => (made[count] ??= candidate(count));
  const textAt = (count: number) => textOf(partsAt(count));
  const excesses: number[] = [];
  const excessAt = (count: number) => (excesses[count] ??= excessOf(textAt(count)));
  let guess = edgeNear(Math.floor(total * share), total, (count) => excessAt(count) <= 0);

  const readProof = guess < total && proofOf?.(excessAt(guess), excessAt(guess + 1));
  if (readProof) {
    yield;
    view.show(partsAt(guess));
    yield;
    if (readProof()) return partsAt(guess);
  }

  // Where a cut retreats to a word, many counts give one candidate.
  const verdicts = new Map([["", true]]);
  const fits = (count: number) => verdicts.get(textAt(count));
  let fitting = 0;
  let tooMany = total + 1;

  for (let stride = 2; tooMany - fitting > 1; stride *= 4) {
    const isGuessOpen = guess + 2 > fitting && guess <= tooMany;
    const near = isGuessOpen ? guess : (fitting + tooMany) >> 1;
    // With its neighbours, a guess that is out by one costs no further layout.
    const run = [near - 1, near, near + 1, near + 2].filter((count) => count > fitting && count < tooMany);
    const wanted = mayWholeFit ? [...run, total] : run;
    const unmeasured = () => wanted.filter((count) => fits(count) === undefined);
    for (let asked = unmeasured(); asked.length > 0; asked = unmeasured()) {
      yield;
      view.propose(asked.map(partsAt));
      yield;
      for (const [index, verdict] of view.readFits(room).entries())
        verdicts.set(textAt(asked[index]), verdict);
    }
    // With a long ellipsis, the whole can fit where less of it does not.
    if (fits(total)) return partsAt(total);

    // The stride grows, so that a guess that is far out cannot make it crawl.
    for (const count of run) {
      if (fits(count)) {
        fitting = count;
        guess = count + stride;
      } else {
        tooMany = count;
        guess = count - stride - 1;
        break;
      }
    }
  }
  return partsAt(fitting);
}
