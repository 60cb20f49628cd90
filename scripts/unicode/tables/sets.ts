// The code points that show nothing.

import { generalCategory, isDefaultIgnorable, isWhiteSpace } from "../data.ts";
import { constant, encodeProperty } from "../encode.ts";

const isBlank = (codePoint: number) =>
  isWhiteSpace(codePoint) ||
  isDefaultIgnorable(codePoint) ||
  generalCategory(codePoint) === "Control" ||
  codePoint === 0x2800;

export function setsTable(): string[] {
  return [
    constant("BLANK", "White space, controls, default ignorables and U+2800.", encodeProperty(isBlank)),
  ];
}
