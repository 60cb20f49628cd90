// The classes of characters that labels need.

import { generalCategory, isDefaultIgnorable, isPictographic } from "../data.ts";
import { constant, encodeProperty } from "../encode.ts";

// The Hangul fillers are letters, but invisible.
const isInitial = (codePoint: number) =>
  (generalCategory(codePoint).endsWith("_Letter") && !isDefaultIgnorable(codePoint)) ||
  ["Decimal_Number", "Letter_Number"].includes(generalCategory(codePoint)) ||
  isPictographic(codePoint);

export function labelsTable(): string[] {
  return [constant("INITIAL", "Visible letters, digits and pictographs.", encodeProperty(isInitial))];
}
