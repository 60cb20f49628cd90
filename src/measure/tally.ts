// Measures cluster by cluster, in all five units at once, until one runs out.

import { advance } from "../segment/automaton.ts";
import { graphemeAutomaton } from "../segment/clusters.ts";
import { BREAK } from "../segment/step.ts";
import { codePointAt, unitAt, unitsIn } from "../unicode/utf16.ts";
import { type Unit, utf8Size } from "./units.ts";
import { clusterWidth, codePointWidth, tabWidth, type WidthRule } from "./width-rule.ts";

/** How much has been used of each unit. Bytes are UTF-8. */
export type Tally = Record<Unit, number>;

/** The most that may be used of each unit; `Infinity` for no limit. */
export interface Caps extends Readonly<Tally> {
  readonly rule: WidthRule;
}

export function emptyTally(): Tally {
  return { graphemes: 0, codePoints: 0, codeUnits: 0, bytes: 0, width: 0 };
}

/** Printable ASCII is 1 in every unit. The last of a run is left over, since a mark may follow it. */
function spendAscii(text: string, start: number, end: number, caps: Caps, used: Tally): number {
  const room = Math.min(
    end - start,
    caps.graphemes - used.graphemes,
    caps.codePoints - used.codePoints,
    caps.codeUnits - used.codeUnits,
    caps.bytes - used.bytes,
    caps.width - used.width,
  );
  const last = Math.min(end, start + room + 1) | 0;
  let offset = start;
  while (offset < last && (unitAt(text, offset) - 0x20) >>> 0 < 0x5f) offset++;
  const count = Math.max(0, offset - start - 1);
  used.graphemes += count;
  used.codePoints += count;
  used.codeUnits += count;
  used.bytes += count;
  used.width += count;
  return start + count;
}

/**
 * Adds the clusters between the boundaries `start` and `end` to `used`, for as long as they fit.
 * Gives the boundary reached.
 */
export function spend(text: string, start: number, end: number, caps: Caps, used: Tally): number {
  const automaton = graphemeAutomaton();
  const { rule } = caps;
  let reached = spendAscii(text, start, end, caps, used);
  let { codePoints, bytes } = used;
  const lastOffset = reached + caps.codeUnits - used.codeUnits;
  for (let offset = reached, step = 0, sum = 0, isTab = false; used.graphemes < caps.graphemes; ) {
    // A control after the end closes the last cluster.
    const codePoint = offset < end ? codePointAt(text, offset, end) : 0;
    const next = advance(automaton, step, codePoint);
    if (next & BREAK && offset > reached) {
      const width = used.width + (isTab ? tabWidth(rule, used.width) : clusterWidth(rule, step, sum));
      if (width > caps.width) break;
      used.graphemes++;
      used.codePoints = codePoints;
      used.codeUnits += offset - reached;
      used.bytes = bytes;
      used.width = width;
      reached = offset;
      sum = 0;
    }
    if (offset >= end) break;
    step = next;
    isTab = codePoint === 9 && rule.tabSize > 0;
    sum += codePointWidth(rule, step);
    codePoints++;
    bytes += utf8Size(codePoint);
    offset += unitsIn(codePoint);
    // Tested inside a cluster too, so that a flood of marks is refused early.
    if (codePoints > caps.codePoints || bytes > caps.bytes || offset > lastOffset) break;
  }
  return reached;
}
