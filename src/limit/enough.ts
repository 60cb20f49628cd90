// Reads ever longer starts of a text until one settles a question, so that a huge text costs what a short one does.

import { ClusterBoundaries } from "../cluster/cluster-boundaries.ts";

/** What has been read of a text. It may end anywhere, even between the halves of a surrogate pair. */
export interface Start {
  readonly text: string;
  readonly isWhole: boolean;
}

/** Both are in code units. */
interface Lengths {
  /** A guess at how much is enough. */
  readonly first: number;
  /**
   * How much more to read than is judged, for a boundary that looks ahead. By default one code point's worth, since a
   * cluster is known to have ended once the whole code point after it has been read.
   */
  readonly margin?: number;
}

/**
 * The first start that is the whole text, or whose certain part `isEnough` accepts. That part is the clusters before
 * the margin, which nothing to come can change: if they are over a limit that adds up, so is the whole text.
 */
export function readEnough<S extends Start>(
  readTo: (length: number) => S,
  isEnough: (certain: string, start: S) => boolean,
  { first, margin = 2 }: Lengths,
): S {
  for (let length = first + margin; ; length *= 2) {
    const start = readTo(length);
    if (start.isWhole) return start;
    const { text } = start;
    const certainEnd = new ClusterBoundaries(text).floor(Math.max(0, text.length - margin));
    if (isEnough(text.slice(0, certainEnd), start)) return start;
  }
}
