// The segments of a whole input, under any set of rules.

import type { Automaton } from "../data/automaton.ts";
import { countInBytes, countInText } from "./count.ts";
import { Cursor, NONE } from "./cursor.ts";
import type { Input } from "./input.ts";

export interface Rules {
  readonly automaton: () => Automaton;
  /** Takes back the boundary at `offset`. It may read only the segment that ends there. */
  readonly joins?: (input: Input, offset: number) => boolean;
}

/** The cursor's next boundary that the rules keep, or `NONE`. The end of the input is not given. */
export function nextKept({ joins }: Rules, cursor: Cursor, limit: number): number {
  let found = cursor.next(limit);
  while (joins && found > 0 && joins(cursor.input, found)) found = cursor.next(limit);
  return found;
}

/** Where the cursor's current segment ends. The cursor started at 0, and has not yet given the end of the input. */
export function segmentEnd(rules: Rules, cursor: Cursor): number {
  const { length } = cursor.input;
  const first = nextKept(rules, cursor, length);
  const found = first === 0 ? nextKept(rules, cursor, length) : first;
  return found === NONE ? length : found;
}

export type SegmentTest = (input: Input, start: number, end: number) => boolean;

export function countSegments(rules: Rules, input: Input, counts?: SegmentTest): number {
  if (!counts && !rules.joins)
    return typeof input === "string"
      ? countInText(rules.automaton(), input)
      : countInBytes(rules.automaton(), input);
  const cursor = new Cursor(rules.automaton(), input);
  let count = 0;
  for (let start = 0; start < input.length; ) {
    const end = segmentEnd(rules, cursor);
    if (!counts || counts(input, start, end)) count++;
    start = end;
  }
  return count;
}

export function allBoundaries(rules: Rules, input: Input): Uint32Array {
  const cursor = new Cursor(rules.automaton(), input);
  // Counting first is cheaper than growing an array and copying it.
  const boundaries = new Uint32Array(countSegments(rules, input) + 1);
  for (let index = 1; index < boundaries.length; index++) boundaries[index] = segmentEnd(rules, cursor);
  return boundaries;
}
