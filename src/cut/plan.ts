// The one planner: decides what a cut keeps, and what stands for the rest. Its callers only write the plan out.

import { detached } from "../data/utf16.ts";
import { type Bounds, isWithin } from "../limit/limit.ts";
import { BALANCED, bidiClosers, hasBidiControl, imbalanceOf, withoutStrays } from "./bidi.ts";
import { addUpCut, type Cut, type Sum, searchCut } from "./cut.ts";
import { tidy } from "./seam.ts";
import type { CutStyle } from "./style.ts";

/**
 * The result is the text before `head`, `headClosers`, `ellipsis`, the text from `tail` on without its `strays`, and
 * `tailClosers`.
 */
export interface Plan extends Cut {
  /** Empty if it had no room. */
  readonly ellipsis: string;
  readonly headClosers: string;
  readonly tailClosers: string;
  /** The offsets, in rising order, of the bidi closers past `tail` whose openers are not there. */
  readonly strays: readonly number[];
}

/** `undefined` if the text fits. */
export function planCut(text: string, bounds: Bounds, style: CutStyle): Plan | undefined {
  const { ellipsis, position } = style;
  const caps = bounds.addsUp ? bounds : bounds.implied;
  // What tells where to cut also tells whether to. But a short text is likely to fit, and a walk sees that sooner.
  if (caps && (position === "end" || text.length > caps.caps[0].most)) {
    const sum = addUpCut(text, caps, ellipsis, position);
    if (!sum.isOver && bounds.addsUp) return undefined;
    const keepsSome = sum.head > 0 || sum.tail < text.length;
    const plan = sum.isOver && keepsSome && confirm(text, sum, bounds, style, ellipsis);
    if (plan) return plan;
  }
  if (text === "" || isWithin(text, bounds)) return undefined;
  return planAround(text, bounds, style, ellipsis && isWithin(ellipsis, bounds) ? ellipsis : "");
}

/**
 * Where to cut a text that does not fit, with `marker` at the cut: the ellipsis, and whatever must follow it.
 * The marker must fit by itself.
 */
export function planAround(text: string, bounds: Bounds, style: CutStyle, marker: string): Plan {
  const caps = bounds.addsUp ? bounds : bounds.implied;
  const sum = caps && addUpCut(text, caps, marker, style.position);
  const added = sum && sum.head < sum.tail && confirm(text, sum, bounds, style, marker);
  if (added) return added;
  const plain = searchPlan(text, bounds, style, marker, false);
  const keepsControl = hasBidiControl(text.slice(0, plain.head)) || hasBidiControl(text.slice(plain.tail));
  return keepsControl && style.balanceBidi ? searchPlan(text, bounds, style, marker, true) : plain;
}

/** The plan for what adding up found, unless only a search can tell: bidi closers or a function may want more room. */
function confirm(text: string, sum: Sum, bounds: Bounds, style: CutStyle, marker: string): Plan | undefined {
  const balances = sum.hasBidi && style.balanceBidi;
  // Dropping closers from the kept end could make room for more of it.
  if (balances && style.position !== "end") return undefined;
  const plan = tidyPlan(text, sum, style, marker, balances);
  return (bounds.addsUp && !balances) || isWithin(writeCut(text, plan), bounds) ? plan : undefined;
}

function searchPlan(text: string, bounds: Bounds, style: CutStyle, marker: string, balances: boolean): Plan {
  const fits = (plan: Plan) => isWithin(writeCut(text, plan), bounds);
  const accepts = (cut: Cut) => fits(toPlan(text, cut, marker, balances));
  const tidied = (cut: Cut) => tidyPlan(text, cut, style, marker, balances);
  const longest = searchCut(text, style.position, accepts);
  const plan = tidied(longest);
  if ((plan.head === longest.head && plan.tail === longest.tail) || fits(plan)) return plan;
  // Less text can measure more: an Arabic letter widens once it is the last.
  return tidied(searchCut(text, style.position, (cut) => accepts(cut) && fits(tidied(cut))));
}

function tidyPlan(text: string, cut: Cut, style: CutStyle, marker: string, balances: boolean): Plan {
  return toPlan(text, tidy(text, cut, style, marker, balances), marker, balances);
}

export function toPlan(text: string, { head, tail }: Cut, ellipsis: string, balances: boolean): Plan {
  const headClosers = balances ? bidiClosers(text.slice(0, head)) : "";
  const { closers, strays } = balances ? imbalanceOf(text, tail) : BALANCED;
  return { head, tail, ellipsis, headClosers, tailClosers: closers, strays };
}

export function writeCut(text: string, plan: Plan | undefined): string {
  if (!plan) return text;
  const start = String.prototype.slice.call(text, 0, plan.head) + plan.headClosers + plan.ellipsis;
  const end = plan.tail < text.length ? withoutStrays(text, plan.tail, plan.strays) + plan.tailClosers : "";
  return detached(start + end, text);
}
