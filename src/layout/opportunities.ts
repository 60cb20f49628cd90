// Where the lines of one paragraph may end.

import { type Boundary, preferredCuts } from "../cut/boundary.ts";
import { finish } from "../data/automaton.ts";
import { BREAK, HOLD, RELEASE, ROW_SHIFT } from "../data/step.ts";
import { lineAutomaton } from "../segment/line-automaton.ts";

/**
 * For each offset, 1 if a line may end there; some are inside a cluster. A loop of its own, with no branch on the breaks:
 * through a `Cursor`, which also reads UTF-8 and stops at each boundary, wrapping took half as long again.
 */
export function findOpportunities(paragraph: string, boundary: Boundary | undefined): number[] {
  const automaton = lineAutomaton();
  const { classes, steps } = automaton;
  const length = paragraph.length;
  const found = new Array<number>(length + 1);
  let step = 0;
  let held = 0;
  for (let offset = 0; offset < length; ) {
    const codePoint = String.prototype.codePointAt.call(paragraph, offset) as number;
    step = steps[(step >> ROW_SHIFT) + classes[codePoint]];
    found[offset] = step & BREAK;
    if (step & (HOLD | RELEASE)) {
      if (step & RELEASE) found[held] = 1;
      // Nothing else happens while a position is held.
      held = offset;
    }
    offset += codePoint > 0xffff ? 2 : 1;
  }
  if (finish(automaton, step) & RELEASE) found[held] = 1;
  found[length] = 1;
  if (boundary) for (const offset of preferredCuts(paragraph, boundary)) found[offset] = 1;
  return found;
}
