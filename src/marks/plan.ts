// The planner's cuts, kept out of atomic marks.

import { PreferredCuts } from "../cut/boundary.ts";
import type { Cut } from "../cut/cut.ts";
import { type Plan, planCut, toPlan, writeCut } from "../cut/plan.ts";
import { bestEnd, type ChunkStyle, planChunks } from "../cut/plan-chunks.ts";
import { clearBalancedSeam, clearSeam } from "../cut/seam.ts";
import type { CutStyle } from "../cut/style.ts";
import { type Bounds, isWithin } from "../limit/limit.ts";
import { Atoms } from "./atoms.ts";
import type { Marked } from "./marked.ts";

/** As `planCut`. An atom is kept whole or dropped whole, unless nothing would remain. */
export function planMarkedCut(marked: Marked, bounds: Bounds, style: CutStyle): Plan | undefined {
  const { text } = marked;
  if (!marked.marks.some((mark) => mark.atomic)) return planCut(text, bounds, style);
  const atoms = new Atoms(marked);
  const plan = planCut(text, bounds, { ...style, boundary: style.boundary && atoms.outside(style.boundary) });
  if (!plan) return plan;

  const keep = ({ head, tail }: Cut) => ({ head: atoms.atOrAfter(head), tail: atoms.atOrBefore(tail) });
  const kept = keep(plan);
  if (kept.head === plan.head && kept.tail === plan.tail) return plan;

  // The planner drops white space beside the ellipsis. Where that belongs to an atom it stays, so keeping is tried first.
  const { ellipsis } = plan;
  const clear = style.balanceBidi ? clearBalancedSeam : clearSeam;
  for (const head of [kept.head, atoms.atOrBefore(plan.head)]) {
    for (const tail of [kept.tail, atoms.atOrAfter(plan.tail)]) {
      if (head >= tail) continue;
      const cut = keep(clear(text, { head, tail }, ellipsis, ellipsis !== ""));
      const moved = toPlan(text, cut, ellipsis, style.balanceBidi);
      if (cut.tail - cut.head < text.length && isWithin(writeCut(text, moved), bounds)) return moved;
    }
  }
  return plan;
}

/** As `planChunks`. An atom is cut only if it cannot fit in a piece by itself. */
export function planMarkedChunks(marked: Marked, bounds: Bounds, style: ChunkStyle): number[] {
  const atoms = new Atoms(marked);
  const boundaries = style.boundaries.map((boundary) => atoms.outside(boundary));
  const inside = style.boundaries.map((boundary) => new PreferredCuts(marked.text, boundary));
  return planChunks(marked.text, bounds, { ...style, boundaries }, (start, end) => {
    const before = atoms.atOrBefore(end);
    return before > start ? before : bestEnd(start, end, inside, () => true);
  });
}
