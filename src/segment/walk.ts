// The segments of a whole input, under any set of rules.

import type { Automaton } from "../data/automaton.ts";
import { countInBytes, countInText } from "./count.ts";
import { Cursor, createBatch } from "./cursor.ts";
import type { Input } from "./input.ts";

export interface Rules {
  readonly automaton: () => Automaton;
  /** Takes back the boundary at `offset`. It may read only the segment that ends there. */
  readonly joins?: (input: Input, offset: number) => boolean;
  /** Quicker ways to all the segments of a string, where the rules have them. */
  readonly splitText?: (text: string) => string[];
  readonly countText?: (text: string) => number;
}

/** Gives the end of one segment after another, from the start of an input. */
export class SegmentEnds extends Cursor {
  declare private readonly joins: Rules["joins"];
  declare private readonly found: number[];
  declare private given: number;
  declare private count: number;

  constructor(rules: Rules, input: Input) {
    super(rules.automaton(), input);
    this.joins = rules.joins;
    this.found = createBatch(this.length);
    this.given = 0;
    this.count = 0;
  }

  /** After the last segment it goes on giving the length. */
  next(): number {
    for (;;) {
      while (this.given === this.count) {
        if (this.offset === this.length) return this.length;
        this.count = this.read(this.found, this.length, true);
        this.given = 0;
      }
      const end = this.found[this.given++];
      if (end > 0 && !this.joins?.(this.input, end)) return end;
    }
  }
}

export type SegmentTest = (input: Input, start: number, end: number) => boolean;

export function countSegments(rules: Rules, input: Input, counts?: SegmentTest): number {
  if (!counts && !rules.joins)
    return typeof input === "string"
      ? (rules.countText?.(input) ?? countInText(rules.automaton(), input))
      : countInBytes(rules.automaton(), input);
  const ends = new SegmentEnds(rules, input);
  let count = 0;
  for (let start = 0; start < ends.length; ) {
    const end = ends.next();
    if (!counts || counts(input, start, end)) count++;
    start = end;
  }
  return count;
}

export function allBoundaries(rules: Rules, input: Input): Uint32Array {
  const ends = new SegmentEnds(rules, input);
  // Counting first is cheaper than growing an array and copying it.
  const boundaries = new Uint32Array(countSegments(rules, input) + 1);
  for (let index = 1; index < boundaries.length; index++) boundaries[index] = ends.next();
  return boundaries;
}
