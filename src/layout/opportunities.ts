// Where the lines of one paragraph may end, found as the layout moves along.

import { Cursor, NONE } from "../segment/cursor.ts";
import { lineAutomaton } from "../segment/line-automaton.ts";

export class Opportunities {
  readonly #cursor: Cursor;
  readonly #further: readonly number[];
  #furtherPassed = 0;
  #upcoming = 0;
  /** Those found so far, in rising order. Some may be inside a cluster. */
  readonly found: number[] = [];

  /** `further` are the caller's own break points, in rising order. */
  constructor(paragraph: string, further: readonly number[]) {
    this.#cursor = new Cursor(lineAutomaton(), paragraph);
    this.#further = further;
  }

  /** Finds all up to `limit`, and the first after it, which is at most the end of the paragraph. */
  findPast(limit: number): void {
    const { found } = this;
    const { length } = this.#cursor.input;
    for (
      let last = found.length > 0 ? found[found.length - 1] : 0;
      last <= limit && last < length;
      found.push(last)
    ) {
      while (this.#upcoming <= last) {
        const next = this.#cursor.next(length);
        this.#upcoming = next === NONE ? length : next;
      }
      const isFurther =
        this.#furtherPassed < this.#further.length && this.#further[this.#furtherPassed] <= this.#upcoming;
      last = isFurther ? this.#further[this.#furtherPassed++] : this.#upcoming;
    }
  }
}
