// A label's text as parts, of which some match a search, and the cut that keeps the first match in view.

import { toFlag, toText } from "../arguments.ts";
import { ClusterBoundaries } from "../cluster/cluster-boundaries.ts";
import { type Plan, planCut, writeCut } from "../cut/plan.ts";
import type { CutStyle } from "../cut/style.ts";
import type { HighlightPart } from "../index.ts";
import { toBounds } from "../limit/limit.ts";
import { sizeBetween } from "../measure/walk.ts";
import { defaultRule } from "../measure/width-rule.ts";

export type Parts = readonly HighlightPart[];

export const plain = (text: string): Parts => [{ text, isMatch: false }];

export const textOf = (parts: Parts): string => parts.reduce((joined, { text }) => joined + text, "");

/** In graphemes. */
export const lengthOf = (text: string): number =>
  sizeBetween(text, 0, text.length, "graphemes", defaultRule());

/** A copy, since a label is fitted later and again. */
export function toParts(value: unknown): Parts {
  if (!Array.isArray(value)) return plain(toText(value, "text"));
  return value.map((part) => ({
    text: toText(part?.text, "the text of a part"),
    isMatch: toFlag(part.isMatch, "isMatch"),
  }));
}

function sliceParts(parts: Parts, from: number, to: number): Parts {
  let offset = 0;
  return parts.flatMap(({ text, isMatch }) => {
    const kept = text.substring(from - offset, to - offset);
    offset += text.length;
    return kept ? { text: kept, isMatch } : [];
  });
}

/** Gives a function that cuts the parts to so many graphemes, which must be fewer than they have. */
export function partsCutter(parts: Parts, style: CutStyle): (graphemes: number) => Parts {
  const text = textOf(parts);
  const { length } = text;
  const plan = (from: number, to: number, graphemes: number, how = style) =>
    planCut(text.slice(from, to), toBounds(graphemes), how);

  const index = parts.findIndex((part) => part.isMatch && part.text);
  if (index < 0) return (graphemes) => plain(writeCut(text, plan(0, length, graphemes)));

  const keep = (from: number, to: number, cut: Plan | undefined): Parts =>
    cut
      ? [
          ...sliceParts(parts, from, from + cut.head),
          ...plain(cut.ellipsis),
          ...sliceParts(parts, from + cut.tail, to),
        ]
      : sliceParts(parts, from, to);

  const clusters = new ClusterBoundaries(text);
  const offset = textOf(parts.slice(0, index)).length;
  const start = clusters.floor(offset);
  const end = clusters.ceil(offset + parts[index].text.length);
  const [before, match, after, ellipsis] = [
    text.slice(0, start),
    text.slice(start, end),
    text.slice(end),
    style.ellipsis,
  ].map(lengthOf);
  const keepsEnds = style.position === "middle";
  const atStart: CutStyle = { ...style, position: "start" };
  const atEnd: CutStyle = { ...style, position: "end" };

  return (graphemes) => {
    const usual = plan(0, length, graphemes);
    if (!usual || usual.head >= end || usual.tail <= start || graphemes <= 2 * ellipsis)
      return keep(0, length, usual);

    const spare = graphemes - match;
    // Each side needs an ellipsis at least. A cut in the middle is there to show something of both ends too.
    const least = Math.max(ellipsis, keepsEnds ? spare >> 2 : 0);
    const lead = Math.min(before, least);
    const trail = Math.min(after, least);
    const isMatchCut = spare < lead + trail;
    // A side that can stay whole saves an ellipsis.
    let left = spare >> 1;
    if (isMatchCut) left = lead;
    else if (before + trail <= spare) left = before;
    else if (after + lead <= spare) left = spare - after;

    const opening = keep(0, start, plan(0, start, left, keepsEnds ? atEnd : atStart));
    if (isMatchCut) return [...opening, ...keep(start, length, plan(start, length, graphemes - left, atEnd))];
    const closing = keep(end, length, plan(end, length, spare - left, keepsEnds ? atStart : atEnd));
    return [...opening, ...sliceParts(parts, start, end), ...closing];
  };
}
