// Splits a text into pieces that each fit a limit.

import { toText } from "../arguments.ts";
import { type Limit, toBounds } from "../limit/limit.ts";
import type { MeasureOptions } from "../measure/units.ts";
import type { TextLike } from "../text-like.ts";
import type { Boundary } from "./boundary.ts";
import { CHUNK_KEYS, planChunks, toChunkStyle } from "./plan-chunks.ts";

/**
 * Where pieces should end.
 *
 * @example
 * const boundary = new Intl.Segmenter("en", { granularity: "word" });
 * chunk("one two three", 9, { boundary }); // => ["one two ", "three"]
 *
 * @group Types
 */
export interface ChunkOptions extends MeasureOptions {
  /**
   * Each piece ends at the last of these boundaries that fits, if there is one. In a list the best comes first, and
   * is passed over if it would leave the piece less than half full, in code units. If all are, the last cut of any counts.
   */
  readonly boundary?: Boundary | readonly Boundary[] | undefined;
  /** A cluster that cannot fit alone is a `RangeError` (default), or with `"split"` is cut between code points. */
  readonly oversize?: "throw" | "split" | undefined;
}

/**
 * Splits a text, between clusters, into pieces that are each as long as the limit allows and that join to the text.
 * An empty text has no pieces.
 *
 * @throws `RangeError` if a single cluster does not fit, or with `oversize: "split"` a single code point.
 *
 * @example
 * chunk("añb🇳🇿", { bytes: 8 }); // => ["añb", "🇳🇿"]
 *
 * @group Cut and lay out
 */
export function chunk(text: TextLike, limit: Limit, options?: ChunkOptions): string[] {
  const source = toText(text, "text");
  const ends = planChunks(source, toBounds(limit, options, CHUNK_KEYS), toChunkStyle(options));
  return ends.map((end, index) => source.slice(index && ends[index - 1], end));
}
