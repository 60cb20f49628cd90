// What a search may overlook.

import {
  binary,
  CODE_POINTS,
  enumerated,
  generalCategory,
  isDefaultIgnorable,
  isPictographic,
  isWhiteSpace,
  script,
} from "../data.ts";
import { constant, encodeProperty } from "../encode.ts";
import { encodeCaseMapping } from "./case-folding.ts";

const isDash = await binary("Dash");
const isQuote = await binary("Quotation_Mark");
const syllabicCategory = await enumerated("Indic_Syllabic_Category");

const isLatinOrGreek = (codePoint: number) =>
  generalCategory(codePoint).endsWith("_Letter") && ["Latin", "Greek"].includes(script(codePoint));

const isBetween = (codePoint: number, first: number, last: number) => codePoint >= first && codePoint <= last;
const isOneOf = (codePoint: number, characters: string) =>
  characters.includes(String.fromCodePoint(codePoint));

/** Madda, hamza above and below, and wavy hamza. On any letter but alef they make another letter. */
const isHamza = (codePoint: number) => isOneOf(codePoint, "\u0653\u0654\u0655\u065f");

/** Arabic's vowel signs are shared with Syriac, so their script is Inherited. */
const isPoint = (codePoint: number) =>
  generalCategory(codePoint) === "Nonspacing_Mark" &&
  (["Hebrew", "Arabic"].includes(script(codePoint)) || isBetween(codePoint, 0x600, 0x6ff));

const isAccent = (codePoint: number) =>
  isBetween(codePoint, 0x300, 0x36f) ||
  isBetween(codePoint, 0x1ab0, 0x1aff) ||
  isBetween(codePoint, 0x1dc0, 0x1dff) ||
  isBetween(codePoint, 0xfe20, 0xfe2f);

const TATWEEL = 0x640;

/** Numbered from 1. A code point is of the first kind that takes it. */
const KINDS: [name: string, comment: string, has: (codePoint: number) => boolean][] = [
  ["HAMZA", "A hamza or madda.", isHamza],
  [
    "EMOJI_GLUE",
    "The joiner or a tag: invisible, but part of an emoji.",
    (codePoint) => codePoint === 0x200d || isBetween(codePoint, 0xe0020, 0xe007f),
  ],
  [
    "IGNORED",
    "Invisible, a Hebrew or Arabic point, a nukta, or tatweel.",
    (codePoint) =>
      isDefaultIgnorable(codePoint) ||
      (generalCategory(codePoint) === "Control" && !isWhiteSpace(codePoint)) ||
      isPoint(codePoint) ||
      syllabicCategory(codePoint) === "Nukta" ||
      codePoint === TATWEEL,
  ],
  ["ACCENT", "A combining mark of no one script.", isAccent],
  [
    "CYRILLIC",
    "A Cyrillic letter.",
    (codePoint) => script(codePoint) === "Cyrillic" && generalCategory(codePoint).endsWith("_Letter"),
  ],
  ["PICTOGRAPH", "The base of an emoji.", isPictographic],
];

/** What is typed in place of each of these. No property says so. */
const TYPED_AS: Record<string, string> = {
  "'": "‘’‚‛‹›′‵´ʹʻʼʽ᾽᾿׳Ꞌꞌ",
  '"': "″‶ʺ״",
  "~": "⁓〜",
  "/": "⁄",
  l: "Ŀŀ",
  ا: "ٱٲٳ",
  ي: "ی",
  ك: "ک",
  וו: "װ",
  וי: "ױ",
  יי: "ײ",
};

const KATAKANA_TO_HIRAGANA = -0x60;

/** Unicode promises that each set of decimal digits is a run from 0 to 9. */
function digitValue(codePoint: number): number {
  let first = codePoint;
  while (generalCategory(first - 1) === "Decimal_Number") first--;
  return (codePoint - first) % 10;
}

function plainSpelling(codePoint: number): string | undefined {
  const typed = Object.keys(TYPED_AS).find((plain) => isOneOf(codePoint, TYPED_AS[plain]));
  if (typed) return typed;
  if (isWhiteSpace(codePoint)) return " ";
  if (generalCategory(codePoint) === "Decimal_Number") return String(digitValue(codePoint));
  if (isBetween(codePoint, 0x30a1, 0x30f6) || isOneOf(codePoint, "ヽヾ"))
    return String.fromCodePoint(codePoint + KATAKANA_TO_HIRAGANA);
  if (codePoint < 0x80 || isOneOf(codePoint, "＇")) return undefined;
  if (isQuote(codePoint)) return '"';
  return isDash(codePoint) && !isPictographic(codePoint) ? "-" : undefined;
}

function plainSpellings(): [number, number[]][] {
  const entries: [number, number[]][] = [];
  for (let codePoint = 0; codePoint < CODE_POINTS; codePoint++) {
    const plain = plainSpelling(codePoint);
    if (plain && plain !== String.fromCodePoint(codePoint))
      entries.push([codePoint, Array.from(plain, (character) => character.charCodeAt(0))]);
  }
  return entries;
}

export function looseFoldTable(): string[] {
  return [
    constant("LATIN_OR_GREEK", "The letters of the Latin and Greek scripts.", encodeProperty(isLatinOrGreek)),
    ...KINDS.map(([name, comment], index) => constant(name, comment, index + 1)),
    constant(
      "LOOSE_KINDS",
      "Which of those kinds each code point is, or 0.",
      encodeProperty((codePoint) => KINDS.findIndex(([, , has]) => has(codePoint)) + 1),
    ),
    constant(
      "PLAIN_SPELLINGS",
      "What is typed for a space, digit, quote, dash or variant letter, for `decodeMapping`.",
      encodeCaseMapping(plainSpellings()),
    ),
  ];
}
