// A preview of prose.

import { toText } from "../arguments.ts";
import { ClusterBoundaries } from "../cluster/cluster-boundaries.ts";
import type { Boundary } from "../cut/boundary.ts";
import { planCut, writeCut } from "../cut/plan.ts";
import { clearHead } from "../cut/seam.ts";
import { type CutStyle, toCutStyle } from "../cut/style.ts";
import { wordEnds } from "../cut/word-ends.ts";
import { FULL_STOPS } from "../data/labels.gen.ts";
import { isWithin, type Limit, toBounds } from "../limit/limit.ts";
import type { TextLike } from "../text-like.ts";
import { readLine } from "./one-line.ts";
import type { ShortenOptions } from "./shorten.ts";

/**
 * Where a preview may end, and what marks the cut.
 *
 * @example
 * const options: ExcerptOptions = { ellipsis: " […]", boundary: spaces };
 * excerpt("One, two, three", 14, options); // => "One, two, […]"
 *
 * @group Types
 */
export interface ExcerptOptions extends ShortenOptions {
  /** Default {@link wordEnds}. Of a long text it is given only the start, to well past the cut. */
  readonly boundary?: Boundary | undefined;
}

export const EXCERPT_KEYS: readonly string[] = ["ellipsis", "balanceBidi", "boundary"];

/** Drops white space before the ellipsis or the end, and the stops that would touch the ellipsis, unless they are all. */
function dropLooseEnd(text: string, head: number, marker: string): number {
  let end = clearHead(text, head, marker, true);
  while (/^\S/.test(marker) && end > 0 && FULL_STOPS.includes(text[end - 1]))
    end = clearHead(text, new ClusterBoundaries(text).before(end), marker, true);
  return end || head;
}

export function toExcerptStyle(options: ExcerptOptions = {}): CutStyle {
  const { ellipsis = "…", boundary = wordEnds, balanceBidi } = options;
  // Not a spread, which would add half to the time of a short excerpt.
  return Object.assign(toCutStyle({ ellipsis, boundary, balanceBidi }), { polish: dropLooseEnd });
}

/**
 * A preview of prose on one line: trimmed, with each run of breaking white space as one space, and cut at the end of a
 * word, or between characters if the first word is too long. With any boundary it ends in no white space, and no full stop touches the ellipsis.
 * It costs what the part up to the cut costs.
 *
 * @example
 * excerpt("Apples, pears and plums", 10); // => "Apples…"
 * excerpt("New post\n\nhttps://example.com/blog/hello", 32); // => "New post…"
 * excerpt("今日は晴れ。明日は雨。", { width: 14 }); // => "今日は晴れ…"
 *
 * @group Cut and lay out
 */
export function excerpt(text: TextLike, limit: Limit, options?: ExcerptOptions): string {
  const source = toText(text, "text");
  const bounds = toBounds(limit, options, EXCERPT_KEYS);
  const style = toExcerptStyle(options);
  const line = readLine(source, (certain) => !isWithin(certain, bounds), style.balanceBidi);
  return writeCut(line, planCut(line, bounds, style));
}
