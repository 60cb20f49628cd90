// Tidies the place where a text was cut: preferred boundaries, white space, and clusters that would join.

import type { ClusterBoundaries } from "../segment/cluster-boundaries.ts";
import { clusterEnd, wouldJoin } from "../segment/clusters.ts";
import type { Cut } from "./cut.ts";

/** Drops what must not touch `marker`, or the other end if there is no marker. */
export function clearSeam(clusters: ClusterBoundaries, cut: Cut, marker: string, dropsSpace: boolean): Cut {
  const { text } = clusters;
  let { head, tail } = cut;
  const last = () => text.slice(clusters.before(head), head);
  const first = () => text.slice(tail, clusterEnd(text, tail));
  const isSpace = (cluster: string) => dropsSpace && cluster.trim() === "";

  if (marker === "") {
    while (head > 0 && tail < text.length && wouldJoin(last(), first())) {
      head = clusters.before(head);
      tail = clusterEnd(text, tail);
    }
  } else {
    while (head > 0 && (isSpace(last()) || wouldJoin(last(), marker))) head = clusters.before(head);
    while (tail < text.length && (isSpace(first()) || wouldJoin(marker, first())))
      tail = clusterEnd(text, tail);
  }
  return { head, tail };
}

/** Moves each side of `cut` outward to the nearest of `preferred`, unless nothing would remain of that side. */
export function retreat(
  cut: Cut,
  preferred: Iterable<number>,
  length: number,
  clear: (cut: Cut) => Cut,
): Cut {
  let head = 0;
  let tail = length;
  for (const offset of preferred) {
    if (offset <= cut.head) {
      head = offset;
    } else if (offset >= cut.tail || cut.tail === length) {
      tail = Math.max(offset, cut.tail);
      break;
    }
  }
  const kept = clear({ head, tail });
  return { head: kept.head > 0 ? head : cut.head, tail: kept.tail < length ? tail : cut.tail };
}
