// A label's text as parts, of which some match a search.

import { toFlag, toText } from "../arguments.ts";
import type { HighlightPart } from "../index.ts";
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
