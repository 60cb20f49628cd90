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
export class SegmentEnds {
  declare private readonly cursor: Cursor;
  declare private readonly joins: Rules["joins"];
  declare private readonly found: number[];
  declare private given: number;
  declare private count: number;

  constructor(rules: Rules, input: Input) {
    this.cursor = new Cursor(rules.automaton(), input);
    this.joins = rules.joins;
    this.found = createBatch(this.cursor.length);
    this.given = 0;
    this.count = 0;
  }

  /** After the last segment it goes on giving the length. */
  next(): number {
    while (this.given === this.count) this.refill();
    return this.found[this.given++];
  }

  private refill(): void {
    const { cursor, found, joins } = this;
    const { input, length } = cursor;
    let count = cursor.read(found, length, true);
    if (joins) {
      const read = count;
      count = 0;
      for (let index = 0; index < read; index++)
        if (!joins(input, found[index])) found[count++] = found[index];
    }
    // The start of the input ends no segment.
    this.given = count > 0 && found[0] === 0 ? 1 : 0;
    if (cursor.offset === length) found[count++] = length;
    this.count = count;
  }
}

export type SegmentTest = (input: Input, start: number, end: number) => boolean;

export function countSegments(rules: Rules, input: Input, counts?: SegmentTest): number {
  if (!counts && !rules.joins)
    return typeof input === "string"
      ? (rules.countText?.(input) ?? countInText(rules.automaton(), input))
      : countInBytes(rules.automaton(), input);
  const ends = new SegmentEnds(rules, input);
  const { length } = input;
  let count = 0;
  for (let start = 0; start < length; ) {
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
