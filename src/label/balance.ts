// Balances the bidi controls of a label that is put together from several parts of a text, which no one plan describes.

import { wouldJoin } from "../cluster/cluster-boundaries.ts";
import { bidiClosers, hasBidiControl, imbalanceOf } from "../cut/bidi.ts";
import type { CutStyle } from "../cut/style.ts";
import { type Bounds, isWithin, toBounds } from "../limit/limit.ts";

/** It does nothing but stand between two clusters. */
const EMPTY_EMBEDDING = "\u202a\u202c";

/** `part`, with what it leaves open closed, for an ellipsis or another part to follow. */
export function closed(part: string, { balanceBidi }: CutStyle): string {
  return balanceBidi ? part + bidiClosers(part) : part;
}

/**
 * The parts of one label, without the closers that close nothing in it. One that is all that parts two clusters, such as
 * the halves of a flag, is given an opener instead.
 */
export function dropStrays(parts: readonly string[]): readonly string[] {
  const label = parts.join("");
  const { strays } = imbalanceOf(label);
  if (strays.length === 0) return parts;
  const replacements = new Map<number, string>();
  let before = "";
  strays.forEach((stray, index) => {
    before = label.slice((strays[index - 1] ?? -1) + 1, stray) || before;
    replacements.set(stray, wouldJoin(before, label.slice(stray + 1, stray + 3)) ? EMPTY_EMBEDDING : "");
  });
  let end = 0;
  return parts.map((part) => {
    const start = end;
    end += part.length;
    return part.replace(
      /[\u202c\u2069]/g,
      (closer, offset: number) => replacements.get(start + offset) ?? closer,
    );
  });
}

export function balanced(label: string): string {
  return hasBidiControl(label) ? dropStrays([label])[0] + bidiClosers(label) : label;
}

/**
 * What `shorten` makes of `text`, balanced and within `bounds`. It need only see that each part is `closed` before its
 * ellipsis: the bounds that it is given allow for the rest.
 */
export function shortenBalanced(
  text: string,
  bounds: Bounds,
  style: CutStyle,
  shorten: (room: Bounds) => string,
): string {
  if (!style.balanceBidi || !hasBidiControl(text)) return shorten(bounds);
  return balanced(shorten(toBounds((label) => isWithin(balanced(label), bounds))));
}
