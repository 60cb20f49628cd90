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

const load = async (path: string) => (await import(`@unicode/unicode-${VERSION}/${path}.mjs`)).default;

/** One value of a property that leaves most code points without any. */
async function having(value: string): Promise<(codePoint: number) => boolean> {
  const members = new Set<number>(await load(`${value}/code-points`));
  return (codePoint) => members.has(codePoint);
}

const names: Map<number, string> = await load("Names/index");
const isOpening = await having("Bidi_Paired_Bracket_Type/Open");
const isClosing = await having("Bidi_Paired_Bracket_Type/Close");
const isDualJoining = await having("Joining_Type/Dual_Joining");
const isJoinCausing = await having("Joining_Type/Join_Causing");
const isLeftJoining = await having("Joining_Type/Left_Joining");
const isRightJoining = await having("Joining_Type/Right_Joining");
const isConsonant = await having("Indic_Syllabic_Category/Consonant");
const isUnspaced = await having("Line_Break/Complex_Context");
const isSmallKana = await having("Line_Break/Conditional_Japanese_Starter");
const isNonstarter = await having("Line_Break/Nonstarter");
const isTerminal = await binary("Terminal_Punctuation");
const isDash = await binary("Dash");
const isBidiControl = await binary("Bidi_Control");
const isWrittenFirst = await binary("Logical_Order_Exception");

const isAmong = (characters: string, codePoint: number) =>
  characters.includes(String.fromCodePoint(codePoint));
const isLetter = (codePoint: number) => generalCategory(codePoint).endsWith("_Letter");
const isThaiOrLao = (codePoint: number) => ["Thai", "Lao"].includes(script(codePoint));
const isLeadingVowel = (codePoint: number) => isWrittenFirst(codePoint) && isThaiOrLao(codePoint);

const NAME = {
  ALPHANUMERIC: 1,
  JOINS_NEXT: 2,
  JOINS_PREVIOUS: 4,
  PICTOGRAPH: 8,
  FRACTION: 16,
  OPENS: 32,
  CLOSES: 64,
  THAI_OR_LAO: 128,
};

function nameFlags(codePoint: number): number {
  const category = generalCategory(codePoint);
  if (isPictographic(codePoint)) return NAME.PICTOGRAPH;
  if (category === "Other_Number") return NAME.FRACTION;
  // Angle brackets hold the address in "Name <address>".
  if (isOpening(codePoint) || isAmong("<", codePoint)) return NAME.OPENS;
  if (isClosing(codePoint) || isAmong(">", codePoint)) return NAME.CLOSES;
  // The Hangul fillers are letters, but invisible.
  if (isDefaultIgnorable(codePoint)) return 0;
  if (!isLetter(codePoint) && !["Decimal_Number", "Letter_Number"].includes(category)) return 0;
  if (isThaiOrLao(codePoint)) return NAME.THAI_OR_LAO | (isLeadingVowel(codePoint) ? 0 : NAME.ALPHANUMERIC);
  const joinsBoth = isDualJoining(codePoint) || isJoinCausing(codePoint);
  return (
    NAME.ALPHANUMERIC |
    (joinsBoth || isLeftJoining(codePoint) ? NAME.JOINS_NEXT : 0) |
    (joinsBoth || isRightJoining(codePoint) ? NAME.JOINS_PREVIOUS : 0)
  );
}

const PROSE = { LETTER: 0, DANGLING: 1, SIGN: 2, IDEOGRAPH: 3, SPACE: 4 };

/** A comma, stop, colon or semicolon. No property tells those from question marks, but their names do. */
function isPause(codePoint: number): boolean {
  const name = names.get(codePoint) ?? "";
  if (isTerminal(codePoint)) return !/QUESTION|EXCLAMATION|INTERROBANG/.test(name);
  return generalCategory(codePoint) === "Other_Punctuation" && /COMMA|FULL STOP|COLON/.test(name);
}

