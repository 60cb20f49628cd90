// The public functions that count and split by cluster.

import { toText } from "../arguments.ts";
import type { TextLike } from "../text-like.ts";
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
