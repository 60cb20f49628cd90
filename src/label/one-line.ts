// A text as one line, read only as far as it is needed.

import { ClusterBoundaries } from "../cluster/cluster-boundaries.ts";
import { BREAKING_SPACES, HARD_BREAKS } from "../cluster/white-space.ts";
import { bidiClosers, hasBidiControl } from "../cut/bidi.ts";
import { readEnough, type Start } from "../limit/enough.ts";

/** Matches each run of white space but a lone space. Most runs are one, and replacing those would be most of the work. */
let untidySpace: RegExp | undefined;

const NOT_SPACE = /[^\s\x85]/;

/** Where the last cluster that is not white space ends. One that starts with a prepended sign may end in a space. */
function visibleEnd(text: string): number {
  let end = text.length;
  while (!NOT_SPACE.test(text[end - 1])) end--;
  return new ClusterBoundaries(text).ceil(end);
}

/** The end of a paragraph closes its bidi controls, and a space in its place would not. */
function closeParagraphs(text: string): string {
  const closeOne = (paragraph: string) => {
    const closers = bidiClosers(paragraph);
    const end = closers ? visibleEnd(paragraph) : 0;
    return paragraph.slice(0, end) + closers + paragraph.slice(end);
  };
  const parts = text.split(/(?=[\n\r\x85\u2029])/);
  const unended = parts.pop();
  return parts.map(closeOne).join("") + unended;
}

/**
 * `text`, trimmed by whole clusters and with each run of breaking white space as one space: all of it, or a margin more
 * than a start that `isEnough`.
 */
export function readLine(
  text: string,
  isEnough: (certain: string, start: Start) => boolean,
  balancesBidi = false,
): string {
  const firstVisible = text.search(NOT_SPACE);
  if (firstVisible < 0) return "";
  const start = new ClusterBoundaries(text).floor(firstVisible);
  const readTo = (length: number): Start => {
    untidySpace ??= new RegExp(`(?! [^\\s\\x85])[${BREAKING_SPACES}${HARD_BREAKS}]+`, "g");
    const isWhole = start + length >= text.length;
    const part = text.slice(start, start + length);
    const closed = balancesBidi && hasBidiControl(part) ? closeParagraphs(part) : part;
    const trimmed = isWhole ? closed.slice(0, visibleEnd(closed)) : closed;
    return { text: trimmed.replace(untidySpace, " "), isWhole };
  };
  // Most previews are shorter than `first`, and `wordEnds` looks less than `margin` past a cut.
  return readEnough(readTo, isEnough, { first: 128, margin: 256 }).text;
}
