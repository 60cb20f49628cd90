// Tidies the place where a text was cut: preferred boundaries, white space, and clusters that would join.

import { ClusterBoundaries, wouldJoin } from "../cluster/cluster-boundaries.ts";
import { clusterEnd } from "../cluster/clusters.ts";
import { isTrimmedAt } from "../cluster/white-space.ts";
import { type Boundary, preferredCuts } from "./boundary.ts";
import type { Cut } from "./cut.ts";
import type { CutStyle } from "./style.ts";

/** Gives up what the style does not want kept, and what must not touch `marker`. */
export function tidy(text: string, cut: Cut, { boundary, ellipsis, polish }: CutStyle, marker: string): Cut {
  const dropsSpace = ellipsis !== "";
  const cleared = clearSeam(
    text,
    boundary ? retreat(text, cut, boundary, marker, dropsSpace) : cut,
    marker,
    dropsSpace,
  );
  return polish ? { head: polish(text, cleared.head, marker), tail: cleared.tail } : cleared;
}

/** Moves `head` back past the clusters that must not touch `marker`. */
export function clearHead(text: string, head: number, marker: string, dropsSpace: boolean): number {
  const clusters = new ClusterBoundaries(text);
  for (let end = head; end > 0; end = clusters.before(end)) {
    // A look at the last code unit spares most cuts the search for the cluster's start.
    const isSpace = dropsSpace && isTrimmedAt(text, end - 1) && isTrimmedAt(text, clusters.before(end));
    if (!isSpace && !(marker && clusters.joins(end, marker))) return end;
  }
  return 0;
}

/** With no marker between them, the two ends each lose a cluster for as long as they would join. */
function partEnds(text: string, { head, tail }: Cut): Cut {
  const clusters = new ClusterBoundaries(text);
  while (head > 0 && tail < text.length && clusters.joins(head, text, tail)) {
    head = clusters.before(head);
    tail = clusterEnd(text, tail);
  }
  return { head, tail };
}

/** Drops what must not touch `marker`, or the other end if there is no marker. */
export function clearSeam(text: string, cut: Cut, marker: string, dropsSpace: boolean): Cut {
  if (marker === "") return partEnds(text, cut);
  let { tail } = cut;
  while (tail < text.length) {
    const end = clusterEnd(text, tail);
    const isSpace = dropsSpace && isTrimmedAt(text, tail) && isTrimmedAt(text, end - 1);
    if (!isSpace && !wouldJoin(marker, text.slice(tail, end))) break;
    tail = end;
  }
  return { head: clearHead(text, cut.head, marker, dropsSpace), tail };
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
  const kept = clearSeam(text, { head, tail }, marker, dropsSpace);
  return { head: kept.head > 0 ? head : cut.head, tail: kept.tail < length ? tail : cut.tail };
}
