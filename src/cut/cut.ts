// Searches for the cut that keeps the most.

import { ClusterBoundaries } from "../cluster/cluster-boundaries.ts";
import { skipClusters } from "../cluster/clusters.ts";
import { gallop } from "../limit/search.ts";
import type { CutStyle } from "./style.ts";

/** The text before `head` and the text from `tail` on are kept. */
export interface Cut {
  readonly head: number;
  readonly tail: number;
}

/** Asks O(log n) questions. Something is always removed. */
export function longestCut(text: string, { position }: CutStyle, accepts: (cut: Cut) => boolean): Cut {
  const clusters = new ClusterBoundaries(text);
  const grow = (origin: Cut, atHead: number, atTail: number) =>
    gallop(
      origin,
      (from, steps) => {
        const head = skipClusters(text, from.head, atHead * steps);
        const tail = clusters.skipBack(from.tail, atTail * steps);
        return head < tail ? { head, tail } : undefined;
      },
      accepts,
    );
  const nothing = { head: 0, tail: text.length };
  if (position !== "middle") return position === "end" ? grow(nothing, 1, 0) : grow(nothing, 0, 1);
  // Whole turns first. Then at most one end can go far: the start if the end is stuck, or else the end.
  return grow(grow(grow(nothing, 1, 1), 1, 0), 0, 1);
}
