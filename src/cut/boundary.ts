// The places where a caller prefers text to be cut.

import { refuse, toText } from "../arguments.ts";
import { ClusterBoundaries } from "../cluster/cluster-boundaries.ts";
import { countBelow } from "../data/sorted.ts";

/**
 * Anything that finds the places to cut: `words` or `sentences` from `grapheme-string/segment`, an `Intl.Segmenter`,
 * or your own. Each `index` is a code unit offset, in rising order; one inside a cluster is passed over.
 *
 * @example
 * const folders: Boundary = { segment: (text) => text.matchAll(/\//g) };
 * truncate("usr/local/share", 12, { boundary: folders }); // => "usr/local"
 *
 * @group Types
 */
export interface Boundary {
  /** The start of each segment of `text`. */
  segment(text: string): Iterable<{
    /** A code unit offset. */
    readonly index: number;
  }>;
}

/** Whether a segment starts at `offset`, which is above 0. */
type CutTest = (text: string, offset: number) => boolean;

/** A boundary that can tell its cuts from what stands beside them, so that a text need not be read from its start. */
export function localBoundary(cutsAt: CutTest): Boundary {
  function* segment(given: string) {
    const text = toText(given, "text");
    for (let index = 1; index <= text.length; index++) if (cutsAt(text, index)) yield { index };
  }
  // On the method, so that a copy of the boundary with another method does not keep the test.
  return { segment: Object.assign(segment, { cutsAt }) };
}

export function toBoundary(
  value: Boundary | undefined,
  name = "boundary",
  isOptional = true,
): Boundary | undefined {
  if ((value === undefined && isOptional) || typeof value?.segment === "function") return value;
  return refuse(TypeError, name, "an object with a segment method", value);
}

/** The offsets strictly inside the text that `boundary` gives and that are cluster boundaries, in rising order. */
export function* preferredCuts(text: string, boundary: Boundary): Generator<number, undefined, undefined> {
  const clusters = new ClusterBoundaries(text);
  let last = 0;
  for (const segment of boundary.segment(text)) {
    const { index } =
      segment ?? refuse(TypeError, "each segment from boundary", "an object with an index", segment);
    if (!Number.isInteger(index)) refuse(TypeError, "each index from boundary", "a whole number", index);
    if (index > last && index < text.length && clusters.has(index)) {
      last = index;
      yield index;
    }
  }
}

/** The last preferred cut up to `head`, or 0, and the first from `tail` on, or the text's length. */
export function cutsAround(text: string, boundary: Boundary, head: number, tail: number): [number, number] {
  const { length } = text;
  const { cutsAt } = boundary.segment as { cutsAt?: CutTest };
  if (cutsAt) {
    const clusters = new ClusterBoundaries(text);
    let before = head;
    let after = tail;
    while (before > 0 && !(cutsAt(text, before) && clusters.has(before))) before--;
    while (after < length && !(cutsAt(text, after) && clusters.has(after))) after++;
    return [before, after];
  }
  let before = 0;
  for (const offset of preferredCuts(text, boundary)) {
    if (offset <= head) before = offset;
    if (offset >= (tail < length ? tail : head)) return [before, Math.max(offset, tail)];
  }
  return [before, length];
}

/** The cuts of one boundary in one text. The boundary is read only as far as it is asked about. */
export class PreferredCuts {
  readonly #unread: Iterator<number, undefined>;
  readonly #cuts = [0];
  #isRead = false;

  constructor(text: string, boundary: Boundary) {
    this.#unread = preferredCuts(text, boundary);
  }

  /** The last cut up to `offset`, or 0. */
  atOrBefore(offset: number): number {
    const cuts = this.#cuts;
    // With `Infinity` to end the list, V8 would store the cuts as fractions, and slow every loop that met one.
    while (!this.#isRead && cuts[cuts.length - 1] < offset) {
      const { value } = this.#unread.next();
      if (value === undefined) this.#isRead = true;
      else cuts.push(value);
    }
    return cuts[countBelow(cuts, offset + 1) - 1];
  }
}
