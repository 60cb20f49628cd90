// Finds the longest text that fits, in few layouts.

import { countClusters } from "../cluster/clusters.ts";
import type { Turns } from "./schedule.ts";
import type { View } from "./view.ts";

/** Gives a text that fits, where that of one more grapheme does not. Starts and ends in a turn to read. */
export function* search(
  view: View,
  room: number,
  text: string,
  shorten: (graphemes: number) => string,
): Turns<string> {
  const total = countClusters(text);
  // Where a cut retreats to a word, many counts give one candidate.
  const loads = new Map<string, number>();
  let best = "";
  let fitting = 0;
  let tooMany = total + 1;
  let guess = total * view.readShare();

  for (let stride = 0.25; tooMany - fitting > 1; stride *= 4) {
    let count = Math.max(1, Math.min(total, Math.floor(guess)));
    if (!(count > fitting && count < tooMany)) count = (fitting + tooMany) >> 1;

    yield;
    const candidate = count < total ? shorten(count) : text;
    if (!loads.has(candidate)) view.propose(candidate);
    yield;
    const load = loads.get(candidate) ?? view.readLoad(room);
    loads.set(candidate, load);

    // In proportion, but by a growing stride at least, so that uneven text cannot make it crawl.
    if (load <= 1) {
      best = candidate;
      fitting = count;
      guess = Math.max(count / Math.max(load, 0.25), count + Math.ceil(stride));
    } else {
      tooMany = count;
      guess = Math.min(count / load, count - Math.ceil(stride));
    }
  }
  return best;
}
