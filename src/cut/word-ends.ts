// The places where prose may end before an ellipsis.

import { clusterEnd } from "../cluster/clusters.ts";
import { lazyProperty } from "../data/decode.ts";
import { DANGLING, IDEOGRAPH, LETTER, PROSE_CLASSES, SPACE } from "../data/labels.gen.ts";
import { codePointAt } from "../data/utf16.ts";
import type { Boundary } from "./boundary.ts";

const classOf = /* @__PURE__ */ lazyProperty(PROSE_CLASSES);

/** Up to this many clusters, a word stays whole. */
const LONG_WORD = 15;

/**
 * The start of a hashtag, mention, address or URL. In scripts that set spaces it looks ahead as far as an address's local
 * part can reach. In the others it cannot know where an address starts, and takes a few letters before the `@`.
 */
const LINK_START =
  /\B[#＃＠]|www\.|[!-~\xc0-\u0dff\u1e00-\u1fff]{0,64}(@|:\/\/|\.[a-z]{2,9}\/)|[^\s!-~、。，]{1,6}@\S{1,63}\.\S/iy;

const TIBETAN_TSHEG = 0xf0b;
const ETHIOPIC_WORDSPACE = 0x1361;
/** Punctuation from here on is that of Chinese and Japanese, which set no space after a link. */
const FIRST_WIDE = 0x3000;

/**
 * A {@link Boundary} wherever prose may end before an ellipsis, for cuts at the end. It needs no word table.
 *
 * A run between white space ends before any commas, stops, colons, semicolons, dashes, `&`, `/` and opening brackets
 * that close it. Inside a run, prose may end after an ideograph or kana, before Tibetan `་` and Ethiopic `፡`, and
 * after any letter past the 15th cluster, but for a Thai or Lao leading vowel. A URL, an e-mail address, a mention, a
 * hashtag and a number have no end inside them.
 *
 * @example
 * truncate("Price list (updated today)", 15, { ellipsis: "…", boundary: wordEnds }); // => "Price list…"
 *
 * @group Cut and lay out
 */
export const wordEnds: Boundary = {
  *segment(text) {
    /** The last place in this run that could be its end, or 0 if there is none or it was given already. */
    let index = 0;
    let runLength = 0;
    let isInLink = false;
    for (let start = 0, end = 0; start < text.length; start = end) {
      const codePoint = codePointAt(text, start);
      const kind = classOf(codePoint);
      end = clusterEnd(text, start);
      LINK_START.lastIndex = start;
      let mayEnd: boolean;
      if (kind === SPACE || (isInLink && kind === DANGLING && codePoint > FIRST_WIDE)) {
        runLength = 0;
        isInLink = false;
        mayEnd = true;
      } else {
        runLength++;
        isInLink ||= LINK_START.test(text);
        if (kind !== DANGLING) index = end;
        mayEnd =
          !isInLink &&
          (kind === IDEOGRAPH ||
            (kind === LETTER && runLength > LONG_WORD) ||
            codePoint === TIBETAN_TSHEG ||
            codePoint === ETHIOPIC_WORDSPACE);
      }
      if (mayEnd && index) {
        yield { index };
        index = 0;
      }
    }
    if (index) yield { index };
  },
};
