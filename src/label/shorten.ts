// The options that all labels share.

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
