// What a rule asks about a text's clusters. Each looks at the length first, and most texts are never walked.

import { clusterEnd, countClusters, skipClusters, standsAlone } from "../cluster/clusters.ts";
import { sumCodePoints } from "../measure/units.ts";

/** Reads at most a few times `count` clusters. */
export function hasMoreClusters(text: string, count: number): boolean {
  const length = text.length;
  if (length <= count || count < 1) return length > count;
  // Counting all is faster for each character than stopping early.
  return length < 2 * count ? countClusters(text) > count : skipClusters(text, 0, count) < length;
}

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
