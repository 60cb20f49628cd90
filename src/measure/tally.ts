// The size of a short text in all five units at once.

import { graphemeAutomaton } from "../cluster/clusters.ts";
import { BREAK, FREEZE, ROW_SHIFT, THAW } from "../data/step.ts";
import { type Unit, utf8Size } from "./units.ts";
import type { WidthRule } from "./width-rule.ts";
import { changeOf } from "./width-steps.ts";

/** Bytes are UTF-8. */
export type Tally = Readonly<Record<Unit, number>>;

export const NOTHING: Tally = { graphemes: 0, codePoints: 0, codeUnits: 0, bytes: 0, width: 0 };

/** `tally` and `text` together. It knows no tab stops. */
export function tallied(text: string, { steps }: WidthRule, tally: Tally = NOTHING): Tally {
  const { classes } = graphemeAutomaton();
  const length = text.length;
  let { graphemes, codePoints, bytes, width } = tally;
  for (let offset = 0, step = 0, frozenAt = 0; offset < length; codePoints++) {
    const codePoint = String.prototype.codePointAt.call(text, offset) as number;
    step = steps[(step >> ROW_SHIFT) + classes[codePoint]];
    graphemes += step & BREAK;
    bytes += utf8Size(codePoint);
    width += changeOf(step);
    if (step & (FREEZE | THAW)) {
      if (step & FREEZE) frozenAt = width;
      else width = frozenAt + changeOf(step);
    }
    offset += codePoint > 0xffff ? 2 : 1;
  }
  return { graphemes, codePoints, codeUnits: tally.codeUnits + length, bytes, width };
}
