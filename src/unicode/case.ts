// Case folding and title case.

import { toMapOptions, toText } from "../arguments.ts";
import { foldText } from "../data/case-folding.ts";
import { lazyProperty } from "../data/decode.ts";
import { CASED_OR_DIGIT } from "../data/title-case.gen.ts";
import { type CaseOptions, lowerCase, titleFirst } from "../label/casing.ts";
import { Cursor } from "../segment/cursor.ts";
import { segmentEnd } from "../segment/walk.ts";
import { wordRules } from "../segment/words.ts";
import { toLanguage } from "../text/locale.ts";
import type { TextLike } from "../text-like.ts";

/**
 * Full case folding: texts that differ only in case fold alike. The result is a key to compare, not text to show.
 *
 * @example
 * foldCase("Straße") === foldCase("STRASSE"); // => true
 *
 * @group Text
 */
export function foldCase(text: TextLike): string {
  return foldText(toText(text, "text"));
}

const isCasedOrDigit = /* @__PURE__ */ lazyProperty(CASED_OR_DIGIT);

function titleWord(word: string, language: string): string {
  let offset = 0;
  for (const character of word) {
    if (isCasedOrDigit(character.codePointAt(0) as number)) {
      // Lowered together with the first letter, which decides whether a sigma after it is final.
      const rest = lowerCase(word.slice(offset), language).slice(lowerCase(character, language).length);
      // Turkish lowers `I` and a dot above to one letter, so the dot must be put back.
      const first = word.startsWith("I\u0307", offset) && rest[0] !== "\u0307" ? "I\u0307" : character;
      return word.slice(0, offset) + titleFirst(first + rest, language);
    }
    offset += character.length;
  }
  return word;
}

/**
 * Puts the first cased letter of each word (UAX #29) in title case, and the rest in lower case. A word that starts with
 * a digit gets no capital. It knows no grammar: "of" is a word like any other. `locale` gives Turkish and Azerbaijani
 * their `İ` and `ı`, and Dutch its `IJ`. The lower case is the host's.
 *
 * @example
 * titleCase("o’neill’s 2ND well-known CAFÉ"); // => "O’neill’s 2nd Well-Known Café"
 * titleCase("ǆungla ﬁlm"); // => "ǅungla Film"
 * titleCase("izmir IRMAK", { locale: "tr" }); // => "İzmir Irmak"
 *
 * @group Text
 */
export function titleCase(text: TextLike, options?: CaseOptions | number): string {
  const source = toText(text, "text");
  const language = toLanguage(toMapOptions(options, ["locale"]).locale);
  const cursor = new Cursor(wordRules.automaton(), source);
  const titled: string[] = [];
  for (let start = 0; start < source.length; ) {
    const end = segmentEnd(wordRules, cursor);
    titled.push(titleWord(source.slice(start, end), language));
    start = end;
  }
  return titled.join("");
}
