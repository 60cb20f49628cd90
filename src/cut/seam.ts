// Tidies the place where a text was cut: preferred boundaries, white space, and clusters that would join.

import { ClusterBoundaries } from "../cluster/cluster-boundaries.ts";
import { clusterEnd, wouldJoin } from "../cluster/clusters.ts";
import { type Boundary, preferredCuts } from "./boundary.ts";
import type { Cut } from "./cut.ts";
import type { CutStyle } from "./style.ts";

/** Gives up what the style does not want kept, and what must not touch `marker`. */
export function tidy(text: string, cut: Cut, { boundary, ellipsis }: CutStyle, marker: string): Cut {
  const kept = boundary ? retreat(text, cut, boundary, marker, ellipsis !== "") : cut;
  return clearSeam(new ClusterBoundaries(text), kept, marker, ellipsis !== "");
}

/** Moves `head` back past the clusters that must not touch `marker`, which is not empty. */
export function clearHead(text: string, head: number, marker: string, dropsSpace: boolean): number {
  const clusters = new ClusterBoundaries(text);
  for (let end = head; end > 0; ) {
    const start = clusters.before(end);
    const last = text.slice(start, end);
    if (!(dropsSpace && last.trim() === "") && !wouldJoin(last, marker)) return end;
    end = start;
  }
  return 0;
}

/** Drops what must not touch `marker`, or the other end if there is no marker. */
export function clearSeam(clusters: ClusterBoundaries, cut: Cut, marker: string, dropsSpace: boolean): Cut {
  const { text } = clusters;
  let { head, tail } = cut;
  for (; tail < text.length; tail = clusterEnd(text, tail)) {
    const first = text.slice(tail, clusterEnd(text, tail));
    if (marker !== "") {
      if (!(dropsSpace && first.trim() === "") && !wouldJoin(marker, first)) break;
    } else if (head > 0 && wouldJoin(text.slice(clusters.before(head), head), first)) {
      head = clusters.before(head);
    } else {
      break;
    }
  }
  return { head: marker === "" ? head : clearHead(text, head, marker, dropsSpace), tail };
}

/** Moves each side of `cut` outward to the nearest of `boundary`, unless nothing would remain of that side. */
function retreat(text: string, cut: Cut, boundary: Boundary, marker: string, dropsSpace: boolean): Cut {
  const { length } = text;
  let head = 0;
  let tail = length;
  for (const offset of preferredCuts(text, boundary)) {
    if (offset <= cut.head) head = offset;
    if (offset >= (cut.tail < length ? cut.tail : cut.head)) {
      tail = Math.max(offset, cut.tail);
      break;
    }
  }
  const kept = clearSeam(new ClusterBoundaries(text), { head, tail }, marker, dropsSpace);
  return { head: kept.head > 0 ? head : cut.head, tail: kept.tail < length ? tail : cut.tail };
}
