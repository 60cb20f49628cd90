// A text as one line, read only as far as it is needed.

import { skipClusters } from "../cluster/clusters.ts";
import { BREAKING_SPACE } from "../cut/white-space.ts";

/**
 * The start of `text`, trimmed and with each run of breaking white space as one space. It is the whole line, or reaches
 * twice as far into `text` as a start for which `needsMore` was false, so that a boundary can look past the cut.
 */
export function readLine(text: string, needsMore: (start: string) => boolean): string {
  const read = (clusters: number) =>
    text
      .slice(0, skipClusters(text, 0, clusters))
      .replace(BREAKING_SPACE, " ")
      .trim();
  let clusters = 128;
  while (clusters < text.length && needsMore(read(clusters))) clusters *= 2;
  return read(clusters * 2);
}
