// What the functions that shorten a label share.

import { ClusterBoundaries, wouldJoin } from "../cluster/cluster-boundaries.ts";
import { type CutStyle, type TruncateOptions, toCutStyle } from "../cut/style.ts";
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
  /** Closes the bidi controls that a cut leaves open, and drops the closers whose openers it removed. Default `true`. */
  readonly balanceBidi?: boolean | undefined;
}

const SHORTEN_KEYS: readonly string[] = ["ellipsis", "balanceBidi"];

/** The ellipsis is left out if it does not fit, or would join the dot, slash or `@` beside it, as an accent does. */
export function toLabelStyle(options: TruncateOptions, bounds: Bounds): CutStyle {
  const style = toCutStyle(options);
  const { ellipsis } = style;
  const isUsable =
    ellipsis === "" || (isWithin(ellipsis, bounds) && !wouldJoin("/", ellipsis) && !wouldJoin(ellipsis, "/"));
  return isUsable ? style : { ...style, ellipsis: "" };
}

/** The limit and the options, checked. */
export function toShortening(
  limit: Limit,
  options: ShortenOptions | undefined,
  keys: readonly string[] = SHORTEN_KEYS,
): [Bounds, CutStyle] {
  const bounds = toBounds(limit, options, keys);
  const { ellipsis = "…", balanceBidi } = options ?? {};
  return [bounds, toLabelStyle({ ellipsis, balanceBidi }, bounds)];
}

/** The matches of `separator` that are whole clusters. */
export function separatorsOf(path: string, separator: RegExp): { start: number; end: number }[] {
  const clusters = new ClusterBoundaries(path);
  const found = [];
  for (let match = separator.exec(path); match; match = separator.exec(path)) {
    const [start, end] = [match.index, separator.lastIndex];
    if (clusters.has(start) && clusters.has(end)) found.push({ start, end });
  }
  return found;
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