/** No property tells a full stop from a question mark either. Burmese and Khmer have names of their own for it. */
function fullStops(): string {
  const isStop = (codePoint: number) =>
    isTerminal(codePoint) &&
    /FULL STOP|^DEVANAGARI .*DANDA|SIGN KHAN$|SIGN SECTION/.test(names.get(codePoint) ?? "");
  return `${String.fromCodePoint(...Array.from({ length: 0x10000 }, (_, unit) => unit).filter(isStop))}…`;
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

const START = { PARTING: 1, TRAILING: 2, LEADING_VOWEL: 3, UNSPACED_CONSONANT: 4 };

/** Whether its script sets no space after a stop. */
const isSetClose = (codePoint: number) =>
  ["Tibetan", "Ethiopic", "Myanmar", "Khmer", "Thai"].includes(script(codePoint)) ||
  (script(codePoint) === "Common" && codePoint >= 0x3000);

function startClass(codePoint: number): number {
  if ((isTerminal(codePoint) && isSetClose(codePoint)) || isAmong("\u0f0b\u200b", codePoint))
    return START.PARTING;
  const closes = ["Close_Punctuation", "Final_Punctuation"].includes(generalCategory(codePoint));
  if (closes || isTerminal(codePoint) || isSmallKana(codePoint) || isNonstarter(codePoint))
    return START.TRAILING;
  if (isLeadingVowel(codePoint)) return START.LEADING_VOWEL;
  return isUnspaced(codePoint) && isConsonant(codePoint) ? START.UNSPACED_CONSONANT : 0;
}

export function labelsTable(): string[] {
  return [
    constant(
      "NAME_FLAGS",
      "What each code point is in a name: the sum of these flags.",
      encodeProperty(nameFlags),
    ),
    constant(
      "ALPHANUMERIC",
      "A visible letter or a digit, but no Thai or Lao leading vowel.",
      NAME.ALPHANUMERIC,
    ),
    constant("JOINS_NEXT", "A cursive letter that joins the one after it.", NAME.JOINS_NEXT),
    constant("JOINS_PREVIOUS", "A cursive letter that joins the one before it.", NAME.JOINS_PREVIOUS),
    constant("PICTOGRAPH", "An emoji or the like.", NAME.PICTOGRAPH),
    constant("FRACTION", "A fraction, or another number that is no digit.", NAME.FRACTION),
    constant("OPENS", "An opening bracket.", NAME.OPENS),
    constant("CLOSES", "A closing bracket.", NAME.CLOSES),
    constant("THAI_OR_LAO", "A letter or digit of either script.", NAME.THAI_OR_LAO),
    constant(
      "PROSE_CLASSES",
      "What each code point is to `wordEnds`: one of these classes, or a digit or sign.",
      encodeRuns(proseClasses()),
    ),
    constant(
      "FULL_STOPS",
      "The stops that end a sentence, and the ellipsis. Each is one code unit.",
      fullStops(),
    ),
    constant("LETTER", "A letter, or a rare sign that is taken for one.", PROSE.LETTER),
    constant("DANGLING", "What must not touch an ellipsis.", PROSE.DANGLING),
    constant("IDEOGRAPH", "An ideograph or kana.", PROSE.IDEOGRAPH),
    constant("SPACE", "White space that may break.", PROSE.SPACE),
    constant(
      "START_CLASSES",
      "What each code point says of where a word starts: one of these classes, or nothing.",
      encodeProperty(startClass),
    ),
    constant("PARTING", "A stop that needs no space after it, or the zero width space.", START.PARTING),
    constant(
      "TRAILING",
      "What belongs to the word before it: a closing mark, a small kana, a sign that lengthens or repeats.",
      START.TRAILING,
    ),
    constant(
      "LEADING_VOWEL",
      "A Thai or Lao vowel that is written first in its syllable.",
      START.LEADING_VOWEL,
    ),
    constant("UNSPACED_CONSONANT", "A consonant of a script that sets no spaces.", START.UNSPACED_CONSONANT),
  ];
}
