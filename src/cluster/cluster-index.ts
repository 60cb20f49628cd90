// Grapheme indexes to code unit offsets and back, for one text.

import { countBelow } from "../data/sorted.ts";
import { ClusterBoundaries } from "./cluster-boundaries.ts";
import { clusterBetween, clusterEnd, skipClusters } from "./clusters.ts";
import { countClusters, countClustersBetween } from "./count.ts";

/** The offset of the cluster at `index`, found by walking from the nearer end. A negative index counts from the end. */
export function walkToIndex(text: string, index: number): number {
  return index < 0 ? new ClusterBoundaries(text).skipBack(text.length, -index) : skipClusters(text, 0, index);
}

/**
 * Answers by walking, on from its last answer where it can, until the walks have cost more than reading the whole text
 * would. Only then does it build a table. So a look at one end of a huge text stays cheap, a loop forward needs no
 * memory, and random access is O(1), amortised.
 */
export class ClusterIndex extends ClusterBoundaries {
  /** The length of the text. Once V8 has seen many kinds of string, asking one for it is slow. */
  declare private readonly end: number;
  /** The number of clusters, or -1 until they are counted. */
  declare private count: number;
  declare private walked: number;
  declare private lastIndex: number;
  declare private lastOffset: number;
  /** Where each cluster starts. Never built where every code unit is a cluster. */
  declare private starts: Uint32Array | undefined;

  constructor(text: string, count = -1) {
    super(text);
    this.end = text.length;
    this.count = count;
    this.walked = 0;
    this.lastIndex = 0;
    this.lastOffset = 0;
    this.starts = undefined;
  }

  private get length(): number {
    if (this.count < 0) this.count = countClusters(this.text);
    return this.count;
  }

  /** As `walkToIndex`. An index past either end gives that end. */
  offsetOf(index: number): number {
    if (index >= this.end) return this.end;
    if (this.shouldWalk()) return index < 0 ? this.walkBack(-index) : this.walkTo(index);
    const position = index < 0 ? Math.max(0, this.length + index) : index;
    return position >= this.length ? this.end : (this.table()?.[position] ?? position);
  }

  /** The index of the cluster that starts at the boundary `offset`. */
  indexOf(offset: number): number {
    if (!this.shouldWalk()) {
      const starts = this.table();
      return starts ? countBelow(starts, offset) : offset;
    }
    this.walked += offset;
    return countClustersBetween(this.text, 0, offset);
  }

  /** The cluster at `index`, if there is one. */
  at(index: number): string | undefined {
    const start = index === this.lastIndex ? this.lastOffset : this.offsetOf(index);
    // Any index before the start gives the offset of the first cluster.
    if (start === this.end || (index < -1 && this.offsetOf(index + 1) === 0)) return undefined;
    const end = clusterEnd(this.text, start);
    if (index >= 0) this.noteAnswer(index + 1, end);
    return clusterBetween(this.text, start, end);
  }

  private noteAnswer(index: number, offset: number): void {
    this.lastIndex = index;
    this.lastOffset = offset;
  }

  private walkTo(index: number): number {
    if (index < this.lastIndex) this.noteAnswer(0, 0);
    const offset = skipClusters(this.text, this.lastOffset, index - this.lastIndex);
    this.walked += offset - this.lastOffset;
    this.noteAnswer(index, offset);
    return offset;
  }

  private walkBack(count: number): number {
    const offset = this.skipBack(this.end, count);
    this.walked += this.end - offset;
    return offset;
  }

  private shouldWalk(): boolean {
    return this.walked <= this.end && this.count !== this.end;
  }

  private table(): Uint32Array | undefined {
    if (!this.starts && this.length < this.end) this.starts = clusterStarts(this.text, this.length);
    return this.starts;
  }
}

function clusterStarts(text: string, count: number): Uint32Array {
  const starts = new Uint32Array(count);
  for (let index = 1; index < count; index++) starts[index] = clusterEnd(text, starts[index - 1]);
  return starts;
}
