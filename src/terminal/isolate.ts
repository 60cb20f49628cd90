// Keeps right-to-left text from changing places with the cells beside it, in a terminal that reorders.

import { lazyProperty } from "../data/decode.ts";
import { RIGHT_TO_LEFT } from "../data/right-to-left.gen.ts";
import { between, type CellLine } from "./cell.ts";

const FIRST_STRONG_ISOLATE = "\u2068";
const POP_ISOLATE = "\u2069";

const isRightToLeft = /* @__PURE__ */ lazyProperty(RIGHT_TO_LEFT);

/** A line in an isolate, if it has anything that runs from right to left. */
export function isolated(line: CellLine): CellLine {
  for (const character of line.shown) {
    if (isRightToLeft(character.codePointAt(0) as number))
      return between(FIRST_STRONG_ISOLATE, line, POP_ISOLATE, 0);
  }
  return line;
}
