// The ranges of a text that no cut may fall inside.

import { ClusterBoundaries } from "../cluster/cluster-boundaries.ts";
import { type Boundary, preferredCuts } from "../cut/boundary.ts";
import { countBelow } from "../data/sorted.ts";
import type { Marked } from "./marked.ts";

/** The atomic marks, widened to whole clusters, and joined where they overlap. */
export class Atoms {
  readonly #starts: number[] = [];
  readonly #ends: number[] = [];

  constructor({ text, marks }: Marked) {
    const clusters = new ClusterBoundaries(text);
    let reach = 0;
    for (const { start, end, atomic } of marks) {
      if (!atomic || start === end || end <= reach) continue;
      if (start < reach) this.#ends.pop();
      else this.#starts.push(clusters.floor(start));
      reach = clusters.ceil(end);
      this.#ends.push(reach);
    }
  }

  /** `offset`, or the start of the atom that it is inside. */
  atOrBefore(offset: number): number {
    const index = countBelow(this.#starts, offset) - 1;
    return index >= 0 && this.#ends[index] > offset ? this.#starts[index] : offset;
  }

  /** `offset`, or the end of the atom that it is inside. */
  atOrAfter(offset: number): number {
    const index = countBelow(this.#starts, offset) - 1;
    return index >= 0 ? Math.max(offset, this.#ends[index]) : offset;
  }

  /** `boundary` without the cuts that are inside an atom. */
  outside(boundary: Boundary): Boundary {
    return this.#starts.length === 0 ? boundary : { segment: (text) => this.#cutsOutside(text, boundary) };
  }

  *#cutsOutside(text: string, boundary: Boundary): Generator<{ readonly index: number }> {
    for (const index of preferredCuts(text, boundary)) if (this.atOrBefore(index) === index) yield { index };
  }
}
