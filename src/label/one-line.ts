// A text as one line, read only as far as it is needed.

import { BREAKING_SPACES, HARD_BREAKS } from "../cluster/white-space.ts";
import { readEnough, type Start } from "../limit/enough.ts";

/** In code units: most previews are shorter than `first`, and `wordEnds` looks less than `margin` past a cut. */
const READING = { first: 128, margin: 256 };

/** Most runs are one space already, and replacing each would be most of the work. */
let untidySpace: RegExp | undefined;

/** `text` with each run of breaking white space as one space. */
export function collapseSpace(text: string): string {
  untidySpace ??= new RegExp(`(?! [^\\s\\x85])[${BREAKING_SPACES}${HARD_BREAKS}]+`, "g");
  return text.replace(untidySpace, " ");
}

/** `text`, trimmed and with its white space collapsed: all of it, or a margin more than a start that `isEnough`. */
export function readLine(text: string, isEnough: (certain: string, start: Start) => boolean): string {
  let read = "";
  let end = 0;
  const readTo = (length: number): Start => {
    // A run of white space may go on from the last character.
    read = read.slice(0, -1) + collapseSpace(read.slice(-1) + text.slice(end, length));
    end = length;
    return { text: read.trim(), isWhole: length >= text.length };
  };
  return readEnough(readTo, isEnough, READING).text;
}
