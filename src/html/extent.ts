// Finds what a piece holds of the visible text, once the white space at its ends is dropped.

import { ClusterBoundaries } from "../cluster/cluster-boundaries.ts";
import { countBelow } from "../data/sorted.ts";
import type { Marked } from "../marks/marked.ts";
import type { Run } from "./reader.ts";
import type { Element } from "./stack.ts";
import { PREFORMATTED } from "./traits.ts";

/** A range of the visible text that is not blank, with the runs that it starts and ends in. */
export interface Extent {
  readonly start: number;
  readonly end: number;
  readonly first: Run;
  readonly last: Run;
}

/** Finds the outermost `pre`, or its like, around a run. It passes each element once, however many runs are in it. */
function createPreFinder(): (run: Run) => Element | undefined {
  const known = new Map<Element, Element>();
  return ({ element }) => {
    const passed: Element[] = [];
    let at = element;
    for (; at.parent && at.inherited & PREFORMATTED && !known.has(at); at = at.parent) passed.push(at);
    const pre = known.get(at) ?? passed[passed.length - 1];
    for (const inner of passed) known.set(inner, pre);
    return pre;
  };
}

/** The extent of each piece that is not blank, given where the pieces end. */
export function toExtents({ text, marks: runs }: Marked<Run>, ends: readonly number[]): Extent[] {
  const clusters = new ClusterBoundaries(text);
  const preAround = createPreFinder();
  const starts = runs.map((run) => run.start);
  const runBefore = (offset: number) => countBelow(starts, offset) - 1;

  /** The furthest run from the one at `index`, by steps of `step`, whose white space stays: it is in the same `pre`. */
  const furthestInPre = (index: number, step: number, start: number, end: number) => {
    const pre = preAround(runs[index]);
    if (!pre) return undefined;
    const isKept = (run?: Run) => run && run.start < end && run.end > start && preAround(run) === pre;
    let furthest = index;
    while (isKept(runs[furthest + step])) furthest += step;
    return runs[furthest];
  };

  return ends.flatMap((end, index) => {
    const start = index && ends[index - 1];
    const piece = text.slice(start, end);
    if (piece.trim() === "") return [];
    const inkStart = end - piece.trimStart().length;
    const inkEnd = start + piece.trimEnd().length;
    const firstInPre = furthestInPre(runBefore(inkStart + 1), -1, start, end);
    const lastInPre = furthestInPre(runBefore(inkEnd), 1, start, end);
    // White space that is part of a cluster stays, as the no-break space that carries a lone accent.
    const from = Math.max(start, firstInPre?.start ?? clusters.floor(inkStart));
    const to = Math.min(end, lastInPre?.end ?? clusters.ceil(inkEnd));

    // A collapsed space is in no run.
    const before = runBefore(from + 1);
    const first = runs[runs[before].end > from ? before : before + 1];
    const last = runs[runBefore(to)];
    return { start: Math.max(from, first.start), end: Math.min(to, last.end), first, last };
  });
}
