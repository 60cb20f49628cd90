// The one loop that adds up columns, for a whole text and for a cut alike.

import { graphemeAutomaton } from "../cluster/clusters.ts";
import type { Automaton } from "../data/automaton.ts";
import { isBidiControl } from "../data/bidi-controls.ts";
import { FIRST_CLINGING } from "../data/grapheme.gen.ts";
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

/** Skips printable ASCII, which is 1 in every unit, but for its last character: a mark may follow that. */
export function skipAscii(text: string, start: number, end: number): number {
  const FIRST_PRINTABLE = 0x20;
  const LAST_PRINTABLE = 0x7e;
  let offset = start;
  for (; offset < end; offset++) {
    const unit = String.prototype.charCodeAt.call(text, offset);
    if (unit > LAST_PRINTABLE || unit < FIRST_PRINTABLE) break;
  }
  return offset > start ? offset - 1 : start;
}

/** In a closure the table and the helpers are constants to V8. */
function createWalk({ classes }: Automaton): typeof walkWidth {
  const TAB = 0x09;
  const widthOf = changeOf;
  const skip = skipAscii;
  const largest = largestSize;
  const isControl = isBidiControl;
  return (text, start, end, rule, most, room) => {
    const { steps, tabSize, origin } = rule;
    let offset = skip(text, start, Math.min(end, start + room + 1));
    let reached = offset;
    let size = offset - start;
    let step = 0;
    let hasBidi = false;
    // Characters that stand alone need no state, so no step waits for the last.
    for (; offset < end && size <= room && tabSize === 0; offset++) {
      const unit = String.prototype.charCodeAt.call(text, offset);
      const column = classes[unit];
      if (column >= FIRST_CLINGING || isControl(unit)) break;
      reached = offset;
      step = steps[column];
      size += widthOf(step);
    }

    // A branch at each boundary is slow in Indic text and emoji, so a sum that cannot run out of room takes none.
    const isPlainSum = tabSize === 0 && room >= largest(end - start, "width", rule);
    const watched = isPlainSum ? 0 : BREAK;
    for (let frozenAt = 0; offset < end; ) {
      const codePoint = String.prototype.codePointAt.call(text, offset) as number;
      step = steps[(step >> ROW_SHIFT) + classes[codePoint]];
      // A width may fall until its cluster ends, so it is judged only at a boundary.
      if (step & watched) {
        if (size <= room) reached = offset;
        else if (size > most) break;
        if (isControl(codePoint)) hasBidi = true;
      }
      size += codePoint === TAB && tabSize > 0 ? tabSize - ((origin + size) % tabSize) : widthOf(step);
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
