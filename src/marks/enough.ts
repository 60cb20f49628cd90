// Lets a cut at the end read only the start of its markup, so that a huge text costs what a short one does.

import { ClusterBoundaries } from "../cluster/cluster-boundaries.ts";

/**
 * The clusters of `start` that nothing after it can change. If they are over a limit that adds up, so is the whole
 * text, and its cut is theirs.
 */
export function certainStart(start: string): string {
  // The last cluster may be cut short, and so may the one before, if the last is half of a surrogate pair.
  return start.slice(0, new ClusterBoundaries(start).skipBack(start.length, 2));
}
