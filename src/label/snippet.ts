// A preview of prose around a match, for a list of search results.

import { toText } from "../arguments.ts";
import { detached } from "../data/utf16.ts";
import { type Limit, toStrictBounds } from "../limit/limit.ts";
import { type HighlightPart, toParts } from "../text/highlight.ts";
import type { Hit } from "../text/matcher.ts";
import type { Pattern } from "../text/pattern.ts";
import { HIGHLIGHT_KEYS, type HighlightOptions, toFinder } from "../text/query.ts";
import type { TextLike } from "../text-like.ts";
import { EXCERPT_KEYS, type ExcerptOptions, toExcerptStyle } from "./excerpt.ts";
import { fitsFrom, frameAround, frameFrom } from "./frame.ts";
import { readLine } from "./one-line.ts";

/**
 * What matches, and how the text around it is cut.
 *
 * @example
 * const options: SnippetOptions = { ignoreCase: true, ellipsis: "..." };
 * snippet("One two three four five", "THREE", 15, options)[0].text; // => "...two "
 *
 * @group Types
 */
export interface SnippetOptions extends HighlightOptions, ExcerptOptions {}

/** Leaves out the empty parts, and joins each ellipsis to the text beside it. */
function joinAlike(parts: readonly HighlightPart[]): HighlightPart[] {
  const joined: HighlightPart[] = [];
  for (const { text, isMatch } of parts) {
    const earlier = joined[joined.length - 1]?.isMatch === isMatch ? joined.pop()?.text : "";
    if (earlier || text) joined.push({ text: earlier + text, isMatch });
  }
  return joined;
}

/**
 * The parts of {@link highlight} for an {@link excerpt} around the first match: about as much before it as after it,
 * starting at a word, with an ellipsis at each cut. The limit holds for all the parts together. It searches the
 * one-line text. A match that does not fit is cut at its end, and with no match it gives the start.
 * It costs what the part up to the match costs.
 *
 * @throws `TypeError` for an unknown option.
 *
 * @example
 * const parts = snippet("Warm the pan, add the butter, then pour in the eggs", "butter", 20);
 * parts.map(({ text }) => text); // => ["…the ", "butter", ", then…"]
 *
 * @group Search
 */
export function snippet(
  text: TextLike,
  pattern: Pattern,
  limit: Limit,
  options?: SnippetOptions,
): HighlightPart[] {
  const source = toText(text, "text");
  const bounds = toStrictBounds(limit, options, [...HIGHLIGHT_KEYS, ...EXCERPT_KEYS]);
  const style = toExcerptStyle(options);
  const finderIn = (line: string) => toFinder(line, pattern, options ?? {});

  let match: Hit | undefined;
  const line = readLine(source, (certain, start) => {
    const hit = finderIn(start.text)(0);
    if (hit && hit.end < certain.length && !fitsFrom(certain, hit.end, bounds)) match = hit;
    return match !== undefined;
  });
  match ??= finderIn(line)(0);
  const opening = () => readLine(line, (certain) => !fitsFrom(certain, 0, bounds));
  const { start, end, before, after } =
    match && !fitsFrom(line, 0, bounds)
      ? frameAround(line, match, bounds, style)
      : frameFrom(opening(), 0, bounds, style);

  const shown = toParts(line, match ? finderIn(line) : () => undefined, start, end);
  return joinAlike([
    { text: before, isMatch: false },
    ...shown.map((part) => ({ ...part, text: detached(part.text, source) })),
    { text: after, isMatch: false },
  ]);
}
