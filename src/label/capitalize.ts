// A capital at the start of a label.

import { toMapOptions, toText } from "../arguments.ts";
import { clusterEnd } from "../cluster/clusters.ts";
import { ALPHANUMERIC, FRACTION, THAI_OR_LAO } from "../data/labels.gen.ts";
import { toLanguage } from "../text/locale.ts";
import type { TextLike } from "../text-like.ts";
import { type CaseOptions, titleFirst } from "./casing.ts";
import { flagsOf } from "./name-flags.ts";
import { isElided, nameEnd } from "./verbatim.ts";

/**
 * Puts the first letter in title case, past any punctuation, white space and emoji, and leaves the rest as it is.
 * A text gets no capital if it starts with a number, `@name`, `#tag`, `.name`, `/path`, a URL or an e-mail address.
 *
 * @example
 * capitalize("¿qué dijo la NASA?"); // => "¿Qué dijo la NASA?"
 * capitalize("@alice said"); // => "@alice said"
 * capitalize("istanbul", { locale: "tr" }); // => "İstanbul"
 *
 * @group Cut and lay out
 */
export function capitalize(text: TextLike, options?: CaseOptions | number): string {
  const source = toText(text, "text");
  const language = toLanguage(toMapOptions(options, ["locale"]).locale);
  let inNameUntil = 0;
  for (let start = 0, end = 0; start < source.length; start = end) {
    end = clusterEnd(source, start);
    if (start >= inNameUntil) inNameUntil = nameEnd(source, start);
    const isLetterOrNumber = flagsOf(source.slice(start, end)) & (ALPHANUMERIC | THAI_OR_LAO | FRACTION);
    if (isLetterOrNumber && !isElided(source, start, language))
      return start < inNameUntil
        ? source
        : source.slice(0, start) + titleFirst(source.slice(start), language);
  }
  return source;
}
