// Measures a text in all five units at once, until one runs out.

import { graphemeAutomaton } from "../cluster/clusters.ts";
import type { Automaton } from "../data/automaton.ts";
import { FIRST_CLINGING } from "../data/grapheme.gen.ts";
import { BREAK, ROW_SHIFT } from "../data/step.ts";
import type { Unit } from "./units.ts";
import { clusterWidth, codePointWidth, tabWidth, type WidthRule } from "./width-rule.ts";

/** How much has been used of each unit that has a cap. Bytes are UTF-8. */
export type Tally = Record<Unit, number>;

/** The most that may be used of each unit. No cap is `undefined`, since V8 would allocate each `Infinity`. */
export interface Caps extends Readonly<Record<Unit, number | undefined>> {
  readonly rule: WidthRule;
}

export function emptyTally(): Tally {
  return { graphemes: 0, codePoints: 0, codeUnits: 0, bytes: 0, width: 0 };
}

/** In a closure the tables and the helpers are constants to V8. */
function createSpender({ classes, steps }: Automaton): typeof spend {
  const widthOfStep = codePointWidth;
  const widthOfCluster = clusterWidth;

  /** Spends graphemes and width, up to `last` at most. */
  const walk = (text: string, start: number, end: number, last: number, caps: Caps, used: Tally): number => {
    const { rule, width: mostWidth = Infinity, graphemes: mostGraphemes = used.graphemes + end } = caps;
    let { graphemes, width } = used;
    // Characters that stand alone only add up.
    const stop = rule.tabSize > 0 ? start : Math.min(last, start + mostGraphemes - graphemes);
    let reached = start;
    let columns = 0;
    for (; reached < stop && width <= mostWidth; reached++) {
      const column = classes[String.prototype.charCodeAt.call(text, reached)];
      if (column >= FIRST_CLINGING) break;
      columns = widthOfStep(rule, steps[column]);
      width += columns;
    }
    // The last of them is left to the walk, since a mark may follow it.
    if (reached > start) reached--;
    width -= columns;
    // The walk's first step counts one more.
    graphemes += reached - start - 1;
    columns = 0;

    for (let offset = reached, step = 0, sum = 0; offset <= last; ) {
      // A control after the end closes the last cluster.
      const codePoint = offset < end ? (String.prototype.codePointAt.call(text, offset) as number) : 0;
      step = steps[(step >> ROW_SHIFT) + classes[codePoint]];
      if (step & BREAK) {
        if (width + columns > mostWidth) break;
        width += columns;
        reached = offset;
        sum = 0;
        if (++graphemes >= mostGraphemes || offset === end) break;
      }
      sum += widthOfStep(rule, step);
      columns = codePoint === 9 && rule.tabSize > 0 ? tabWidth(rule, width) : widthOfCluster(rule, step, sum);
      offset += codePoint > 0xffff ? 2 : 1;
    }
    used.graphemes = graphemes;
    used.width = width;
    return reached;
  };

  const isPlainBoundary = (text: string, offset: number): boolean =>
    classes[String.prototype.charCodeAt.call(text, offset)] < FIRST_CLINGING &&
    classes[String.prototype.charCodeAt.call(text, offset - 1)] < FIRST_CLINGING;

  /** Spends code points and bytes, which need no clusters, and are counted three times as fast without. */
  const count = (text: string, start: number, last: number, caps: Caps, used: Tally): number => {
    let { codePoints, bytes } = used;
    const { codePoints: mostCodePoints = codePoints + last, bytes: mostBytes = bytes + 4 * last } = caps;
    let offset = start;
    // ASCII needs no sums, which makes a cut of English a fifth faster.
    const stop = Math.min(last, start + mostCodePoints - codePoints);
    while (offset < stop && String.prototype.charCodeAt.call(text, offset) < 0x80) offset++;
    codePoints += offset - start;
    bytes += offset - start;
    while (offset < last && codePoints < mostCodePoints) {
      const codePoint = String.prototype.codePointAt.call(text, offset) as number;
      // As `utf8Size`. V8 runs out of room to inline a call here, which cost a third.
      const total = bytes + (codePoint < 0x80 ? 1 : codePoint < 0x800 ? 2 : codePoint > 0xffff ? 4 : 3);
      if (total > mostBytes) break;
      bytes = total;
      codePoints++;
      offset += codePoint > 0xffff ? 2 : 1;
    }
    used.codePoints = codePoints;
    used.bytes = bytes;
    return Math.min(offset, last);
  };

  return (text, start, end, caps, used) => {
    const { graphemes, codePoints, bytes, width } = used;
    // No unit may make another read further than it would itself, even into a flood of marks.
    let last = end;
    if (caps.codeUnits !== undefined) last = Math.min(last, start + caps.codeUnits - used.codeUnits);
    if (caps.codePoints !== undefined) last = Math.min(last, start + 2 * (caps.codePoints - codePoints));
    if (caps.bytes !== undefined) last = Math.min(last, start + caps.bytes - bytes);

    const walks = (caps.graphemes ?? caps.width) !== undefined;
    const counts = (caps.codePoints ?? caps.bytes) !== undefined;
    const walked = walks ? walk(text, start, end, last, caps, used) : last;
    let reached = counts ? count(text, start, walked, caps, used) : walked;
    if (walks ? reached < walked : reached < end && reached > start && !isPlainBoundary(text, reached)) {
      // It may have stopped inside a cluster, so it is done again, up to the boundary before.
      used.graphemes = graphemes;
      used.width = width;
      let from = walks ? start : reached - 1;
      while (from > start && !isPlainBoundary(text, from)) from--;
      const boundary = walk(text, from, end, reached, caps, used);
      if (counts && boundary < reached) {
        const excess = emptyTally();
        count(text, boundary, reached, caps, excess);
        used.codePoints -= excess.codePoints;
        used.bytes -= excess.bytes;
      }
      reached = boundary;
    }
    used.codeUnits += reached - start;
    return reached;
  };
}

let spender: typeof spend | undefined;

/**
 * Adds the clusters between the boundaries `start` and `end` to `used`, for as long as they fit.
 * Gives the boundary reached.
 */
export function spend(text: string, start: number, end: number, caps: Caps, used: Tally): number {
  spender ??= createSpender(graphemeAutomaton());
  return spender(text, start, end, caps, used);
}
