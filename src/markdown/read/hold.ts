// Lines whose meaning depends on whether a marker before them is closed later.

import type { Line } from "./lines.ts";

/** It is never changed, so a reader and its fork can share one. */
export interface Hold {
  readonly marker: string;
  /** Where in the whole text the first line starts. */
  readonly since: number;
  /** The last line, and the hold as it was before that. */
  readonly line?: Line;
  readonly earlier?: Hold;
}

export function withLine(earlier: Hold, line: Line): Hold {
  return { marker: earlier.marker, since: earlier.since, line, earlier };
}

export function linesOf(hold: Hold): Line[] {
  const lines: Line[] = [];
  for (let last: Hold | undefined = hold; last?.line; last = last.earlier) lines.push(last.line);
  return lines.reverse();
}
