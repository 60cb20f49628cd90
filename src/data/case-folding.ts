// Full case folding, from our own table.

import { CASE_FOLDING } from "./case-folding.gen.ts";
import { decodeMapping } from "./decode-mapping.ts";
import { codePointAt, unitsIn } from "./utf16.ts";

let folds: Map<number, string> | undefined;
/** 1 for each code point that has a fold. Most have none, and asking the map takes several times as long. */
let hasFold: Uint8Array | undefined;

function flagsFor(mapping: Map<number, string>): Uint8Array {
  const flags = new Uint8Array(0x110000);
  for (const codePoint of mapping.keys()) flags[codePoint] = 1;
  return flags;
}

export function foldText(text: string): string {
  // Every host lowers ASCII alike, and far faster.
  if (!/[\x80-\uffff]/.test(text)) return text.toLowerCase();
  folds ??= decodeMapping(CASE_FOLDING);
  hasFold ??= flagsFor(folds);
  const length = text.length;
  let folded = "";
  let copied = 0;
  for (let offset = 0; offset < length; ) {
    const codePoint = codePointAt(text, offset);
    const next = offset + unitsIn(codePoint);
    if (hasFold[codePoint]) {
      folded += text.slice(copied, offset) + folds.get(codePoint);
      copied = next;
    }
    offset = next;
  }
  return folded + text.slice(copied);
}
