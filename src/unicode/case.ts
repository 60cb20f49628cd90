// Case folding and title case.

import { toMapOptions, toText } from "../arguments.ts";
import { foldText } from "../data/case-folding.ts";
import { lazyProperty } from "../data/decode.ts";
import { CASED_OR_DIGIT } from "../data/title-case.gen.ts";
import { codePointAt, unitsIn } from "../data/utf16.ts";
import { type CaseOptions, lowerCase, titleFirst } from "../label/casing.ts";
import { isElided, nameEnd } from "../label/verbatim.ts";
import { Cursor } from "../segment/cursor.ts";
import { segmentEnd } from "../segment/walk.ts";
import { isWordLike, wordRules } from "../segment/words.ts";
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
  for (let offset = 0; offset < word.length; ) {
    const codePoint = codePointAt(word, offset);
    const end = offset + unitsIn(codePoint);
    if (isCasedOrDigit(codePoint)) {
      const letter = word.slice(offset, end);
      // Lowered together with the first letter, which decides whether a sigma after it is final.
      const rest = lowerCase(word.slice(offset), language).slice(lowerCase(letter, language).length);
      // Turkish lowers `I` and a dot above to one letter, so the dot must be put back.
      const hasLostDot = letter === "I" && word[end] === "\u0307" && rest[0] !== "\u0307";
      return word.slice(0, offset) + titleFirst((hasLostDot ? "I\u0307" : letter) + rest, language);
    }
    offset = end;
  }
  return word;
}

/**
 * Puts the first cased letter of each word (UAX #29) in title case, and the rest in lower case. A word that starts with
 * a digit gets no capital, and an asterisk inside a word starts no other. `@name`, `#tag`, `.name`, `/path`, a URL and an
 * e-mail address stay as they are. It knows no grammar: "of" is a word like any other. The lower case is the host's.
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
  let inNameUntil = 0;
  /** Where the last word ended, with any asterisks after it. What starts there after an asterisk is more of that word. */
  let wordEnd = -1;
  for (let start = 0, end = 0; start < source.length; start = end) {
    end = segmentEnd(wordRules, cursor);
    const segment = source.slice(start, end);
    if (start >= inNameUntil && segment !== " ") inNameUntil = nameEnd(source, start);
    const goesOn = start === wordEnd && source[start - 1] === "*";
    if (start < inNameUntil || segment === " ") titled.push(segment);
    else if (goesOn || isElided(source, start, language)) titled.push(lowerCase(segment, language));
    else titled.push(titleWord(segment, language));
    if (segment === "*" ? start === wordEnd : isWordLike(source, start, end)) wordEnd = end;
  }
  return titled.join("");
}
