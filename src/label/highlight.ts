// A text as parts that match and parts that do not.

import { toOptions, toText } from "../arguments.ts";
import type { Pattern } from "../text/pattern.ts";
import type { TextLike } from "../text-like.ts";
import { HIGHLIGHT_KEYS, type HighlightOptions, type Matches, toMatches } from "./matches.ts";

/**
 * One part of what {@link highlight} and {@link snippet} give. It is text, not HTML.
 *
 * @example
 * const parts: HighlightPart[] = highlight("a < b", "<");
 * parts.map(({ isMatch }) => isMatch); // => [false, true, false]
 *
 * @group Types
 */
export interface HighlightPart {
  /** Never empty. */
  readonly text: string;
  /** Whether the pattern matched it. */
  readonly isMatch: boolean;
}

/** The parts of `text` between two offsets. `matches` start at `from`, and one that goes on past `to` is cut there. */
export function toParts(
  text: string,
  matches: Matches | undefined,
  from: number,
  to: number,
): HighlightPart[] {
  const parts: HighlightPart[] = [];
  let end = from;
  for (let hit = matches?.(); hit && hit.start < to; ) {
    const { start } = hit;
    if (start > end) parts.push({ text: text.slice(end, start), isMatch: false });
    do {
      end = Math.min(Math.max(end, hit.end), to);
      hit = end < to ? matches?.() : undefined;
    } while (hit && hit.start <= end);
    parts.push({ text: text.slice(start, end), isMatch: true });
  }
  if (end < to) parts.push({ text: text.slice(end, to), isMatch: false });
  return parts;
}

/**
 * The text as parts that join to it, with each match marked. A list marks all that any of its texts would mark alone.
 * Matches that touch or overlap are one part, and an empty pattern matches nothing. No part is empty, so an empty text
 * has none.
 *
 * @example
 * highlight("Café au lait", "cafe", { fold: looseFold() }); // => [{ text: "Café", isMatch: true }, { text: " au lait", isMatch: false }]
 * highlight("किताब", "क", { partial: true })[0].text; // => "कि"
 *
 * @group Search
 */
export function highlight(text: TextLike, pattern: Pattern, options?: HighlightOptions): HighlightPart[] {
  const source = toText(text, "text");
  const matches = toMatches(source, pattern, toOptions(options, "options", HIGHLIGHT_KEYS));
  return toParts(source, matches, 0, source.length);
}
