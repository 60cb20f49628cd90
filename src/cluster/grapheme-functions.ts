// The public functions that count, split and slice by cluster.

import { toPosition, toText } from "../arguments.ts";
import { detached } from "../data/utf16.ts";
import type { TextLike } from "../text-like.ts";
import { walkToIndex } from "./cluster-index.ts";
import { countClusters, splitClusters } from "./clusters.ts";

/**
 * The number of characters as a reader counts them: extended grapheme clusters. Allocates nothing.
 *
 * @example
 * countGraphemes("👨‍👩‍👧 café"); // => 6
 *
 * @group Count and measure
 */
export function countGraphemes(text: TextLike): number {
  return countClusters(toText(text, "text"));
}

/**
 * The clusters of a text, in order. They always join to the text.
 *
 * @example
 * splitGraphemes("hi🇳🇿"); // => ["h", "i", "🇳🇿"]
 *
 * @group Cut and lay out
 */
export function splitGraphemes(text: TextLike): string[] {
  return splitClusters(toText(text, "text"));
}

/**
 * The clusters from `start` up to `end`, as `String`'s `slice` has it. A negative index counts from the end.
 * Reads only as far as it must.
 *
 * @example
 * sliceGraphemes("ok👋🏾!", 0, 3); // => "ok👋🏾"
 * sliceGraphemes("ok👋🏾!", -2); // => "👋🏾!"
 *
 * @group Cut and lay out
 */
export function sliceGraphemes(text: TextLike, start?: number, end?: number): string {
  const source = toText(text, "text");
  const from = walkToIndex(source, toPosition(start, "start", 0));
  return detached(source.slice(from, walkToIndex(source, toPosition(end, "end", Infinity))), source);
}
