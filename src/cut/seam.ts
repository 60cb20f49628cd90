// Tidies the place where a text was cut: preferred boundaries, white space, and clusters that would join.

import { ClusterBoundaries, wouldJoin } from "../cluster/cluster-boundaries.ts";
import { clusterEnd } from "../cluster/clusters.ts";
import { isTrimmed } from "../cluster/white-space.ts";
import { unitAt } from "../data/utf16.ts";
import { type Boundary, preferredCuts } from "./boundary.ts";
import type { Cut } from "./cut.ts";
import type { CutStyle } from "./style.ts";

/** Gives up what the style does not want kept, and what must not touch `marker`. */
export function tidy(clusters: ClusterBoundaries, cut: Cut, style: CutStyle, marker: string): Cut {
  const dropsSpace = style.ellipsis !== "";
  const kept = style.boundary ? retreat(clusters, cut, style.boundary, marker, dropsSpace) : cut;
  const cleared = clearSeam(clusters, kept, marker, dropsSpace);
  return style.polish ? { ...cleared, head: style.polish(clusters.text, cleared.head, marker) } : cleared;
}

/** Moves `head` back past the clusters that must not touch `marker`, which is not empty. */
export function clearHead(text: string, head: number, marker: string, dropsSpace: boolean): number {
  const clusters = new ClusterBoundaries(text);
  let end = head;
  while (end > 0) {
    // The look at one code unit spares most cuts the search for the cluster's start.
    const isSpace =
      dropsSpace && isTrimmed(unitAt(text, end - 1)) && isTrimmed(unitAt(text, clusters.before(end)));
    if (!isSpace && !clusters.joins(end, marker)) break;
    end = clusters.before(end);
  }
  return end;
}

/** Drops what must not touch `marker`, or the other end if there is no marker. */
export function clearSeam(clusters: ClusterBoundaries, cut: Cut, marker: string, dropsSpace: boolean): Cut {
  const { text } = clusters;
  let { head, tail } = cut;
  while (tail < text.length) {
    const end = clusterEnd(text, tail);
    const first = text.slice(tail, end);
    if (marker !== "") {
      if (!(dropsSpace && first.trim() === "") && !wouldJoin(marker, first)) break;
    } else {
      if (head === 0 || !clusters.joins(head, first)) break;
      head = clusters.before(head);
    }
    tail = end;
  }
  return { head: marker === "" ? head : clearHead(text, head, marker, dropsSpace), tail };
}

/** Moves each side of `cut` outward to the nearest of `boundary`, unless nothing would remain of that side. */
function retreat(
  clusters: ClusterBoundaries,
  cut: Cut,
  boundary: Boundary,
  marker: string,
  dropsSpace: boolean,
): Cut {
  const { length } = clusters.text;
  let head = 0;
  let tail = length;
  for (const offset of preferredCuts(clusters.text, boundary)) {
    if (offset <= cut.head) head = offset;
    if (offset >= (cut.tail < length ? cut.tail : cut.head)) {
      tail = Math.max(offset, cut.tail);
      break;
    }
  }
  const kept = clearSeam(clusters, { head, tail }, marker, dropsSpace);
  return { head: kept.head > 0 ? head : cut.head, tail: kept.tail < length ? tail : cut.tail };
}
