// Pads a text to a size, in columns or in graphemes.

import {
  buildString,
  refuse,
  toChoice,
  toFiniteAmount,
  toOptions,
  toPosition,
  toText,
} from "../arguments.ts";
import { wouldJoin } from "../cluster/cluster-boundaries.ts";
import { isPlain } from "../cluster/clusters.ts";
import { boundsIn } from "../limit/limit.ts";
import { fittingEnd } from "../limit/search.ts";
import { sizeOf } from "../measure/size.ts";
import { expandTabs } from "../measure/tabs.ts";
import { defaultGauge, type Gauge } from "../measure/units.ts";
import { toWidthRule, WIDTH_KEYS, type WidthOptions } from "../measure/width-rule.ts";
import type { TextLike } from "../text-like.ts";

/**
 * Where padded text goes, and what fills the rest.
 *
 * @example
 * const options: PadOptions = { align: "center", fill: "·" };
 * pad("山", 5, options); // => "·山··"
 *
 * @group Types
 */
export interface PadOptions extends WidthOptions {
  /** Where the text goes. Default `"left"`. With `"center"`, the odd column goes to the right. */
  readonly align?: "left" | "right" | "center" | undefined;
  /** Repeated to fill the room; spaces finish what a wide one cannot. Default `" "`. */
  readonly fill?: TextLike | undefined;
}

export type Align = NonNullable<PadOptions["align"]>;

export interface Padding {
  readonly unit: "graphemes" | "width";
  readonly gauge: Gauge;
  readonly align: Align;
  readonly fill: string;
}

export const ALIGNMENTS: readonly Align[] = ["left", "right", "center"];

export const PAD_KEYS: readonly string[] = ["align", "fill"];

/** How often a fill that joins the text is corrected, before spaces take its place. */
const MOST_TRIES = 8;

export function toPadding(options: PadOptions | undefined): Padding {
  const checked = toOptions(options, "options", PAD_KEYS, WIDTH_KEYS);
  const rule = toWidthRule(checked);
  const { align, fill = " " } = checked;
  return {
    unit: "width",
    gauge: { rule, encoding: "utf-8" },
    align: toChoice(align, "align", ALIGNMENTS),
    fill: expandTabs(toText(fill, "fill"), rule),
  };
}

/** The padding on one side: whole copies of the fill, then the fill up to `partEnd`, then spaces. */
export interface Filling {
  readonly copies: number;
  readonly partEnd: number;
  readonly spaces: number;
}

function planFilling(amount: number, { unit, gauge, fill }: Padding): Filling {
  if (fill === " " || amount === 0) return { copies: 0, partEnd: 0, spaces: amount };
  const size = sizeOf(fill, unit, gauge);
  const rest = amount % size;
  const partEnd = rest && fittingEnd(fill, 0, fill.length, boundsIn(unit, rest, gauge));
  return {
    copies: (amount - rest) / size,
    partEnd,
    spaces: rest - sizeOf(fill.slice(0, partEnd), unit, gauge),
  };
}

/** A slice of this is one small object, where `repeat` makes one for each doubling. */
const SPACES = /* @__PURE__ */ " ".repeat(256);

function write({ copies, partEnd, spaces }: Filling, fill: string): string {
  // Most parts are empty, and a call to make one takes as long as counting a label.
  const filled = copies + partEnd > 0 ? fill.repeat(copies) + fill.slice(0, partEnd) : "";
  if (spaces === 0) return filled;
  return filled + (spaces > SPACES.length ? " ".repeat(spaces) : SPACES.slice(0, spaces));
}

/** Whether it is plain to see that no part of the padding joins another, or the text. */
function addsUp(text: string, { align, fill }: Padding): boolean {
  if (fill !== " " && !isPlain(fill)) return false;
  if (align !== "left" && wouldJoin(" ", text)) return false;
  return align === "right" || !(wouldJoin(text, " ") || (fill !== " " && wouldJoin(text, fill)));
}

/** What goes before and after `text` to bring the whole to `target`, and that whole. With tab stops, `text` has no tab. */
export function planPadding(
  text: string,
  target: number,
  padding: Padding,
): [before: Filling, after: Filling, padded: string] {
  const { unit, gauge, align, fill } = padding;
  if (fill !== " " && (sizeOf(fill, unit, gauge) === 0 || wouldJoin(fill, fill))) {
    refuse(RangeError, "fill", "text that takes room and does not join a copy of itself", fill);
  }
  let amount = Math.max(0, target - sizeOf(text, unit, gauge));

  // The fill may join the text, so the result is measured and the amount corrected.
  for (let tries = 0; fill === " " || tries < MOST_TRIES; tries++) {
    const left = align === "center" ? Math.floor(amount / 2) : align === "right" ? amount : 0;
    const before = planFilling(left, padding);
    const after = planFilling(amount - left, padding);
    const padded = buildString(
      unit === "width" ? unit : "length",
      target,
      () => write(before, fill) + text + write(after, fill),
    );
    const isSure = tries === 0 && (amount === 0 || addsUp(text, padding));
    const missing = isSure ? 0 : target - sizeOf(padded, unit, gauge);
    if (missing === 0) return [before, after, padded];
    amount = Math.max(0, amount + missing);
  }
  // This fill steps over the target, as "#" does before U+FE0F. Each further space adds at most 1, so spaces cannot.
  return planPadding(text, target, { ...padding, fill: " " });
}

/** `padStart` and `padEnd`. As in `String`, a length that is too small and an empty fill do nothing. */
export function padGraphemes(text: string, length: number, filler: TextLike, align: Align): string {
  const target = Math.max(0, toPosition(length, "length", 0));
  const fill = toText(filler, "fill");
  if (fill === "") return text;
  const padding: Padding = { unit: "graphemes", gauge: defaultGauge(), align, fill };
  return planPadding(text, toFiniteAmount(target, "length"), padding)[2];
}

/**
 * Pads a text to `width` columns. Longer text is not cut. The result is what is measured, so it reaches the width
 * even where the text joins the fill. With `tabSize`, tabs become the spaces that they span.
 *
 * @throws `RangeError` if `width` is `Infinity`, or if `fill` takes no room or joins a copy of itself.
 *
 * @example
 * pad("日本", 6); // => "日本  "
 * pad("42", 5, { align: "right", fill: "0" }); // => "00042"
 *
 * @group Cut and lay out
 */
export function pad(text: TextLike, width: number, options?: PadOptions): string {
  const source = toText(text, "text");
  const padding = toPadding(options);
  return planPadding(expandTabs(source, padding.gauge.rule), toFiniteAmount(width, "width"), padding)[2];
}
