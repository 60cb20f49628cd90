// Lets a cut at the end read only the start of its markup, so that a huge text costs what a short one does.

import { ClusterBoundaries } from "../cluster/cluster-boundaries.ts";
import { skipClusters } from "../cluster/clusters.ts";
import type { Bounds } from "../limit/limit.ts";
import { fittingEnd } from "../limit/search.ts";

/** Whether a text that starts with `start` is surely over `bounds`, and has the next `spare` clusters past them in `start`. */
export function isEnough(start: string, bounds: Bounds, spare = 0): boolean {
  // The last cluster may be cut short, and so may the one before, if the last is half of a surrogate pair.
  return skipClusters(start, fittingEnd(start, 0, start.length, bounds), spare + 2) < start.length;
}

/** The clusters of `start` that nothing after it can change. */
export function certainStart(start: string): string {
  return start.slice(0, new ClusterBoundaries(start).skipBack(start.length, 2));
}
