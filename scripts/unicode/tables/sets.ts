// The small sets of code points that single operations need.

import { generalCategory, isDefaultIgnorable, isPictographic, isWhiteSpace, script } from "../data.ts";
import { constant, encodeProperty } from "../encode.ts";

const isLetter = (codePoint: number) => generalCategory(codePoint).endsWith("_Letter");

const isBlank = (codePoint: number) =>
  isWhiteSpace(codePoint) ||
  isDefaultIgnorable(codePoint) ||
  generalCategory(codePoint) === "Control" ||
  codePoint === 0x2800;

const isLatinOrGreek = (codePoint: number) =>
  isLetter(codePoint) && ["Latin", "Greek"].includes(script(codePoint));

// The Hangul fillers are letters, but invisible.
const isInitial = (codePoint: number) =>
  (isLetter(codePoint) && !isDefaultIgnorable(codePoint)) ||
  ["Decimal_Number", "Letter_Number"].includes(generalCategory(codePoint)) ||
  isPictographic(codePoint);

export function setsTable(): string[] {
  return [
    constant("BLANK", "White space, controls, default ignorables and U+2800.", encodeProperty(isBlank)),
    constant("LATIN_OR_GREEK", "The letters of the Latin and Greek scripts.", encodeProperty(isLatinOrGreek)),
    constant("INITIAL", "Visible letters, digits and pictographs.", encodeProperty(isInitial)),
  ];
}
