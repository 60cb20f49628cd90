// Case folding and title case.

import { toMapOptions, toText } from "../arguments.ts";
import { foldText } from "../data/case-folding.ts";
import { lazyProperty } from "../data/decode.ts";
import { CASED_OR_DIGIT } from "../data/title-case.gen.ts";
import { codePointAt, unitAt, unitsIn } from "../data/utf16.ts";
import { type CaseOptions, lowerCase, titleFirst } from "../label/casing.ts";
import { isElided, nameEnd } from "../label/verbatim.ts";
import { sliceOf } from "../segment/input.ts";
import { SegmentEnds } from "../segment/walk.ts";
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

const ASTERISK = 0x2a;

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
  const ends = new SegmentEnds(wordRules, source);
  let titled = "";
  let inNameUntil = 0;
  /** Where the last word ended, with any asterisks after it. What starts there after an asterisk is more of that word. */
  let wordEnd = -1;
  for (let start = 0, end = 0; start < source.length; start = end) {
    end = ends.next();
    const segment = sliceOf(source, start, end) as string;
    const isSpace = segment === " ";
    if (start >= inNameUntil && !isSpace) inNameUntil = nameEnd(source, start);
    const goesOn = start === wordEnd && unitAt(source, start - 1) === ASTERISK;
    if (start < inNameUntil || isSpace) titled += segment;
    else if (goesOn || isElided(source, start, language)) titled += lowerCase(segment, language);
    else titled += titleWord(segment, language);
    if (segment === "*" ? start === wordEnd : isWordLike(source, start, end)) wordEnd = end;
  }
  return titled;
}
