// Clusters as numbers, so that comparing two long ones costs no more than two short ones.

import { graphemeAutomaton } from "../cluster/clusters.ts";
import { BREAK, ROW_SHIFT } from "../data/step.ts";

/** A cluster of one code unit has that for its number. This one stands for every longer cluster that has none. */
const UNKNOWN = 0x10000;

/** Numbers the clusters of one text, and those of other texts to compare with it. */
export class ClusterNumbers {
  readonly own: readonly number[];
  #longer: Map<string, number> | undefined;

  constructor(text: string) {
    this.own = this.#read(text, true);
  }

  /** Every number is below this. */
  get kinds(): number {
    return UNKNOWN + 1 + (this.#longer?.size ?? 0);
  }

  of(other: string): readonly number[] {
    return this.#read(other, false);
  }

  #read(text: string, isOwn: boolean): number[] {
    const { classes, steps } = graphemeAutomaton();
    const length = text.length;
    const numbers = new Array<number>(length);
    let count = 0;
    for (let offset = 0, start = 0, step = 0, last = 0; start < length; ) {
      // A control after the end closes the last cluster.
      const codePoint = offset < length ? (String.prototype.codePointAt.call(text, offset) as number) : 0;
      step = steps[(step >> ROW_SHIFT) + classes[codePoint]];
      if (step & BREAK && offset > 0) {
        numbers[count++] = offset - start > 1 ? this.#numberOf(text, start, offset, isOwn) : last;
        start = offset;
      }
      last = codePoint;
      offset += codePoint > 0xffff ? 2 : 1;
    }
    if (count < length) numbers.length = count;
    return numbers;
  }

  #numberOf(text: string, start: number, end: number, isOwn: boolean): number {
    const cluster = String.prototype.substring.call(text, start, end);
    const known = this.#longer?.get(cluster);
    if (known !== undefined || !isOwn) return known ?? UNKNOWN;
    const fresh = this.kinds;
    this.#longer ??= new Map();
    this.#longer.set(cluster, fresh);
    return fresh;
  }
}
