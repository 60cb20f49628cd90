// The one loop that adds up columns, for a whole text and for a cut alike.

import { graphemeAutomaton } from "../cluster/clusters.ts";
import type { Automaton } from "../data/automaton.ts";
import { BIDI_CONTROL, FIRST_CLINGING } from "../data/grapheme.gen.ts";
import { BREAK, FREEZE, ROW_SHIFT, THAW } from "../data/step.ts";
import { largestSize, type WidthRule } from "./width-rule.ts";
import { changeOf } from "./width-steps.ts";

/** What a walk found. */
export interface Walked {
  /** Where it stopped reading: at the end, or soon after the size passed the most allowed. */
  readonly stop: number;
  /** The size up to there. */
  readonly size: number;
  /** The last boundary up to which the size is within the room, or else the start. */
  readonly reached: number;
  /** Whether it read a bidi control. A second look at what a cut keeps would take as long as the cut. */
  readonly hasBidi: boolean;
}

/** Skips up to `most` characters of printable ASCII, which is 1 in every unit, but for the last: a mark may follow that. */
export function skipAscii(text: string, start: number, end: number, most: number): number {
  const FIRST_PRINTABLE = 0x20;
  const LAST_PRINTABLE = 0x7e;
  let offset = start;
  for (const last = Math.min(end, start + most + 1); offset < last; offset++) {
    const unit = String.prototype.charCodeAt.call(text, offset);
    if (unit > LAST_PRINTABLE || unit < FIRST_PRINTABLE) break;
  }
  return offset > start ? offset - 1 : start;
}

const toNextStop = (size: number, { tabSize, origin }: WidthRule) => tabSize - ((origin + size) % tabSize);

/** In a closure the table and the helpers are constants to V8. The walk is just short enough for V8 to inline, which saves a sixth. */
function createWalk({ classes }: Automaton): typeof walkWidth {
  const TAB = 0x09;
  const widthOf = changeOf;
  const skip = skipAscii;
  const largest = largestSize;
  return (text, start, end, rule, most, room) => {
    const { steps, tabSize } = rule;
    let offset = skip(text, start, end, room);
    let reached = offset;
    let size = offset - start;
    let step = 0;
    let hasBidi = false;
    // Characters that stand alone need no state, so no step waits for the last.
    for (; offset < end && size <= room && tabSize === 0; offset++) {
      const column = classes[String.prototype.charCodeAt.call(text, offset)];
      if (column >= FIRST_CLINGING) break;
      reached = offset;
      step = steps[column];
      size += widthOf(step);
    }

    // A branch at each boundary is slow in Indic text and emoji, so a sum that cannot run out of room takes none.
    const isPlainSum = tabSize === 0 && room >= largest(end - start, "width", rule);
    const watched = isPlainSum ? 0 : BREAK;
    for (let frozenAt = 0; offset < end; ) {
      const codePoint = String.prototype.codePointAt.call(text, offset) as number;
      const column = classes[codePoint];
      step = steps[(step >> ROW_SHIFT) + column];
      // A width may fall until its cluster ends, so it is judged only at a boundary.
      if (step & watched) {
        if (size <= room) reached = offset;
        else if (size > most) break;
        if (column === BIDI_CONTROL) hasBidi = true;
      }
      size += codePoint === TAB && tabSize > 0 ? toNextStop(size, rule) : widthOf(step);
      if (step & (FREEZE | THAW)) {
        if (step & FREEZE) frozenAt = size;
        else size = frozenAt + widthOf(step);
      }
      // The sign bit adds a pair's second half. A branch is hard to predict where emoji and letters mix.
      offset += 1 + ((0xffff - codePoint) >>> 31);
    }
    return { stop: offset, size, reached: size <= room ? end : reached, hasBidi };
  };
}

let walker: typeof walkWidth | undefined;

/** Reads from the boundary `start` to `end`, or until the width is over `most`. `room` is `most` or less. */
export function walkWidth(
  text: string,
  start: number,
  end: number,
  rule: WidthRule,
  most: number,
  room: number,
): Walked {
  walker ??= createWalk(graphemeAutomaton());
  return walker(text, start, end, rule, most, room);
}
