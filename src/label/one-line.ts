// A text as one line, read only as far as it is needed.

import { ClusterBoundaries } from "../cluster/cluster-boundaries.ts";
import { BREAKING_SPACES, HARD_BREAKS } from "../cluster/white-space.ts";
import { readEnough, type Start } from "../limit/enough.ts";

/** In code units: most previews are shorter than `first`, and `wordEnds` looks less than `margin` past a cut. */
const READING = { first: 128, margin: 256 };

/** Most runs are one space already, and replacing each would be most of the work. */
let untidySpace: RegExp | undefined;

/** `text` with each run of breaking white space as one space. */
function collapseSpace(text: string): string {
  untidySpace ??= new RegExp(`(?! [^\\s\\x85])[${BREAKING_SPACES}${HARD_BREAKS}]+`, "g");
  return text.replace(untidySpace, " ");
}

const NOT_SPACE = /[^\s\x85]/;

/** The space that the last visible cluster of a text ends in, as one that starts with a prepended sign may. */
function clingingSpace(clusters: ClusterBoundaries): string {
  const { text } = clusters;
  let end = text.length;
  while (end > 0 && !NOT_SPACE.test(text[end - 1])) end--;
  return collapseSpace(text.slice(end, clusters.ceil(end)));
}

/**
 * `text`, trimmed by whole clusters and with its white space collapsed: all of it, or a margin more than a start that
 * `isEnough`.
 */
export function readLine(text: string, isEnough: (certain: string, start: Start) => boolean): string {
  const clusters = new ClusterBoundaries(text);
  const firstVisible = text.search(NOT_SPACE);
  if (firstVisible < 0) return "";
  const start = clusters.floor(firstVisible);
  let end = start;
  let read = "";
  const readTo = (length: number): Start => {
    // A run of white space may go on from the last character.
    read = read.slice(0, -1) + collapseSpace(read.slice(-1) + text.slice(end, start + length));
    end = start + length;
    const isWhole = end >= text.length;
    return { text: read.trimEnd() + (isWhole ? clingingSpace(clusters) : ""), isWhole };
  };
  return readEnough(readTo, isEnough, READING).text;
}
