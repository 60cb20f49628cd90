// The one planner: decides what a cut keeps, and what stands for the rest. Its callers only write the plan out.

import { ClusterBoundaries } from "../cluster/cluster-boundaries.ts";
import { type Bounds, isWithin } from "../limit/limit.ts";
import { bidiClosers } from "./bidi.ts";
import { preferredCuts } from "./boundary.ts";
import { type Cut, cutBySearch, cutBySum } from "./cut.ts";
import { clearSeam, retreat } from "./seam.ts";
import type { CutStyle } from "./style.ts";

/** The result is the text before `head`, `headClosers`, `ellipsis`, the text from `tail` on, and `tailClosers`. */
export interface Plan extends Cut {
  /** Empty if it had no room. */
  readonly ellipsis: string;
  readonly headClosers: string;
  readonly tailClosers: string;
}

export function writeCut(text: string, plan: Plan | undefined): string {
  if (!plan) return text;
  return (
    text.slice(0, plan.head) + plan.headClosers + plan.ellipsis + text.slice(plan.tail) + plan.tailClosers
  );
}

/**
 * Where to cut a text that does not fit, with `marker` at the cut: the ellipsis, and whatever must follow it.
 * The marker must fit by itself.
 */
export function planAround(text: string, bounds: Bounds, style: CutStyle, marker: string): Plan {
  const { position, boundary, balanceBidi } = style;
  const clusters = new ClusterBoundaries(text);
  const clear = (cut: Cut) => clearSeam(clusters, cut, marker, style.ellipsis !== "");
  const preferred = boundary ? [...preferredCuts(text, boundary)] : undefined;
  const tidy = (cut: Cut) => clear(preferred ? retreat(cut, preferred, text.length, clear) : cut);
  const toPlan = ({ head, tail }: Cut): Plan => ({
    head,
    tail,
    ellipsis: marker,
    headClosers: balanceBidi ? bidiClosers(text.slice(0, head)) : "",
    tailClosers: balanceBidi ? bidiClosers(text.slice(tail)) : "",
  });

  if (!bounds.accepts && !balanceBidi && bounds.rule.tabSize === 0)
    return toPlan(tidy(cutBySum(clusters, bounds, marker, position)));
  const accepts = (cut: Cut) => isWithin(writeCut(text, toPlan(cut)), bounds);
  const longest = cutBySearch(clusters, position, accepts);
  const tidied = tidy(longest);
  if ((tidied.head === longest.head && tidied.tail === longest.tail) || accepts(tidied))
    return toPlan(tidied);
  // Less text can measure more: an Arabic letter widens once it is the last.
  return toPlan(tidy(cutBySearch(clusters, position, (cut) => accepts(cut) && accepts(tidy(cut)))));
}

/** `undefined` if the text fits. */
export function planCut(text: string, bounds: Bounds, style: CutStyle): Plan | undefined {
  if (text === "" || isWithin(text, bounds)) return undefined;
  const ellipsis = style.ellipsis === "" || isWithin(style.ellipsis, bounds) ? style.ellipsis : "";
  return planAround(text, bounds, { ...style, ellipsis }, ellipsis);
}
