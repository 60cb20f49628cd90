// Finds the longest text that fits, in few layouts.

import { gallop } from "../limit/search.ts";
import { type Parts, plain, textOf } from "./parts.ts";
import type { Turns } from "./schedule.ts";
import type { View } from "./view.ts";

/** From this share of the whole text on, all of it may fit after all: tall glyphs make lines seem more. */
export const MAY_FIT = 0.5;

/** How many counts in a row one layout tries, once the first guess has missed. */
const RUN = 6;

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
 * Gives a candidate that fits, where that of one more grapheme does not. That of `total` is the whole text.
 * Starts and ends in a turn to read.
 */
export function* search(
  view: View,
  room: number,
  total: number,
  candidate: (graphemes: number) => Parts,
): Turns<Parts> {
  const share = view.readShare(room);
  if (!(share < 1)) return candidate(total);

  const made = [plain("")];
  const partsAt = (count: number) => (made[count] ??= candidate(count));
  const textAt = (count: number) => textOf(partsAt(count));
  const estimate = view.readEstimate(room);
  let guess = edgeNear(Math.ceil(total * share), total, (count) => estimate.load(textAt(count)) <= 1);

  if (estimate.readProves && guess < total) {
    yield;
    view.show(partsAt(guess));
    yield;
    if (estimate.readProves(textAt(guess), textAt(guess + 1))) return partsAt(guess);
  }

  // Where a cut retreats to a word, many counts give one candidate.
  const loads = new Map([["", 0]]);
  let fitting = 0;
  let tooMany = total + 1;

  for (let stride = 1; tooMany - fitting > 1; stride *= 4) {
    const first = guess + RUN - 1 > fitting && guess < tooMany ? guess : (fitting + tooMany) >> 1;
    // A right guess is proved in one round, by the next count. One that is a little out takes two.
    const run = Array.from({ length: stride > 1 ? RUN : 2 }, (_, step) => first + step).filter(
      (count) => count > fitting && count < tooMany,
    );
    const wanted = share < MAY_FIT ? run : [...run, total];
    const unmeasured = () => wanted.filter((count) => !loads.has(textAt(count)));
    for (let asked = unmeasured(); asked.length > 0; asked = unmeasured()) {
      yield;
      view.propose(asked.map(partsAt));
      yield;
      for (const [index, load] of view.readLoads(room).entries()) loads.set(textAt(asked[index]), load);
    }
    // With a long ellipsis, the whole can fit where less of it does not.
    if (share >= MAY_FIT && (loads.get(textAt(total)) as number) <= 1) return partsAt(total);

    // In proportion, but by a growing stride at least, so that uneven text cannot make it crawl.
    for (const count of run) {
      const load = loads.get(textAt(count)) as number;
      if (!(load <= 1)) {
        tooMany = count;
        guess = count - RUN - stride + 1;
        break;
      }
      fitting = count;
      guess = Math.max(Math.floor(count / Math.max(load, 0.25)) - RUN / 2, count + stride);
    }
  }
  return partsAt(fitting);
}
