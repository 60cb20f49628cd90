// What the functions that shorten a label share.

import { wouldJoin } from "../cluster/cluster-boundaries.ts";
import { planAround, writeCut } from "../cut/plan.ts";
import { type CutStyle, toCutStyle } from "../cut/style.ts";
import { type Bounds, isWithin, type Limit, toBounds } from "../limit/limit.ts";
import { gallop } from "../limit/search.ts";
import type { MeasureOptions } from "../measure/units.ts";
import type { TextLike } from "../text-like.ts";

/**
 * What marks the cut in a label.
 *
 * @example
 * const options: ShortenOptions = { ellipsis: "..." };
 * excerpt("one two three", 10, options); // => "one two..."
 *
 * @group Types
 */
export interface ShortenOptions extends MeasureOptions {
  /** Stands for the removed text, and counts toward the limit. Left out if it does not fit by itself. Default `"…"`. */
  readonly ellipsis?: TextLike | undefined;
}

/** The limit and the options, checked. The style's ellipsis fits. */
export function toShortening(
  limit: Limit,
  options: ShortenOptions | undefined,
  keys: readonly string[] = ["ellipsis"],
): [Bounds, CutStyle] {
  const bounds = toBounds(limit, options, keys);
  const { ellipsis = "…" } = options ?? {};
  const style = toCutStyle({ ellipsis });
  return [bounds, isWithin(style.ellipsis, bounds) ? style : { ...style, ellipsis: "" }];
}

/** Cuts `text` to fit beside `marker`: the ellipsis, and what must stay with it. `undefined` if none of it would remain. */
export function cutBeside(text: string, marker: string, bounds: Bounds, style: CutStyle): string | undefined {
  if (text === "" || !isWithin(marker, bounds)) return undefined;
  const plan = planAround(text, bounds, style, marker);
  return plan.head > 0 || plan.tail < text.length ? writeCut(text, plan) : undefined;
}

/** `marker` and the longest end of `text` that fits after it, from one of the rising `starts`. */
export function longestEnd(
  marker: string,
  text: string,
  starts: readonly number[],
  bounds: Bounds,
): string | undefined {
  const endAt = (index: number) => text.slice(starts[index]);
  const index = gallop(
    starts.length,
    (from, steps) => (from >= steps ? from - steps : undefined),
    (at) => isWithin(marker + endAt(at), bounds) && !wouldJoin(marker, endAt(at)),
  );
  return index < starts.length ? marker + endAt(index) : undefined;
}
