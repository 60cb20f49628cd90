// How far a text gets before one of its units runs out.

import { countClusters, graphemeAutomaton } from "../cluster/clusters.ts";
import type { Automaton } from "../data/automaton.ts";
import { FIRST_CLINGING } from "../data/grapheme.gen.ts";
import { BREAK, ROW_SHIFT } from "../data/step.ts";
import { sumCodePoints, type Unit, utf8Size } from "./units.ts";
import { widthBetweenTabs } from "./width.ts";
import { keptWidth, stepWidth, tabWidth, type WidthRule } from "./width-rule.ts";

/** The most of each unit; bytes are UTF-8. No cap is `undefined`, since V8 would allocate each `Infinity`. */
export interface Caps extends Readonly<Record<Unit, number | undefined>> {
  readonly rule: WidthRule;
}

/** What is left of `caps` beside `text`, or `undefined` if that does not fit. It knows no tab stops. */
export function roomBeside(text: string, caps: Caps): Caps | undefined {
  let { graphemes, codePoints, codeUnits, bytes, width, rule } = caps;
  if (graphemes !== undefined) graphemes -= countClusters(text);
  if (codePoints !== undefined) codePoints -= sumCodePoints(text, false);
  if (codeUnits !== undefined) codeUnits -= text.length;
  if (bytes !== undefined) bytes -= sumCodePoints(text, true);
  if (width !== undefined) width -= widthBetweenTabs(text, rule);
  const isOver =
    (graphemes ?? 0) < 0 ||
    (codePoints ?? 0) < 0 ||
    (codeUnits ?? 0) < 0 ||
    (bytes ?? 0) < 0 ||
    (width ?? 0) < 0;
  return isOver ? undefined : { graphemes, codePoints, codeUnits, bytes, width, rule };
}

/** In a closure the tables and the helpers are constants to V8. */
function createReach({ classes, steps }: Automaton): typeof reach {
  const widthOfStep = stepWidth;
  const kept = keptWidth;
  const bytesOf = utf8Size;

  /** As `reach`, by graphemes and width alone, and up to `last` at most. */
  const walk = (text: string, start: number, end: number, last: number, room: Caps, whole: Caps): number => {
    const { rule, graphemes: roomGraphemes = end, width: roomWidth = Infinity } = room;
    const { graphemes: mostGraphemes = end, width: mostWidth = Infinity } = whole;
    const { columns, resets, isCapped, tabSize } = rule;
    // The width before the current cluster, and that cluster's own.
    let before = 0;
    let width = 0;
    let step = 0;
    let offset = start;
    // Characters that stand alone only add up.
    for (
      const stop = tabSize > 0 ? start : Math.min(last, start + roomGraphemes);
      offset < stop && before + width <= roomWidth;
      offset++
    ) {
      const column = classes[String.prototype.charCodeAt.call(text, offset)];
      if (column >= FIRST_CLINGING) break;
      step = steps[column];
      before += width;
      width = widthOfStep(columns, step);
    }

    let reached = offset > start ? offset - 1 : start;
    for (let graphemes = offset - start; offset <= last; ) {
      // A control after the end closes the last cluster.
      const codePoint = offset < end ? (String.prototype.codePointAt.call(text, offset) as number) : 0;
      step = steps[(step >> ROW_SHIFT) + classes[codePoint]];
      if (step & BREAK) {
        before += width;
        if (before > mostWidth) break;
        if (offset === end) return end;
        if (before <= roomWidth && graphemes <= roomGraphemes) reached = offset;
        if (++graphemes > mostGraphemes) break;
      }
      width = kept(resets, step, width) + widthOfStep(columns, step);
      if (isCapped && width > 2) width = 2;
      if (codePoint === 9 && tabSize > 0) width = tabWidth(rule, before);
      offset += codePoint > 0xffff ? 2 : 1;
    }
    return reached;
  };

  /** How far code units, code points and bytes go, up to `last`. They need no clusters, and are three times as fast without. */
  const count = (text: string, start: number, last: number, caps: Caps): number => {
    const { codeUnits = last, codePoints = last, bytes = 3 * last } = caps;
    const stop = Math.min(last, start + codeUnits);
    if (stop - start <= codePoints && 3 * (stop - start) <= bytes) return stop;
    let offset = start;
    // ASCII needs no sums.
    const asciiStop = Math.min(stop, start + codePoints, start + bytes);
    while (offset < asciiStop && String.prototype.charCodeAt.call(text, offset) < 0x80) offset++;
    for (let seen = offset - start, size = seen; offset < stop && seen < codePoints; seen++) {
      const codePoint = String.prototype.codePointAt.call(text, offset) as number;
      size += bytesOf(codePoint);
      if (size > bytes) break;
      offset += codePoint > 0xffff ? 2 : 1;
    }
    return Math.min(offset, stop);
  };

  const isPlainBoundary = (text: string, offset: number): boolean =>
    classes[String.prototype.charCodeAt.call(text, offset)] < FIRST_CLINGING &&
    classes[String.prototype.charCodeAt.call(text, offset - 1)] < FIRST_CLINGING;

  return (text, start, end, room, whole) => {
    const walks = room.width !== undefined || (room.graphemes ?? end) < end - start;
    if ((room.codeUnits ?? room.bytes ?? room.codePoints) === undefined)
      return walks ? walk(text, start, end, end, room, whole) : end;

    // No unit may make another read further than it would itself, even into a flood of marks.
    const { codeUnits = end, codePoints = end, bytes = end } = whole;
    const last = Math.min(end, start + Math.min(codeUnits, 2 * codePoints, bytes));
    const walked = walks ? walk(text, start, end, last, room, whole) : last;
    if (walked === end && room !== whole && count(text, start, end, whole) === end) return end;
    const counted = count(text, start, walked, room);
    if (counted === (walks ? walked : end)) return counted;
    // It may be inside a cluster, so the walk finds the boundary before it, from one that is plain to see.
    let from = walks ? start : counted;
    while (from > start && !isPlainBoundary(text, from)) from--;
    return from < counted ? walk(text, from, end, counted, room, room) : counted;
  };
}

let reacher: typeof reach | undefined;

/**
 * `end`, if the text between the boundaries `start` and `end` is within `whole`. Otherwise the last boundary within
 * `room`, which is `whole` or less. So one walk finds both whether to cut, and where there is room for an ellipsis.
 */
export function reach(text: string, start: number, end: number, room: Caps, whole: Caps): number {
  reacher ??= createReach(graphemeAutomaton());
  return reacher(text, start, end, room, whole);
}
