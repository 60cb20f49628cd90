// Finds how much fits when the limit can only be asked about whole candidates.

import { skipClusters } from "../cluster/clusters.ts";
import type { Bounds } from "./limit.ts";
import { reach } from "./reach.ts";

/**
 * Goes as far from `origin` as `accepts` allows, with O(log n) questions, and reads at most about twice as far as it gets.
 * `move` gives `undefined` where it cannot go at all. The result was accepted, unless it is `origin`.
 */
export function gallop<T>(
  origin: T,
  move: (from: T, steps: number) => T | undefined,
  accepts: (at: T) => boolean,
): T {
  let best = origin;
  let isGrowing = true;
  for (let steps = 1; steps >= 1; steps = isGrowing ? steps * 2 : steps / 2) {
    const candidate = move(best, steps);
    if (candidate !== undefined && accepts(candidate)) best = candidate;
    else isGrowing = false;
  }
  return best;
}

/**
 * The furthest boundary up to `end` such that `prefix`, which has no tab, and the text from `start` to there fit.
 * `start` if there is none.
 */
export function fittingEnd(text: string, start: number, end: number, bounds: Bounds, prefix = ""): number {
  const { accepts } = bounds;
  if (!accepts) return reach(text, start, end, bounds, prefix).reached;
  return gallop(
    start,
    (from, steps) => (from < end ? Math.min(end, skipClusters(text, from, steps)) : undefined),
    (to) => reach(text, start, to, bounds, prefix).reached === to && accepts(prefix + text.slice(start, to)),
  );
}
