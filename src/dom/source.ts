// What a label is fitted from: its whole text, and the shorter ones that can stand for it.

import { refuse, toText } from "../arguments.ts";
import type { Settings } from "./options.ts";
import { lengthOf, type Parts, partsCutter, plain, textOf, toParts } from "./parts.ts";
import { attempt } from "./schedule.ts";

export interface Source {
  readonly whole: Parts;
  /** In graphemes. */
  readonly length: number;
  /** Gives the text in so many graphemes, which are fewer than `length`. There is none if `shorten` threw at once. */
  readonly cut?: (graphemes: number) => Parts;
}

/** With `Infinity` this is the whole text, so what `shorten` never shows, such as a URL's password, is nowhere in the page. */
export function shortenTo(graphemes: number, text: string, { shorten, style }: Settings): string {
  return toText(shorten?.(text, graphemes, { ellipsis: style.ellipsis }), "what shorten gives");
}

export function toSource(value: unknown, settings: Settings): Source {
  const { style, shorten } = settings;
  const given = toParts(value);
  const text = textOf(given);
  if (!shorten) return { whole: given, length: lengthOf(text), cut: partsCutter(given, style) };

  // Nothing tells where the matches are in what `shorten` gives.
  if (Array.isArray(value)) refuse(TypeError, "shorten", "left out with parts", shorten);
  const cut = (graphemes: number) => plain(shortenTo(graphemes, text, settings));
  const whole = attempt(() => cut(Infinity));
  return whole ? { whole, length: lengthOf(textOf(whole)), cut } : { whole: given, length: 0 };
}
