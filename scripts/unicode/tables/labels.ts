// The classes of characters that labels need.

import {
  binary,
  CODE_POINTS,
  generalCategory,
  isDefaultIgnorable,
  isPictographic,
  isWhiteSpace,
  script,
  VERSION,
} from "../data.ts";
import { constant, encodeProperty, encodeRuns } from "../encode.ts";

const names: Map<number, string> = (await import(`@unicode/unicode-${VERSION}/Names/index.mjs`)).default;
const isTerminal = await binary("Terminal_Punctuation");
const isDash = await binary("Dash");
const isBidiControl = await binary("Bidi_Control");
const isWrittenFirst = await binary("Logical_Order_Exception");

const isAmong = (characters: string, codePoint: number) =>
  characters.includes(String.fromCodePoint(codePoint));
const isLetter = (codePoint: number) => generalCategory(codePoint).endsWith("_Letter");
const isLeadingVowel = (codePoint: number) =>
  isWrittenFirst(codePoint) && ["Thai", "Lao"].includes(script(codePoint));

// The Hangul fillers are letters, but invisible.
const isInitial = (codePoint: number) =>
  (isLetter(codePoint) && !isDefaultIgnorable(codePoint)) ||
  ["Decimal_Number", "Letter_Number"].includes(generalCategory(codePoint)) ||
  isPictographic(codePoint);

const PROSE = { LETTER: 0, DANGLING: 1, SIGN: 2, IDEOGRAPH: 3, SPACE: 4 };

/** A comma, stop, colon or semicolon. No property tells those from question marks, but their names do. */
function isPause(codePoint: number): boolean {
  const name = names.get(codePoint) ?? "";
  if (isTerminal(codePoint)) return !/QUESTION|EXCLAMATION|INTERROBANG/.test(name);
  return generalCategory(codePoint) === "Other_Punctuation" && /COMMA|FULL STOP|COLON/.test(name);
}

const isDangling = (codePoint: number) =>
  isPause(codePoint) ||
  isDash(codePoint) ||
  generalCategory(codePoint) === "Open_Punctuation" ||
  isLeadingVowel(codePoint) ||
  // U+037E, the Greek question mark, is a semicolon once normalised. French sets a space after its guillemets.
  isAmong("&/＆／…‥・\u037e\u0f0b\u0f0c«‹", codePoint) ||
  // These show nothing, so they would hide a comma from the rule.
  isBidiControl(codePoint) ||
  isAmong("\xa0\u2007\u202f\u200b", codePoint);

/** `undefined` where the class does not matter. */
function proseClass(codePoint: number): number | undefined {
  const category = generalCategory(codePoint);
  if (isDangling(codePoint)) return PROSE.DANGLING;
  if (isWhiteSpace(codePoint)) return PROSE.SPACE;
  if (category === "Unassigned" || category.endsWith("_Mark")) return undefined;
  const isWordy = isLetter(codePoint) || category === "Letter_Number";
  if (isWordy && (/^(Han|Hiragana|Katakana)$/.test(script(codePoint)) || isAmong("〆ーｰ", codePoint)))
    return codePoint >> 16 === 1 ? PROSE.LETTER : PROSE.IDEOGRAPH;
  if (isWordy) return PROSE.LETTER;
  // An exact list of what is no letter would be larger than all of `excerpt` may be. These are the signs of everyday text.
  const isCommon =
    codePoint < 0xc0 ||
    [0x20, 0x30, 0xff].includes(codePoint >> 8) ||
    (category === "Decimal_Number" && codePoint < 0x1820);
  return isCommon ? PROSE.SIGN : PROSE.LETTER;
}

/** Where the class does not matter, the run before goes on, which keeps the table short. */
function proseClasses(): number[] {
  const classes: number[] = [];
  for (let codePoint = 0; codePoint < CODE_POINTS; codePoint++) {
    classes.push(proseClass(codePoint) ?? classes[codePoint - 1]);
  }
  return classes;
}

export function labelsTable(): string[] {
  return [
    constant("INITIAL", "Visible letters, digits and pictographs.", encodeProperty(isInitial)),
    constant("PROSE_CLASSES", "What each code point is to `wordEnds`.", encodeRuns(proseClasses())),
    constant("LETTER", "A letter, or a rare sign that is taken for one.", PROSE.LETTER),
    constant("DANGLING", "What must not touch an ellipsis.", PROSE.DANGLING),
    constant("IDEOGRAPH", "An ideograph or kana.", PROSE.IDEOGRAPH),
    constant("SPACE", "White space that may break.", PROSE.SPACE),
  ];
}
