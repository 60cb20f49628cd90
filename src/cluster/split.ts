// Splits a text into all of its clusters at once.

import { toText } from "../arguments.ts";
import { BREAK, ROW_SHIFT } from "../data/step.ts";
import type { TextLike } from "../text-like.ts";
import { graphemeAutomaton, isPlain, knownUnitStrings } from "./clusters.ts";

export function splitClusters(text: string): string[] {
  if (isPlain(text)) return text.split("");
  const { classes, steps } = graphemeAutomaton();
  const known = knownUnitStrings();
  const length = text.length;
  // Sized first, then cut down, which is cheaper than growing.
  const clusters = new Array<string>(length);
  let count = 0;
  for (let offset = 0, start = 0, step = 0, last = 0; start < length; ) {
    // A control after the end closes the last cluster.
    const codePoint = offset < length ? (String.prototype.codePointAt.call(text, offset) as number) : 0;
    step = steps[(step >> ROW_SHIFT) + classes[codePoint]];
    if (step & BREAK && offset > 0) {
      // As `clusterBetween`, spelled out, which makes a split of Russian a fifth faster.
      if (offset - start > 1) {
        clusters[count++] = String.prototype.substring.call(text, start, offset);
      } else {
        known[last] ??= text[start];
        clusters[count++] = known[last];
      }
      start = offset;
    }
    last = codePoint;
    offset += codePoint > 0xffff ? 2 : 1;
  }
  clusters.length = count;
  return clusters;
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
