// Finds the cut that keeps the most: by adding sizes up where a limit allows that, and otherwise by a search.
// In the middle, both give the two ends a cluster each by turns, until one is stuck. Something is always removed.

import { ClusterBoundaries } from "../cluster/cluster-boundaries.ts";
import { clusterEnd, skipClusters } from "../cluster/clusters.ts";
import type { Cap, Caps } from "../limit/reach.ts";
import { gallop } from "../limit/search.ts";
import { sizeBetween } from "../measure/walk.ts";
import type { WidthRule } from "../measure/width-rule.ts";
import type { Position } from "./style.ts";

/** The text before `head` and the text from `tail` on are kept. */
export interface Cut {
  readonly head: number;
  readonly tail: number;
}

/** Asks O(log n) questions. */
export function searchCut(text: string, position: Position, accepts: (cut: Cut) => boolean): Cut {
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

/** What is left of a cap, as clusters are taken from it. */
interface Room extends Cap {
  most: number;
  /** The marker's part of that. */
  readonly reserved: number;
  /** The size of the cluster that is being tried. */
  tried: number;
}

/** Takes the cluster from `start` to `end`, if every unit has room for it. */
function take(text: string, start: number, end: number, rooms: readonly Room[], rule: WidthRule): boolean {
  for (const room of rooms) {
    room.tried = room.unit === "graphemes" ? 1 : sizeBetween(text, start, end, room.unit, rule);
    if (room.most - room.tried < room.reserved) return false;
  }
  for (const room of rooms) room.most -= room.tried;
  return true;
}

/** Keeps cluster after cluster for as long as they fit beside `marker`, within caps that add up. */
export function addUpCut(text: string, { caps, rule }: Caps, marker: string, position: Position): Cut {
  const rooms = caps.map(({ unit, most }) => {
    return { unit, most, reserved: sizeBetween(marker, 0, marker.length, unit, rule), tried: 0 };
  });
  const clusters = new ClusterBoundaries(text);
  let head = 0;
  let tail = text.length;
  for (let headGrows = position !== "start", tailGrows = position !== "end"; headGrows || tailGrows; ) {
    if (headGrows) {
      const end = clusterEnd(text, head);
      if (end < tail && take(text, head, end, rooms, rule)) head = end;
      else headGrows = false;
    }
    if (tailGrows) {
      const start = clusters.before(tail);
      if (start > head && take(text, start, tail, rooms, rule)) tail = start;
      else tailGrows = false;
    }
  }
  return { head, tail };
}
