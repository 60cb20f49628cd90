// Full case folding, from our own table.

import { CASE_FOLDING } from "./case-folding.gen.ts";
import { decodeMapping } from "./decode-mapping.ts";
import { codePointAt, unitsIn } from "./utf16.ts";

let folds: Map<number, string> | undefined;

export function foldText(text: string): string {
  folds ??= decodeMapping(CASE_FOLDING);
  const length = text.length;
  let folded = "";
  let copied = 0;
  for (let offset = 0; offset < length; ) {
    const codePoint = codePointAt(text, offset);
    const fold = folds.get(codePoint);
    const next = offset + unitsIn(codePoint);
    if (fold !== undefined) {
      folded += text.slice(copied, offset) + fold;
      copied = next;
    }
    offset = next;
  }
  return folded + text.slice(copied);
}
