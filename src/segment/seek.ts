// Boundaries near any offset, without starting at 0, under any set of rules.

import type { Automaton } from "../data/automaton.ts";
import { HOLDING } from "../data/step.ts";
import { Cursor, NONE, sharedBatch } from "./cursor.ts";
import { codePointStart, type Input, readCodePoint, sizeAt } from "./input.ts";
import { allStates } from "./state-sets.ts";
import type { Rules } from "./walk.ts";

/**
 * A cursor at or before `offset`, in the state that a walk from 0 would have there. It walks all the possible states
 * at once, from further and further back, until they agree.
 */
function cursorBefore(automaton: Automaton, input: Input, offset: number): Cursor {
  const target = codePointStart(input, offset);
  for (let distance = 1; distance < target; distance *= 2) {
    let position = codePointStart(input, target - distance);
    for (let states = allStates(automaton); position < target; ) {
      const codePoint = readCodePoint(input, position);
      states = states.after(codePoint);
      position += sizeAt(input, position, codePoint);
      if (states.steps.length === 1) return new Cursor(automaton, input, position, states.steps[0]);
    }
  }
  return new Cursor(automaton, input);
}

/**
 * The first boundary from `from` on that the rules keep and that is at most `last`, or with `takesLast` the last such.
 * `NONE` if the cursor finds none. It reads on only until all those positions are decided.
 */
function findBetween(
  { joins }: Rules,
  cursor: Cursor,
  from: number,
  last: number,
  takesLast = false,
): number {
  const { input, length } = cursor;
  const found = sharedBatch();
  let best = NONE;
  while (cursor.offset < length) {
    const isPast = cursor.offset > last;
    if (isPast && !(cursor.step & HOLDING && cursor.held <= last && cursor.held !== NONE)) break;
    const count = cursor.read(found, Math.max(takesLast ? last : from, cursor.offset) + 1, true);
    for (let index = 0; index < count && found[index] <= last; index++) {
      if (found[index] < from || joins?.(input, found[index])) continue;
      best = found[index];
      if (!takesLast) return best;
    }
  }
  return best;
}

/** The first boundary from `offset` up to `last`, or `NONE`. */
function firstFrom(rules: Rules, input: Input, offset: number, last: number): number {
  return findBetween(rules, cursorBefore(rules.automaton(), input, offset), offset, last);
}

export function isBoundary(rules: Rules, input: Input, offset: number): boolean {
  if (offset <= 0 || offset >= input.length) return offset === 0 || offset === input.length;
  return firstFrom(rules, input, offset, offset) === offset;
}

export function nextBoundary(rules: Rules, input: Input, offset: number): number | undefined {
  const { length } = input;
  if (offset < 0) return 0;
  if (offset >= length) return undefined;
  const found = offset + 1 < length ? firstFrom(rules, input, offset + 1, length) : NONE;
  return found === NONE ? length : found;
}

export function previousBoundary(rules: Rules, input: Input, offset: number): number | undefined {
  if (offset <= 0) return undefined;
  if (offset > input.length) return input.length;
  for (let end = offset, distance = 8; end > 0; distance *= 2) {
    const cursor = cursorBefore(rules.automaton(), input, Math.max(0, end - distance));
    const start = cursor.offset;
    const last = findBetween(rules, cursor, 1, end - 1, true);
    if (last !== NONE) return last;
    end = start;
  }
  return 0;
}
