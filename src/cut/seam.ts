// A seam is the place in a result where what was kept meets the ellipsis, or the other end. This tidies it: preferred
// boundaries, white space, and clusters that would join.

import { ClusterBoundaries, wouldJoin } from "../cluster/cluster-boundaries.ts";
import { clusterEnd } from "../cluster/clusters.ts";
import { isTrimmedAt } from "../cluster/white-space.ts";
import { unitAt } from "../data/utf16.ts";
import { isBidiCloser, pastPartingClosers } from "./bidi.ts";
import { type Boundary, cutsAround } from "./boundary.ts";
import type { Cut } from "./cut.ts";
import type { CutStyle } from "./style.ts";

/**
 * Gives up what the style does not want kept, and what must not touch `marker`. If it `balances`, the stray closers of
 * the kept end are going to be dropped.
 */
export function tidy(text: string, cut: Cut, style: CutStyle, marker: string, balances = false): Cut {
  const { boundary, polish } = style;
  const dropsSpace = style.ellipsis !== "";
  const preferred = boundary ? retreat(text, cut, boundary, marker, dropsSpace) : cut;
  const cleared = (balances ? clearBalancedSeam : clearSeam)(text, preferred, marker, dropsSpace);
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
    const isSpace = dropsSpace && isTrimmedAt(text, tail) && isTrimmedAt(text, clusterEnd(text, tail) - 1);
    if (!isSpace && !wouldJoin(marker, text, tail)) break;
    tail = clusterEnd(text, tail);
  }
  return { head: cut.head && clearHead(text, cut.head, marker, dropsSpace), tail };
}

/** As `clearSeam`, for an end whose stray closers are going to be dropped, so that what follows them touches the seam. */
export function clearBalancedSeam(text: string, cut: Cut, marker: string, dropsSpace: boolean): Cut {
  let cleared = clearSeam(
    text,
    { head: cut.head, tail: pastPartingClosers(text, cut.tail) },
    marker,
    dropsSpace,
  );
  while (isBidiCloser(unitAt(text, cleared.tail)))
    cleared = clearSeam(text, { head: cleared.head, tail: cleared.tail + 1 }, marker, dropsSpace);
  return cleared;
}

/** Moves each side of `cut` outward to the nearest of `boundary`, unless nothing would remain of that side. */
function retreat(text: string, cut: Cut, boundary: Boundary, marker: string, dropsSpace: boolean): Cut {
  const { length } = text;
  const [head, tail] = cutsAround(text, boundary, cut.head, cut.tail);
  const kept = clearSeam(text, { head, tail }, marker, dropsSpace);
  return { head: kept.head > 0 ? head : cut.head, tail: kept.tail < length ? tail : cut.tail };
}
