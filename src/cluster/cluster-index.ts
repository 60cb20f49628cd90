// Grapheme indexes to code unit offsets and back, for one text.

import { countBelow } from "../data/sorted.ts";
import { ClusterBoundaries } from "./cluster-boundaries.ts";
import { clusterEnd, skipClusters } from "./clusters.ts";
import { countClusters, countClustersBetween } from "./count.ts";

/** The offset of the cluster at `index`, found by walking from the nearer end. A negative index counts from the end. */
export function walkToIndex(text: string, index: number): number {
  return index < 0 ? new ClusterBoundaries(text).skipBack(text.length, -index) : skipClusters(text, 0, index);
}

/**
 * Answers by walking until the walks have cost as much as reading the whole text would, and only then builds a
 * table. So a look at one end of a huge text stays cheap, and random access is O(1), amortised.
 */
export class ClusterIndex extends ClusterBoundaries {
  #length = -1;
  #walked = 0;
  /** Where each cluster starts. Never built where every code unit is a cluster. */
  #starts: Uint32Array | undefined;

  get length(): number {
    if (this.#length < 0) this.#length = countClusters(this.text);
    return this.#length;
  }

  /** As `walkToIndex`. An index past either end gives that end. */
  offsetOf(index: number): number {
    const { text } = this;
    if (index >= text.length) return text.length;
    if (this.#shouldWalk()) {
      const offset = walkToIndex(text, index);
      this.#walked += index < 0 ? text.length - offset : offset;
      return offset;
    }
    const position = index < 0 ? Math.max(0, this.length + index) : index;
    return position >= this.length ? text.length : (this.#table()?.[position] ?? position);
  }

  /** The index of the cluster that starts at the boundary `offset`. */
  indexOf(offset: number): number {
    if (this.#shouldWalk()) {
      this.#walked += offset;
      return countClustersBetween(this.text, 0, offset);
    }
    const starts = this.#table();
    return starts ? countBelow(starts, offset) : offset;
  }

  #shouldWalk(): boolean {
    return this.#walked < this.text.length && this.#length !== this.text.length;
  }

  #table(): Uint32Array | undefined {
    if (!this.#starts && this.length < this.text.length) this.#starts = clusterStarts(this.text, this.length);
    return this.#starts;
  }
}

function clusterStarts(text: string, count: number): Uint32Array {
  const starts = new Uint32Array(count);
  for (let index = 1; index < count; index++) starts[index] = clusterEnd(text, starts[index - 1]);
  return starts;
}
