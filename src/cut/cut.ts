// Decides which part of a text to remove so that the rest fits beside a marker.

import type { ClusterBoundaries } from "../cluster/cluster-boundaries.ts";
import { clusterEnd, skipClusters } from "../cluster/clusters.ts";
import type { Bounds } from "../limit/limit.ts";
import { gallop } from "../limit/search.ts";
import { emptyTally, spend } from "../measure/tally.ts";

/** The text before `head` and the text from `tail` on are kept. */
export interface Cut {
  readonly head: number;
  readonly tail: number;
}

export type Position = "end" | "start" | "middle";

/** For a limit whose sizes add up: takes one cluster at a time. The marker is known to fit, and the text not to. */
export function cutBySum(
  clusters: ClusterBoundaries,
  bounds: Bounds,
  marker: string,
  position: Position,
): Cut {
  const { text } = clusters;
  const used = emptyTally();
  spend(marker, 0, marker.length, bounds, used);
  let head = 0;
  let tail = text.length;
  if (position === "end") return { head: spend(text, 0, tail, bounds, used), tail };

  const take = (start: number, end: number) => spend(text, start, end, bounds, used) === end;
  for (let headGrows = position === "middle", tailGrows = true; headGrows || tailGrows; ) {
    if (headGrows) {
      const next = clusterEnd(text, head);
      headGrows = next < tail && take(head, next);
      if (headGrows) head = next;
    }
    if (tailGrows) {
      const previous = clusters.before(tail);
      tailGrows = previous > head && take(previous, tail);
      if (tailGrows) tail = previous;
    }
  }
  return { head, tail };
}

/** For any limit: asks about O(log n) whole candidates. */
export function cutBySearch(
  clusters: ClusterBoundaries,
  position: Position,
  accepts: (cut: Cut) => boolean,
): Cut {
  const { text } = clusters;
  const grow = (from: Cut, atHead: number, atTail: number): Cut | undefined => {
    const head = skipClusters(text, from.head, atHead);
    const tail = clusters.skipBack(from.tail, atTail);
    return head < tail ? { head, tail } : undefined;
  };
  const growHead = (from: Cut) => gallop(from, (cut, steps) => grow(cut, steps, 0), accepts);
  const growTail = (from: Cut) => gallop(from, (cut, steps) => grow(cut, 0, steps), accepts);

  const nothing = { head: 0, tail: text.length };
  if (position !== "middle") return position === "end" ? growHead(nothing) : growTail(nothing);
  // Whole turns first. Then at most one end can go far: the start if the end is stuck, or else the end.
  return growTail(growHead(gallop(nothing, (cut, steps) => grow(cut, steps, steps), accepts)));
}
