// Keeps right-to-left text from changing places with the cells beside it, in a terminal that reorders.

import { bidiClosers } from "../cut/bidi.ts";
import { lazyProperty } from "../data/decode.ts";
import { RIGHT_TO_LEFT } from "../data/right-to-left.gen.ts";
import { between, type CellLine } from "./cell.ts";

const FIRST_STRONG_ISOLATE = "\u2068";
const POP_ISOLATE = "\u2069";

const isRightToLeft = /* @__PURE__ */ lazyProperty(RIGHT_TO_LEFT);

/** How many isolates `text` ends that it did not start. */
function strayPops(text: string): number {
  let depth = 0;
  let least = 0;
  for (const [control] of text.matchAll(/[\u2066-\u2069]/g)) {
    depth += control === POP_ISOLATE ? -1 : 1;
    least = Math.min(least, depth);
  }
  return -least;
}

/** A line in an isolate, if it has anything that runs from right to left. */
export function isolated(line: CellLine): CellLine {
  for (const character of line.shown) {
    if (!isRightToLeft(character.codePointAt(0) as number)) continue;
    // Each stray pop gets an isolate to end, or it would end the one around the line.
    const openers = FIRST_STRONG_ISOLATE.repeat(1 + strayPops(line.shown));
    return between(openers, line, bidiClosers(openers + line.shown));
  }
  return line;
}
