// The one planner: decides what a cut keeps, and what stands for the rest. Its callers only write the plan out.

import { detached } from "../data/utf16.ts";
import { type Bounds, isWithin } from "../limit/limit.ts";
import { reach } from "../limit/reach.ts";
import { BALANCED, bidiClosers, hasBidiControl, imbalanceOf, withoutStrays } from "./bidi.ts";
import { addUpCut, type Cut, searchCut } from "./cut.ts";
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
  const { ellipsis } = style;
  if (bounds.addsUp && style.position === "end") {
    // One walk tells both whether to cut and where.
    const { reached, isOver, hasBidi } = reach(text, 0, text.length, bounds, ellipsis);
    if (!isOver) return undefined;
    if (reached > 0 && !(hasBidi && style.balanceBidi))
      return tidyPlan(text, { head: reached, tail: text.length }, style, ellipsis, false);
  } else if (text === "" || isWithin(text, bounds)) {
    return undefined;
  }
  return planAround(text, bounds, style, ellipsis && isWithin(ellipsis, bounds) ? ellipsis : "");
}

/**
 * Where to cut a text that does not fit, with `marker` at the cut: the ellipsis, and whatever must follow it.
 * The marker must fit by itself.
 */
export function planAround(text: string, bounds: Bounds, style: CutStyle, marker: string): Plan {
  const plain = bounds.addsUp
    ? tidyPlan(text, addUpCut(text, bounds, marker, style.position), style, marker, false)
    : searchPlan(text, bounds, style, marker, false);
  // Closers depend on what is kept, so with them no limit adds up. Few texts have any, and only those pay for a search.
  const needsBalance =
    style.balanceBidi &&
    (hasBidiControl(text.slice(0, plain.head)) || hasBidiControl(text.slice(plain.tail)));
  return needsBalance ? searchPlan(text, bounds, style, marker, true) : plain;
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
