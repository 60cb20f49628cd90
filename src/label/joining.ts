// Letters that join their neighbours, as in Arabic.

import type { ClusterBoundaries } from "../cluster/cluster-boundaries.ts";
import { isTrimmedAt } from "../cluster/white-space.ts";
import { isBlank } from "../data/blank.ts";
import { JOINS_NEXT, JOINS_PREVIOUS } from "../data/labels.gen.ts";
import { flagsOf } from "./name-flags.ts";

export const NON_JOINER = "\u200c";
const JOINER = "\u200d";

/** Whether two clusters are drawn joined when they stand side by side. */
export function areDrawnJoined(left: string, right: string): boolean {
  const reachesOut = left.endsWith(JOINER) || (flagsOf(left) & JOINS_NEXT && !left.includes(NON_JOINER));
  return Boolean(reachesOut && flagsOf(right) & JOINS_PREVIOUS);
}

/** Letters join across an invisible format character, such as a direction mark. A control or a space parts them. */
const isTransparent = (cluster: string): boolean =>
  cluster >= "\xad" && isBlank(cluster) && !isTrimmedAt(cluster, 0) && !/[\u200c\u2066-\u2069]/.test(cluster);

/** Moves the boundary `from` toward `stop` until it parts no two letters that join. */
export function toUnjoinedEdge(clusters: ClusterBoundaries, from: number, stop: number): number {
  const { text } = clusters;
  /** The nearest cluster that is drawn on one side of a boundary, and its far edge. */
  const neighbour = (edge: number, isAfter: boolean): [cluster: string, farEdge: number] => {
    for (let near = edge; near !== (isAfter ? text.length : 0); ) {
      const far = isAfter ? clusters.after(near) : clusters.before(near);
      const cluster = text.substring(near, far);
      if (!isTransparent(cluster)) return [cluster, far];
      near = far;
    }
    return ["", edge];
  };
  let edge = from;
  while (edge !== stop) {
    const [[left, start], [right, end]] = [neighbour(edge, false), neighbour(edge, true)];
    if (!areDrawnJoined(left, right)) break;
    edge = stop > from ? Math.min(end, stop) : Math.max(start, stop);
  }
  return edge;
}
