// Case folding and title case.

import { toText } from "../arguments.ts";
import { foldText } from "../data/case-folding.ts";
import { decodeMapping, lazyProperty } from "../data/decode.ts";
import { CASED_OR_DIGIT, TITLE_CASE } from "../data/title-case.gen.ts";
import { Cursor } from "../segment/cursor.ts";
import { segmentEnd } from "../segment/walk.ts";
import { wordRules } from "../segment/words.ts";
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

let titles: Map<number, string> | undefined;

function titleWord(word: string): string {
  titles ??= decodeMapping(TITLE_CASE);
  let offset = 0;
  for (const character of word) {
    const codePoint = character.codePointAt(0) as number;
    if (isCasedOrDigit(codePoint)) {
      // Lowered together with the first letter, which decides whether a sigma after it is final.
      const rest = word.slice(offset).toLowerCase().slice(character.toLowerCase().length);
      return word.slice(0, offset) + (titles.get(codePoint) ?? character) + rest;
    }
    offset += character.length;
  }
  return word;
}

/**
 * Puts the first cased letter of each word (UAX #29) in title case, and the rest in lower case. A word that starts with
 * a digit gets no capital. It knows no language: "of" is a word like any other, and `i` becomes `I`.
 *
 * @example
 * titleCase("o’neill’s 2ND well-known CAFÉ"); // => "O’neill’s 2nd Well-Known Café"
 * titleCase("ǆungla ﬁlm"); // => "ǅungla Film"
 *
 * @group Text
 */
export function titleCase(text: TextLike): string {
  const source = toText(text, "text");
  const cursor = new Cursor(wordRules.automaton(), source);
  const titled: string[] = [];
  for (let start = 0; start < source.length; ) {
    const end = segmentEnd(wordRules, cursor);
    titled.push(titleWord(source.slice(start, end)));
    start = end;
  }
  return titled.join("");
}
