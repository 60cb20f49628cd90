// What a label is fitted from: its whole text, and the shorter ones that can stand for it.

import { refuse, toText } from "../arguments.ts";
import type { CutStyle } from "../cut/style.ts";
import { balanced } from "../label/balance.ts";
import { type Cutter, partsCutter } from "./cut-parts.ts";
import type { Settings } from "./options.ts";
import { lengthOf, type Parts, plain, textOf, toParts } from "./parts.ts";
import { attempt } from "./schedule.ts";

export interface Source {
  readonly whole: Parts;
  /** In graphemes. */
  readonly length: number;
  /** There is none if `shorten` threw at once. */
  readonly cut?: Cutter;
}

/** For a text in parts: nothing would tell where the matches are in what `shorten` gives. */
export function refuseShorten(shorten: Settings["shorten"]): void {
  if (shorten) refuse(TypeError, "shorten", "left out with parts", shorten);
}

function shortenTo(graphemes: number, text: string, { shorten, style }: Settings): string {
  const { ellipsis, balanceBidi } = style;
  const options = balanceBidi ? { ellipsis } : { ellipsis, balanceBidi };
  return toText(shorten?.(text, graphemes, options), "what shorten gives");
}

/** What `shorten` never shows, such as a URL's password, must be nowhere in the page. */
export function wholeOf(text: string, settings: Settings): string {
  const unlimited = shortenTo(Infinity, text, settings);
  // A function that adds its ellipsis without asking whether the text fits has nothing to hide.
  return unlimited.includes(text) ? text : unlimited;
}

/** Only its ellipses tell where a caller's function has cut. */
function balanceCut(cut: string, { ellipsis, balanceBidi }: CutStyle): string {
  if (!balanceBidi || balanced(cut) === cut) return cut;
  return ellipsis ? cut.split(ellipsis).map(balanced).join(ellipsis) : balanced(cut);
}

function shortenCutter(text: string, whole: Parts, settings: Settings): Cutter {
  return (graphemes) => {
    try {
      return plain(balanceCut(shortenTo(graphemes, text, settings), settings.style));
    } catch (error) {
      // A narrow element is no fault of the page's.
      if (error instanceof RangeError) return partsCutter(whole, settings.style)(graphemes);
      throw error;
    }
  };
}

export function toSource(value: unknown, settings: Settings): Source {
  const { style, shorten } = settings;
  if (Array.isArray(value)) refuseShorten(shorten);
  const given = toParts(value);
  const text = textOf(given);
  if (!shorten) return { whole: given, length: lengthOf(text), cut: partsCutter(given, style) };

  const whole = attempt(() => plain(wholeOf(text, settings)));
  if (!whole) return { whole: given, length: 0 };
  return { whole, length: lengthOf(textOf(whole)), cut: shortenCutter(text, whole, settings) };
}
