// What shows nothing: white space, controls, default ignorables and the blank Braille pattern.

import { lazyProperty } from "./decode.ts";
import { BLANK } from "./sets.gen.ts";

const blankness = /* @__PURE__ */ lazyProperty(BLANK);

export function isBlankCodePoint(codePoint: number): boolean {
  return codePoint < 0x7f ? codePoint <= 0x20 : blankness(codePoint) === 1;
}

export function isBlank(text: string): boolean {
  for (const character of text) if (!isBlankCodePoint(character.codePointAt(0) as number)) return false;
  return true;
}
