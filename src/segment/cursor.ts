// Walks an automaton over an input, and finds its boundaries.

import { type Automaton, finish } from "../data/automaton.ts";
import { BREAK, HOLD, RELEASE, ROW_SHIFT } from "../data/step.ts";
import { CODE_POINT_SHIFT, decodeSequence, SIZE_MASK } from "../data/utf8.ts";
import type { Input } from "./input.ts";

/** No boundary. Not -1, because a scanner's offsets are negative in the chunks before this one. */
export const NONE = -0x40000000;

/** In code units or bytes: the most that one call reads. More would be no faster, and waste work for a walk that stops early. */
const BATCH = 64;

/** A list for a cursor to write in. A batch can also release what was held before it, and its last entry may be a spare. */
export function createBatch(length: number): number[] {
  return new Array<number>(Math.min(length, BATCH) + 2);
}

let shared: number[] | undefined;

/** One list for all who are done with a batch before any code of a caller's can run. */
export function sharedBatch(): number[] {
  shared ??= createBatch(BATCH);
  return shared;
}

/** Its fields are only declared, as those of `ClusterBoundaries` are, since one is made for each short text. */
export class Cursor {
  declare readonly automaton: Automaton;
  declare readonly input: Input;
  declare readonly length: number;
  /** How far it has read. */
  declare offset: number;
  declare step: number;
  /** The position last held, or `NONE` if that was before the cursor set out. */
  declare held: number;

  constructor(automaton: Automaton, input: Input, offset = 0, step = 0, held: number = NONE) {
    this.automaton = automaton;
    this.input = input;
    this.length = input.length;
    this.offset = offset;
    this.step = step;
    this.held = held;
  }

  /**
   * Reads a batch of the code points that start before `limit`. It writes the starts of segments in `found`, in rising
   * order, and gives their number. They are certain whatever follows the input, unless that `isWhole`.
   */
  read(found: number[], limit: number, isWhole: boolean): number {
    const { automaton, input, length } = this;
    const { classes, steps } = automaton;
    let { offset, step, held } = this;
    let count = 0;
    for (const end = Math.min(limit, length, offset + BATCH); offset < end; ) {
      const start = offset;
      let codePoint: number;
      if (typeof input === "string") {
        codePoint = String.prototype.codePointAt.call(input, offset) as number;
        offset += codePoint > 0xffff ? 2 : 1;
      } else {
        const sequence = decodeSequence(input, offset);
        codePoint = sequence >> CODE_POINT_SHIFT;
        offset += sequence & SIZE_MASK;
      }
      step = steps[(step >> ROW_SHIFT) + classes[codePoint]];
      if (step & (RELEASE | HOLD)) {
        if (step & RELEASE && held !== NONE) found[count++] = held;
        if (step & HOLD) held = start;
      }
      // Always written, and kept by adding the bit: a branch here cannot be predicted.
      found[count] = start;
      count += step & BREAK;
    }
    if (isWhole && offset === length && held !== NONE && finish(automaton, step) & RELEASE) {
      found[count++] = held;
      held = NONE;
    }
    this.offset = offset;
    this.step = step;
    this.held = held;
    return count;
  }
}
