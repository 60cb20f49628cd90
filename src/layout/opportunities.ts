// Where the lines of one paragraph may end.

import { type Boundary, preferredCuts } from "../limit/boundary.ts";
import { finish } from "../segment/automaton.ts";
import { lineAutomaton } from "../segment/line-automaton.ts";
import { BREAK, HOLD, RELEASE, ROW_SHIFT } from "../segment/step.ts";

/**
 * In rising order, from 0 to the end; some may be inside a cluster. A loop of its own: through a `Cursor`, which also
 * reads UTF-8 and stops at each boundary, wrapping took half as long again.
 */
export function findOpportunities(paragraph: string, boundary: Boundary | undefined): number[] {
  const automaton = lineAutomaton();
  const { classes, steps } = automaton;
  const length = paragraph.length;
  const found: number[] = [];
  let step = 0;
  let held = 0;
  for (let offset = 0; offset < length; ) {
    const codePoint = String.prototype.codePointAt.call(paragraph, offset) as number;
    step = steps[(step >> ROW_SHIFT) + classes[codePoint]];
    if (step & (BREAK | HOLD | RELEASE)) {
      if (step & RELEASE) found.push(held);
      if (step & BREAK) found.push(offset);
      // Nothing else happens while a position is held.
      held = offset;
    }
    offset += codePoint > 0xffff ? 2 : 1;
  }
  if (finish(automaton, step) & RELEASE) found.push(held);
  found.push(length);
  return boundary ? [...found, ...preferredCuts(paragraph, boundary)].sort((a, b) => a - b) : found;
}
