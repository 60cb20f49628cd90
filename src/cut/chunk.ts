// Splits a text into pieces that each fit a limit.

import { describe, toOptions, toText } from "../arguments.ts";
import { clusterEnd } from "../cluster/clusters.ts";
import { type Limit, toBoundsWith } from "../limit/limit.ts";
import { fittingEnd } from "../limit/search.ts";
import type { WidthOptions } from "../measure/width-rule.ts";
import type { TextLike } from "../text-like.ts";
import { type Boundary, preferredCuts, toBoundary } from "./boundary.ts";

/**
 * Where pieces should end.
 *
 * @example
 * const boundary = new Intl.Segmenter("en", { granularity: "word" });
 * chunk("one two three", 9, { boundary }); // => ["one two ", "three"]
 *
 * @group Types
 */
export interface ChunkOptions extends WidthOptions {
  /** Each piece ends at the last of these boundaries that fits, if there is one. */
  readonly boundary?: Boundary | undefined;
}

/**
 * Splits a text, between clusters, into pieces that are each as long as the limit allows and that join to the text.
 * An empty text has no pieces.
 *
 * @throws `RangeError` if a single cluster does not fit.
 *
 * @example
 * chunk("añb🇳🇿", { bytes: 8 }); // => ["añb", "🇳🇿"]
 *
 * @group Cut and lay out
 */
export function chunk(text: TextLike, limit: Limit, options?: ChunkOptions): string[] {
  const source = toText(text, "text");
  const bounds = toBoundsWith(limit, options);
  const boundary = toBoundary(toOptions(options, "options").boundary);
  const preferred = boundary ? [...preferredCuts(source, boundary)] : [];

  const pieces: string[] = [];
  for (let start = 0, passed = 0; start < source.length; ) {
    let end = fittingEnd(source, start, source.length, bounds);
    if (end === start) {
      const cluster = describe(source.slice(start, clusterEnd(source, start)));
      throw new RangeError(`limit is too small for the cluster ${cluster} at offset ${start}`);
    }
    while (passed < preferred.length && preferred[passed] <= end) passed++;
    const nearest = passed > 0 ? preferred[passed - 1] : 0;
    if (end < source.length && nearest > start && (bounds.accepts?.(source.slice(start, nearest)) ?? true))
      end = nearest;
    pieces.push(source.slice(start, end));
    start = end;
  }
  return pieces;
}
