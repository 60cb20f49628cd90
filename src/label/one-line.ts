// A text as one line, read only as far as it is needed.

import { skipClusters } from "../cluster/clusters.ts";
import { BREAKING_SPACE } from "../cut/white-space.ts";

/** In clusters: how much is read at first, and how far a boundary can look past a cut. */
const MARGIN = 128;

/** Most runs are one space already, and replacing each would be most of the work. */
let untidySpace: RegExp | undefined;

/**
 * The start of `text`, trimmed and with each run of breaking white space as one space. It is the whole line, or a margin
 * more than a `start` for which `needsMore` was false. `line` is what would be given back.
 */
export function readLine(text: string, needsMore: (start: string, line: string) => boolean): string {
  let read = "";
  let end = 0;
  const readOn = (clusters: number) => {
    untidySpace ??= new RegExp(`(?! [^\\s\\x85])${BREAKING_SPACE.source}`, "g");
    const from = end;
    end = skipClusters(text, from, clusters);
    // A run may go on from the last character.
    read = read.slice(0, -1) + (read.slice(-1) + text.slice(from, end)).replace(untidySpace, " ");
    return read.trim();
  };
  for (let clusters = MARGIN; ; clusters *= 2) {
    const start = readOn(clusters);
    const line = end < text.length ? readOn(MARGIN) : start;
    if (end === text.length || !needsMore(start, line)) return line;
  }
}
