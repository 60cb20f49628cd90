// Walks an automaton over an input, from one boundary to the next.

import { type Automaton, advance, finish } from "../data/automaton.ts";
import { BREAK, HOLD, HOLDING, RELEASE } from "../data/step.ts";
import { type Input, readCodePoint, sizeAt } from "./input.ts";

/** No boundary. Not -1, because a scanner's offsets are negative in the chunks before this one. */
export const NONE = -0x40000000;

export class Cursor {
  readonly automaton: Automaton;
  readonly input: Input;
  /** How far it has read. */
  offset: number;
  step: number;
  /** The position last held, until it is released. */
  held: number = NONE;

  constructor(automaton: Automaton, input: Input, offset = 0, step = 0) {
    this.automaton = automaton;
    this.input = input;
    this.offset = offset;
    this.step = step;
  }

  /**
   * The next start of a segment that is certain whatever follows the input, or `NONE`.
   * It stops reading once every position up to `limit` is decided.
   */
  nextCertain(limit: number): number {
    const { automaton, input } = this;
    const length = input.length;
    let { offset, step, held } = this;
    let found = NONE;
    while (offset < length && (offset <= limit || (step & HOLDING && held <= limit))) {
      const codePoint = readCodePoint(input, offset);
      const next = advance(automaton, step, codePoint);
      if (next & RELEASE && held !== NONE) {
        // This code point may start a segment too, so it is left to be read again.
        found = held;
        held = NONE;
        break;
      }
      const start = offset;
      step = next;
      offset += sizeAt(input, offset, codePoint);
      if (step & HOLD) held = start;
      if (step & BREAK) {
        found = start;
        break;
      }
    }
    this.offset = offset;
    this.step = step;
    this.held = held;
    return found;
  }

  /** As `nextCertain`, for an input that is the whole text. */
  next(limit: number): number {
    const found = this.nextCertain(limit);
    if (found !== NONE || this.offset < this.input.length) return found;
    const { held } = this;
    this.held = NONE;
    return finish(this.automaton, this.step) & RELEASE ? held : NONE;
  }
}
