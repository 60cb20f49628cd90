// Measures a text cluster by cluster until it is too long. Width has a loop of its own, in width-walk.ts.

import { graphemeAutomaton } from "../cluster/clusters.ts";
import type { Automaton } from "../data/automaton.ts";
import { BIDI_CONTROL } from "../data/grapheme.gen.ts";
import { BREAK, ROW_SHIFT } from "../data/step.ts";
import { unitAt } from "../data/utf16.ts";
import { type Unit, utf8Size } from "./unit.ts";
import { largestSize, type WidthRule } from "./width-rule.ts";
import { changeOf } from "./width-steps.ts";
import { skipAscii, type Walked, walkWidth } from "./width-walk.ts";

type UnitWalk = (text: string, start: number, end: number, unit: Unit, most: number, room: number) => Walked;

/** In a closure the tables and the helpers are constants to V8. */
function createWalk({ classes, steps }: Automaton): UnitWalk {
  const bytesOf = utf8Size;
  const skip = skipAscii;
  return (text, start, end, unit, most, room) => {
    const countsBytes = unit === "bytes";
    const countsClusters = unit === "graphemes";
    const pairSize = unit === "codeUnits" ? 2 : 1;
    let offset = skip(text, start, end, room);
    let reached = offset;
    let size = offset - start;
    let hasBidi = false;
    for (let step = 0; offset < end && size <= most; ) {
      const codePoint = String.prototype.codePointAt.call(text, offset) as number;
      const column = classes[codePoint];
      step = steps[(step >> ROW_SHIFT) + column];
      if (step & BREAK && size <= room) reached = offset;
      if (column === BIDI_CONTROL) hasBidi = true;
      if (countsClusters) size += step & BREAK;
      else if (countsBytes) size += bytesOf(codePoint);
      else size += codePoint > 0xffff ? pairSize : 1;
      offset += codePoint > 0xffff ? 2 : 1;
    }
    return { stop: offset, size, reached: size <= room ? end : reached, hasBidi };
  };
}

let walkUnits: UnitWalk | undefined;

/**
 * Reads from the boundary `start` to `end`, or until the size is over `most`. `room` is what is left of `most` if the
 * text is cut, and something else, such as an ellipsis, needs the rest. Bytes are UTF-8.
 */
export function walk(
  text: string,
  start: number,
  end: number,
  unit: Unit,
  rule: WidthRule,
  most: number,
  room: number = most,
): Walked {
  if (unit === "width") return walkWidth(text, start, end, rule, most, room);
  walkUnits ??= createWalk(graphemeAutomaton());
  return walkUnits(text, start, end, unit, most, room);
}

/** The size of the text between two boundaries. */
export function sizeBetween(text: string, start: number, end: number, unit: Unit, rule: WidthRule): number {
  // An ellipsis is mostly one code unit, and so is a cluster. A walk would take several times as long to set out.
  if (end - start === 1 && !rule.tabSize) {
    const only = unitAt(text, start);
    if (unit === "width") return changeOf(rule.steps[graphemeAutomaton().classes[only]]);
    return unit === "bytes" ? utf8Size(only) : 1;
  }
  return walk(text, start, end, unit, rule, largestSize(end - start, unit, rule)).size;
}
