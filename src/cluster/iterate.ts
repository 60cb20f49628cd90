// The clusters of a text, one at a time, in either direction.

import { asIterator } from "../data/iterator.ts";
import { ClusterBoundaries } from "./cluster-boundaries.ts";
import { clusterBetween, clusterEnd } from "./clusters.ts";

class ClusterIterator {
  declare private readonly text: string;
  declare private readonly last: number;
  /** Only the way back needs them. */
  declare private readonly boundaries: ClusterBoundaries | undefined;
  declare private offset: number;

  constructor(text: string, isBackward: boolean) {
    this.text = text;
    this.last = isBackward ? 0 : text.length;
    this.boundaries = isBackward ? new ClusterBoundaries(text) : undefined;
    this.offset = isBackward ? text.length : 0;
  }

  next(): IteratorResult<string, undefined> {
    const done = this.offset === this.last;
    // One literal for both cases, which V8 can then leave unmade.
    return { value: done ? undefined : this.read(), done } as IteratorResult<string, undefined>;
  }

  private read(): string {
    const { text, offset, boundaries } = this;
    this.offset = boundaries ? boundaries.before(offset) : clusterEnd(text, offset);
    return clusterBetween(text, Math.min(offset, this.offset), Math.max(offset, this.offset));
  }
}

const IterableClusters = /* @__PURE__ */ asIterator(ClusterIterator);

export function iterateClusters(text: string, isBackward = false): IterableIterator<string> {
  return new IterableClusters(text, isBackward) as Iterator<string> as IterableIterator<string>;
}
