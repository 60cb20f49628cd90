// Finds a flood of marks, which a count of graphemes takes for one character.

import { clusterEnd, standsAlone } from "../cluster/clusters.ts";
import { sumCodePoints } from "../measure/size.ts";

/** The code points of the longest cluster, if that is over `most`; otherwise 0. */
export function longestClusterOver(text: string, most: number): number {
  let longest = most;
  for (let start = 0; start + most < text.length; ) {
    // Two characters that stand alone have a boundary between them, and no cluster on the way there can be too long.
    const reach = start + most;
    let next = reach;
    while (next > start && !(standsAlone(text, next) && standsAlone(text, next - 1))) next--;
    if (next > start) {
      start = next;
      continue;
    }
    for (; start < reach; start = next) {
      next = clusterEnd(text, start);
      if (next - start > longest) longest = Math.max(longest, sumCodePoints(text.slice(start, next), false));
    }
  }
  return longest > most ? longest : 0;
}
