// Finds the longest piece that fits once it is written. Markers count, so each candidate is written out and measured.

import { skipClusters } from "../../cluster/clusters.ts";
import { splitsPair } from "../../data/utf16.ts";
import { type Bounds, isWithin } from "../../limit/limit.ts";
import { gallop } from "../../limit/search.ts";
import { findMisread } from "../write/outline.ts";
import type { Ending, Writer } from "../write/writer.ts";
import { isTryWithin, type Passage, type Seam } from "./passage.ts";

/** The text of a piece, and where it ends. */
export interface WrittenPiece extends Seam {
  readonly text: string;
}

export interface Search {
  readonly passage: Passage;
  readonly writer: Writer;
  readonly bounds: Bounds;
  /** Given how far the piece could go, says where it should end; 0 for nowhere. */
  readonly choose: (reach: number, stop: number) => number;
  readonly ending?: Ending;
  /** Where the parts end that are known to fit. The piece does not fit up to a `stop` after that. */
  readonly origin?: number;
  /** Whether it may end between the code points of a cluster. */
  readonly splitsClusters?: boolean;
  /** How many ends are tried one by one, where they fail, before it goes back in ever longer steps. */
  readonly patience?: number;
}

/** The best piece that ends by `stop`, and whose blocks read as they did in the whole. */
export function findPiece(search: Search, stop: number): WrittenPiece | undefined {
  const piece = findFitting(search, stop);
  const misread = piece && findMisread(piece.text, search.writer, piece.end.index);
  return misread === undefined ? piece : findPiece(search, search.passage.starts[misread]);
}

function findFitting(search: Search, stop: number): WrittenPiece | undefined {
  const { passage, writer, bounds, choose, ending, origin = 0, splitsClusters, patience = 0 } = search;
  const { text, clusters } = passage;
  const move = (from: number, steps: number) => {
    if (from >= stop) return undefined;
    const to = splitsClusters
      ? from + steps + Number(splitsPair(text, from + steps))
      : skipClusters(text, from, steps);
    return Math.min(stop, to);
  };
  const fitsTo = (offset: number) => {
    const seam = passage.seamAt(offset, writer.isBare);
    return !seam || isTryWithin(writer.sketch(seam.end, ending), bounds);
  };

  // The reach is from `known` to `far`. Most pieces end after their last whole part wherever it is, and need no search.
  const known = Math.min(origin, stop);
  const far = Math.min(2 * known, stop - 1);
  const isSettled =
    known < far &&
    choose(far, stop) === known &&
    choose(known, stop) === known &&
    (far === stop - 1 || !fitsTo(far));

  // Backslashes take room, and some cuts cannot be mended. Each failure goes twice as far back, but at most half way.
  for (let reach = isSettled ? known : gallop(known, move, fitsTo), failures = 0; reach > 0; failures++) {
    const offset = choose(reach, stop);
    const seam = passage.seamAt(offset, writer.isBare);
    if (!seam) break;
    const written = writer.write(seam.end, ending);
    if (written !== undefined && isWithin(written, bounds)) return { ...seam, text: written };
    const failed = Math.min(offset, passage.offsetOf(seam.end));
    const back = Math.max(failed - 2 ** Math.max(0, failures - patience), failed >> 1);
    reach = splitsClusters ? back - Number(splitsPair(text, back)) : clusters.floor(back);
  }
  return undefined;
}
