// A capital at the start of a label.

import { toMapOptions, toText } from "../arguments.ts";
import { iterateClusters } from "../cluster/clusters.ts";
import { ALPHANUMERIC, FRACTION, THAI_OR_LAO } from "../data/labels.gen.ts";
import { toLanguage } from "../text/locale.ts";
import type { TextLike } from "../text-like.ts";
import { type CaseOptions, titleFirst } from "./casing.ts";
import { flagsOf } from "./name-flags.ts";

/**
 * Puts the first letter in title case, past any punctuation, white space and emoji, and leaves the rest as it is.
 * A text that starts with a number gets no capital.
 *
 * @example
 * capitalize("¿qué dijo la NASA?"); // => "¿Qué dijo la NASA?"
 * capitalize("istanbul", { locale: "tr" }); // => "İstanbul"
 *
 * @group Cut and lay out
 */
export function capitalize(text: TextLike, options?: CaseOptions | number): string {
  const source = toText(text, "text");
  const language = toLanguage(toMapOptions(options, ["locale"]).locale);
  let start = 0;
  for (const cluster of iterateClusters(source)) {
    if (flagsOf(cluster) & (ALPHANUMERIC | THAI_OR_LAO | FRACTION))
      return source.slice(0, start) + titleFirst(source.slice(start), language);
    start += cluster.length;
  }
  return source;
}
