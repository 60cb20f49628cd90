// Decides where the pieces of a text end.

import { describe, toChoice } from "../arguments.ts";
import { clusterEnd } from "../cluster/clusters.ts";
import { splitsPair } from "../data/utf16.ts";
import { type Bounds, isWithin } from "../limit/limit.ts";
import { fittingEnd, gallop } from "../limit/search.ts";
import { type Boundary, PreferredCuts, toBoundary } from "./boundary.ts";

/** `ChunkOptions`, checked and with the defaults filled in. */
export interface ChunkStyle {
  /** The best first. */
  readonly boundaries: readonly Boundary[];
  readonly splitsOversize: boolean;
}

export const CHUNK_KEYS: readonly string[] = ["boundary", "oversize"];

/** Reads options whose keys `toBounds` has checked. */
export function toChunkStyle({
  boundary = [],
  oversize,
}: {
  boundary?: unknown;
  oversize?: unknown;
} = {}): ChunkStyle {
  return {
    boundaries: [boundary].flat().map((item) => toBoundary(item as Boundary, "boundary", false) as Boundary),
    splitsOversize: toChoice(oversize, "oversize", ["throw", "split"]) === "split",
  };
}

/**
 * Where a piece that fits from `start` to `reach` should end: at the last cut of the first of `ranked` that has one in
 * the second half, or else at the last cut of any, or else at `reach`. `accepts` may refuse a cut.
 */
export function bestEnd(
  start: number,
  reach: number,
  ranked: readonly PreferredCuts[],
  accepts: (end: number) => boolean,
): number {
  const ends = ranked.map((cuts) => cuts.atOrBefore(reach)).filter((end) => end > start && accepts(end));
  return ends.find((end) => 2 * end >= start + reach) ?? (Math.max(0, ...ends) || reach);
}

/** Where each piece ends. `adjust` has the last word on each end, and may move it back. */
export function planChunks(
  text: string,
  bounds: Bounds,
  style: ChunkStyle,
  adjust?: (start: number, end: number) => number,
): number[] {
  const { length } = text;
  const ranked = style.boundaries.map((boundary) => new PreferredCuts(text, boundary));
  const ends: number[] = [];
  let start = 0;
  /** The end of the cluster that is being split. */
  let oversizeEnd = 0;
  const fitsTo = (end: number) => isWithin(text.slice(start, end), bounds);
  const accepts = (end: number) => !bounds.accepts || fitsTo(end);
  const skipUnits = (from: number, steps: number) =>
    from < oversizeEnd
      ? Math.min(oversizeEnd, from + steps + Number(splitsPair(text, from + steps)))
      : undefined;
  const endInOversize = () => {
    const end = gallop(start, skipUnits, fitsTo);
    if (end < oversizeEnd) return end;
    // The rest of the cluster shares its piece with what follows, unless it would join that, as half a flag does.
    const joinsNext = clusterEnd(text, start) > end;
    return joinsNext ? end : Math.max(end, fittingEnd(text, start, length, bounds));
  };

  while (start < length) {
    const isSplitting = start < oversizeEnd;
    let end = isSplitting ? endInOversize() : fittingEnd(text, start, length, bounds);

    if (end > start) {
      if (end < length && ranked.length > 0) end = bestEnd(start, end, ranked, accepts);
      const adjusted = adjust && end < length ? adjust(start, end) : end;
      start = adjusted < end && accepts(adjusted) ? adjusted : end;
      ends.push(start);
    } else if (style.splitsOversize && !isSplitting) {
      oversizeEnd = clusterEnd(text, start);
    } else {
      const cluster = describe(text.slice(start, clusterEnd(text, start)));
      throw new RangeError(`limit is too small for the cluster ${cluster} at offset ${start}`);
    }
  }
  return ends;
}
