// Measures a text in all five units at once, until one runs out.

import { graphemeAutomaton } from "../cluster/clusters.ts";
import { BREAK, FREEZE, ROW_SHIFT, THAW } from "../data/step.ts";
import { type Unit, utf8Size } from "./units.ts";
import { tabWidth, type WidthRule } from "./width-rule.ts";
import { changeOf } from "./width-steps.ts";

/** The most of each unit; bytes are UTF-8. No cap is `undefined`, since V8 would allocate each `Infinity`. */
export interface Caps extends Readonly<Partial<Record<Unit, number | undefined>>> {
  readonly rule: WidthRule;
}

/** How much has been used of each unit. */
export type Tally = Record<Unit, number>;

export function emptyTally(): Tally {
  return { graphemes: 0, codePoints: 0, codeUnits: 0, bytes: 0, width: 0 };
}

/**
 * The furthest boundary from `start` to `end` up to which the text fits beside `used`.
 * If that is `end`, the text is added to `used`.
 */
export function spend(text: string, start: number, end: number, caps: Caps, used: Tally): number {
  const { classes } = graphemeAutomaton();
  // Beyond the size of any text, and an integer: compared with `Infinity`, each count would have to become a float.
  const NO_CAP = 0x7fffffff;
  const {
    rule,
    graphemes: mostGraphemes = NO_CAP,
    codePoints: mostCodePoints = NO_CAP,
    codeUnits: mostCodeUnits = NO_CAP,
    bytes: mostBytes = NO_CAP,
    width: mostWidth = NO_CAP,
  } = caps;
  const { steps } = rule;
  const hasStops = rule.tabSize > 0 && caps.width !== undefined;
  const room = mostCodeUnits - used.codeUnits;
  let { graphemes, codePoints, bytes, width } = used;
  let reached = start;
  for (let offset = start, step = 0, frozenAt = 0; ; codePoints++) {
    // These only grow, so they stop the walk even inside a flood of marks. A cluster's width is known at its end.
    if (
      offset - start > room ||
      graphemes > mostGraphemes ||
      codePoints > mostCodePoints ||
      bytes > mostBytes
    )
      return reached;
    // A control after the end closes the last cluster.
    const codePoint = offset < end ? (String.prototype.codePointAt.call(text, offset) as number) : 0;
    step = steps[(step >> ROW_SHIFT) + classes[codePoint]];
    if (step & BREAK) {
      if (width > mostWidth) return reached;
      if (offset >= end) break;
      reached = offset;
      graphemes++;
    }
    width += codePoint === 9 && hasStops ? tabWidth(rule, width) : changeOf(step);
    if (step & FREEZE) frozenAt = width;
    if (step & THAW) width = frozenAt + changeOf(step);
    bytes += utf8Size(codePoint);
    offset += codePoint > 0xffff ? 2 : 1;
  }
  used.graphemes = graphemes;
  used.codePoints = codePoints;
  used.codeUnits += end - start;
  used.bytes = bytes;
  used.width = width;
  return end;
}
