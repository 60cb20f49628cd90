// The cut of a label's parts, which moves to keep the first match in view.

import { ClusterBoundaries } from "../cluster/cluster-boundaries.ts";
import { bidiClosers } from "../cut/bidi.ts";
import { planCut, writeCut } from "../cut/plan.ts";
import type { CutStyle, Position } from "../cut/style.ts";
import { dropStrays } from "../label/balance.ts";
import { toBounds } from "../limit/limit.ts";
import { lengthOf, type Parts, plain, textOf } from "./parts.ts";

/** Gives a text in so many graphemes, which must be fewer than it has. */
export type Cutter = (graphemes: number) => Parts;

/** Text that is left out, by its offsets, and what stands for it. */
interface Omission {
  readonly from: number;
  readonly to: number;
  readonly ellipsis: string;
}

function sliceParts(parts: Parts, from: number, to: number): Parts {
  let offset = 0;
  return parts.flatMap(({ text, isMatch }) => {
    const kept = text.substring(from - offset, to - offset);
    offset += text.length;
    return kept ? { text: kept, isMatch } : [];
  });
}

function balanceParts(parts: Parts): Parts {
  const texts = dropStrays(parts.map(({ text }) => text));
  const balanced = parts.map(({ isMatch }, index) => ({ text: texts[index], isMatch }));
  return [...balanced, ...plain(bidiClosers(textOf(parts)))].filter(({ text }) => text);
}

/** What is kept between two omissions is balanced as one, since a control may open before a match and close after it. */
function omit(parts: Parts, omissions: readonly Omission[], { balanceBidi }: CutStyle): Parts {
  const keptBefore = (index: number) => {
    const kept = sliceParts(parts, omissions[index - 1]?.to ?? 0, omissions[index]?.from ?? Infinity);
    return balanceBidi ? balanceParts(kept) : kept;
  };
  return [
    ...omissions.flatMap(({ ellipsis }, index) => [...keptBefore(index), ...plain(ellipsis)]),
    ...keptBefore(omissions.length),
  ];
}

function matchCutter(parts: Parts, matchIndex: number, style: CutStyle): Cutter {
  const text = textOf(parts);
  const { length } = text;
  const clusters = new ClusterBoundaries(text);
  const offset = textOf(parts.slice(0, matchIndex)).length;
  const start = clusters.floor(offset);
  const end = clusters.ceil(offset + parts[matchIndex].text.length);
  const [before, match, after, ellipsis] = [
    text.slice(0, start),
    text.slice(start, end),
    text.slice(end),
    style.ellipsis,
  ].map(lengthOf);
  const keepsEnds = style.position === "middle";

  /** One omission, or none if that stretch of the text fits. */
  function plan(from: number, to: number, graphemes: number, position: Position): Omission[] {
    const cut = planCut(text.slice(from, to), toBounds(graphemes), {
      ...style,
      position,
      balanceBidi: false,
    });
    return cut ? [{ from: from + cut.head, to: from + cut.tail, ellipsis: cut.ellipsis }] : [];
  }

  function planAroundMatch(graphemes: number): Omission[] {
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

    const opening = plan(0, start, left, keepsEnds ? "end" : "start");
    if (isMatchCut) return [...opening, ...plan(start, length, graphemes - left, "end")];
    return [...opening, ...plan(end, length, spare - left, keepsEnds ? "start" : "end")];
  }

  return (graphemes) => {
    const usual = plan(0, length, graphemes, style.position);
    const hidesMatch = usual.some(({ from, to }) => from < end && to > start);
    return omit(parts, hidesMatch && graphemes > 2 * ellipsis ? planAroundMatch(graphemes) : usual, style);
  };
}

export function partsCutter(parts: Parts, style: CutStyle): Cutter {
  const matchIndex = parts.findIndex((part) => part.isMatch && part.text);
  if (matchIndex >= 0) return matchCutter(parts, matchIndex, style);
  const text = textOf(parts);
  return (graphemes) => plain(writeCut(text, planCut(text, toBounds(graphemes), style)));
}
