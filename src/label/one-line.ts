// A text as one line, read only as far as it is needed.

import { ClusterBoundaries } from "../cluster/cluster-boundaries.ts";
import { BREAKING_SPACES, HARD_BREAKS } from "../cluster/white-space.ts";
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

/**
 * `text`, trimmed by whole clusters and with each run of breaking white space as one space: all of it, or a margin more
 * than a start that `isEnough`.
 */
export function readLine(text: string, isEnough: (certain: string, start: Start) => boolean): string {
  const firstVisible = text.search(NOT_SPACE);
  if (firstVisible < 0) return "";
  const start = new ClusterBoundaries(text).floor(firstVisible);
  const readTo = (length: number): Start => {
    untidySpace ??= new RegExp(`(?! [^\\s\\x85])[${BREAKING_SPACES}${HARD_BREAKS}]+`, "g");
    const isWhole = start + length >= text.length;
    return {
      text: text.slice(start, isWhole ? visibleEnd(text) : start + length).replace(untidySpace, " "),
      isWhole,
    };
  };
  // Most previews are shorter than `first`, and `wordEnds` looks less than `margin` past a cut.
  return readEnough(readTo, isEnough, { first: 128, margin: 256 }).text;
}
