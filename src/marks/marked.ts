// The model that all markup shares. A reader gives plain text with marks on it, the cut is planned on that text, and a
// writer puts the marks back.

/** A range of the plain text, in code units. A reader adds whatever its writer needs. */
export interface Mark {
  readonly start: number;
  /** Equal to `start` for something that stands between characters, as a terminal escape does. */
  readonly end: number;
  /** No cut falls inside it, unless nothing would remain. */
  readonly atomic?: boolean | undefined;
}

export interface Marked<M extends Mark = Mark> {
  readonly text: string;
  /** In the order of their starts; of two that nest, the outer first. */
  readonly marks: readonly M[];
}

/** Gives a writer the marks of each piece, in time that grows only with the marks given. No piece may start before the last. */
export class MarkCursor<M extends Mark> {
  readonly #marks: readonly M[];
  #open: readonly M[] = [];
  #passed = 0;

  constructor(marks: readonly M[]) {
    this.#marks = marks;
  }

  /**
   * The marks with text between `start` and `end`, and the empty ones there or at either edge, in order.
   * One that starts before `start` is to be opened again, and one that ends after `end` to be closed.
   */
  within(start: number, end: number): M[] {
    const marks = this.#marks;
    const open = this.#open.filter((mark) => mark.end > start);
    for (; this.#passed < marks.length && marks[this.#passed].start < start; this.#passed++) {
      if (marks[this.#passed].end > start) open.push(marks[this.#passed]);
    }
    this.#open = open;

    const found = open.slice();
    for (let index = this.#passed; index < marks.length && marks[index].start <= end; index++) {
      if (marks[index].start < end || marks[index].end === end) found.push(marks[index]);
    }
    return found;
  }
}
