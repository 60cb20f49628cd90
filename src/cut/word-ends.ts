// The places where prose may end before an ellipsis.

import { clusterEnd } from "../cluster/clusters.ts";
import { lazyProperty } from "../data/decode.ts";
import { DANGLING, IDEOGRAPH, LETTER, PROSE_CLASSES, SPACE } from "../data/labels.gen.ts";
import { codePointAt } from "../data/utf16.ts";
import type { Boundary } from "./boundary.ts";

/** Up to this many clusters, a word stays whole. */
const LONG_WORD = 15;
const FIRST_THAI = 0xe00;
const LAST_LAO = 0xeff;
const TIBETAN_TSHEG = 0xf0b;
const ETHIOPIC_WORDSPACE = 0x1361;
/** Punctuation from here on is that of Chinese and Japanese, which set no space after a link. */
const FIRST_WIDE = 0x3000;

const classOf = /* @__PURE__ */ lazyProperty(PROSE_CLASSES);

/**
 * The start of a hashtag, mention, address or URL. In scripts that set spaces it looks ahead as far as an address's local
 * part can reach. In the others it cannot know where an address starts, and takes a few letters before the `@`.
 */
const LINK_START =
  /\B[#＃＠]|www\.|[!-~\xc0-\u0dff\u1e00-\u1fff]{0,64}(@|:\/\/|\.[a-z]{2,9}\/)|[^\s!-~、。，]{1,6}@\S{1,63}\.\S/iy;

/**
 * A {@link Boundary} wherever prose may end before an ellipsis, for cuts at the end. It needs no word table.
 *
 * A run between white space ends before any commas, stops, colons, semicolons, dashes, `&`, `/` and opening brackets
 * that close it. Inside a run, prose may end after an ideograph or kana, before Tibetan `་` and Ethiopic `፡`, and
 * after any letter past a word's 15th cluster. It never ends after a Thai or Lao leading vowel, and in the text's first
 * run may end before one. A URL, an e-mail address, a mention, a hashtag and a number have no end inside them.
 *
 * A URL is known by `://`, `www.` or `.com/` and the like, and reaches to the next white space or full-width
 * punctuation. `?` and `!` stay before an ellipsis, and `«` does not. To keep the table small, emoji and the rarer
 * signs count as letters.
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
    let wordLength = 0;
    let isFirstRun = true;
    /** Where this run's link starts, or how far it has none. Most words have no end inside, and need no search. */
    let searched = 0;
    const isInLink = (offset: number) => {
      for (; searched <= offset; searched++) {
        LINK_START.lastIndex = searched;
        if (LINK_START.test(text)) return true;
      }
      return false;
    };

    for (let start = 0, end = 0; start < text.length; start = end) {
      const codePoint = codePointAt(text, start);
      const kind = classOf(codePoint);
      end = clusterEnd(text, start);
      let mayEnd = true;
      if (kind === SPACE || (kind === DANGLING && codePoint > FIRST_WIDE && isInLink(start - 1))) {
        wordLength = 0;
        isFirstRun = false;
        searched = end;
      } else {
        if (kind !== DANGLING) index = end;
        const endsWord =
          kind === IDEOGRAPH || codePoint === TIBETAN_TSHEG || codePoint === ETHIOPIC_WORDSPACE;
        wordLength = endsWord ? 0 : wordLength + 1;
        // With no end to retreat to, a short label would be cut anywhere, and could keep a leading vowel without its consonant.
        const isEarlyVowel =
          isFirstRun && kind === DANGLING && codePoint >= FIRST_THAI && codePoint <= LAST_LAO;
        mayEnd =
          (endsWord || isEarlyVowel || (kind === LETTER && wordLength > LONG_WORD)) && !isInLink(start);
      }
      if (mayEnd && index) {
        yield { index };
        index = 0;
      }
    }
    if (index) yield { index };
  },
};
