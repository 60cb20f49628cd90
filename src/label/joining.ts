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

/** The place between two clusters that are drawn: it holds only transparent ones, if any. */
interface Gap {
  readonly start: number;
  readonly end: number;
  /** The far edges of the drawn clusters on its two sides. */
  readonly leftStart: number;
  readonly rightEnd: number;
  readonly isJoined: boolean;
}

function gapAt(clusters: ClusterBoundaries, edge: number): Gap {
  const { text } = clusters;
  const neighbour = (isAfter: boolean): [nearEdge: number, farEdge: number] => {
    let near = edge;
    while (near !== (isAfter ? text.length : 0)) {
      const far = isAfter ? clusters.after(near) : clusters.before(near);
      if (!isTransparent(text.substring(near, far))) return [near, far];
      near = far;
    }
    return [near, near];
  };
  const [start, leftStart] = neighbour(false);
  const [end, rightEnd] = neighbour(true);
  const isJoined = areDrawnJoined(text.slice(leftStart, start), text.slice(end, rightEnd));
  return { start, end, leftStart, rightEnd, isJoined };
}

/** Gives a function that moves the boundary `from` toward `stop`, until it parts no two letters that join. */
export function unjoinedEdgesOf(clusters: ClusterBoundaries): (from: number, stop: number) => number {
  // The last gap is kept, or each match inside a long one would read all of it.
  let gap: Gap | undefined;
  return (from, stop) => {
    let edge = from;
    while (edge !== stop) {
      if (!gap || edge < gap.start || edge > gap.end) gap = gapAt(clusters, edge);
      if (!gap.isJoined) break;
      edge = stop > from ? Math.min(gap.rightEnd, stop) : Math.max(gap.leftStart, stop);
    }
    return edge;
  };
}
