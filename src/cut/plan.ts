// The one planner: decides what a cut keeps, and what stands for the rest. Its callers only write the plan out.

import { detached } from "../data/utf16.ts";
import { type Bounds, isWithin } from "../limit/limit.ts";
import { bidiClosers } from "./bidi.ts";
import { addUpCut, type Cut, searchCut, walkedCut } from "./cut.ts";
import { tidy } from "./seam.ts";
import type { CutStyle } from "./style.ts";

/** The result is the text before `head`, `headClosers`, `ellipsis`, the text from `tail` on, and `tailClosers`. */
export interface Plan extends Cut {
  /** Empty if it had no room. */
  readonly ellipsis: string;
  readonly headClosers: string;
  readonly tailClosers: string;
}

/** `undefined` if the text fits. */
export function planCut(text: string, bounds: Bounds, style: CutStyle): Plan | undefined {
  const { ellipsis, position } = style;
  // What tells where to cut also tells whether to. But a short text is likely to fit, and a walk sees that sooner.
  if (addsUp(bounds, style) && (position === "end" || text.length > bounds.caps[0].most)) {
    const found =
      position === "end" ? walkedCut(text, bounds, ellipsis) : addUpCut(text, bounds, ellipsis, position);
    if (!found.isOver) return undefined;
    if (found.head > 0 || found.tail < text.length)
      return toPlan(text, tidy(text, found, style, ellipsis), style, ellipsis);
  } else if (text === "" || isWithin(text, bounds)) {
    return undefined;
  }
  return planAround(text, bounds, style, ellipsis && isWithin(ellipsis, bounds) ? ellipsis : "");
}

/** Bidi closers depend on what is kept, so with them no limit adds up. */
function addsUp(bounds: Bounds, style: CutStyle): boolean {
  return bounds.addsUp && !style.balanceBidi;
}

/**
 * Where to cut a text that does not fit, with `marker` at the cut: the ellipsis, and whatever must follow it.
 * The marker must fit by itself.
 */
export function planAround(text: string, bounds: Bounds, style: CutStyle, marker: string): Plan {
  if (addsUp(bounds, style)) {
    const found = addUpCut(text, bounds, marker, style.position);
    return toPlan(text, tidy(text, found, style, marker), style, marker);
  }

  const accepts = (cut: Cut) => isWithin(writeCut(text, toPlan(text, cut, style, marker)), bounds);
  const tidied = (cut: Cut) => tidy(text, cut, style, marker);
  const longest = searchCut(text, style.position, accepts);
  let cut = tidied(longest);
  // Less text can measure more: an Arabic letter widens once it is the last.
  if ((cut.head < longest.head || cut.tail > longest.tail) && !accepts(cut))
    cut = tidied(searchCut(text, style.position, (other) => accepts(other) && accepts(tidied(other))));
  return toPlan(text, cut, style, marker);
}

export function toPlan(text: string, { head, tail }: Cut, { balanceBidi }: CutStyle, ellipsis: string): Plan {
  return {
    head,
    tail,
    ellipsis,
    headClosers: balanceBidi ? bidiClosers(text.slice(0, head)) : "",
    tailClosers: balanceBidi ? bidiClosers(text.slice(tail)) : "",
  };
}

export function writeCut(text: string, plan: Plan | undefined): string {
  if (!plan) return text;
  const start = String.prototype.slice.call(text, 0, plan.head) + plan.headClosers + plan.ellipsis;
  return detached(plan.tail < text.length ? start + text.slice(plan.tail) + plan.tailClosers : start, text);
}
