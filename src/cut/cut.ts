// Finds the cut that keeps the most: by adding sizes up where a limit allows that, and otherwise by a search.
// In the middle, both give the two ends a cluster each by turns, until one is stuck. Something is always removed.

import type { ClusterBoundaries } from "../cluster/cluster-boundaries.ts";
import { clusterEnd, skipClusters } from "../cluster/clusters.ts";
import type { Room } from "../limit/room.ts";
import { gallop } from "../limit/search.ts";
import type { Position } from "./style.ts";

/** The text before `head` and the text from `tail` on are kept. */
export interface Cut {
  readonly head: number;
  readonly tail: number;
}

/** Asks O(log n) questions. */
export function searchCut(
  clusters: ClusterBoundaries,
  position: Position,
  accepts: (cut: Cut) => boolean,
): Cut {
  const grow = (origin: Cut, atHead: number, atTail: number) =>
    gallop(
      origin,
      (from, steps) => {
        const head = skipClusters(clusters.text, from.head, atHead * steps);
        const tail = clusters.skipBack(from.tail, atTail * steps);
        return head < tail ? { head, tail } : undefined;
      },
      accepts,
    );
  const nothing = { head: 0, tail: clusters.text.length };
  if (position !== "middle") return position === "end" ? grow(nothing, 1, 0) : grow(nothing, 0, 1);
  // Whole turns first. Then at most one end can go far: the start if the end is stuck, or else the end.
  return grow(grow(grow(nothing, 1, 1), 1, 0), 0, 1);
}

/** Keeps cluster after cluster, for as long as `room` has room for them. */
export function fillRoom(clusters: ClusterBoundaries, position: Position, room: Room): Cut {
  const { text } = clusters;
  let head = 0;
  let tail = text.length;
  for (let headGrows = position !== "start", tailGrows = position !== "end"; headGrows || tailGrows; ) {
    if (headGrows) {
      const end = clusterEnd(text, head);
      headGrows = end < tail && room.take(text, head, end);
      if (headGrows) head = end;
    }
    if (tailGrows) {
      const start = clusters.before(tail);
      tailGrows = start > head && room.take(text, start, tail);
      if (tailGrows) tail = start;
    }
  }
  return { head, tail };
}
