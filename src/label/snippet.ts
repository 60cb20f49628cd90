// A preview of prose around a match, for a list of search results.

import { isBranded, toText } from "../arguments.ts";
import { detached } from "../data/utf16.ts";
import { readEnough, type Start } from "../limit/enough.ts";
import { type Bounds, isWithin, type Limit, toBounds } from "../limit/limit.ts";
import type { Hit } from "../text/matcher.ts";
import type { Pattern } from "../text/pattern.ts";
import type { TextLike } from "../text-like.ts";
import { dropStrays } from "./balance.ts";
import { EXCERPT_KEYS, type ExcerptOptions, toExcerptStyle } from "./excerpt.ts";
import { dropsStrays, Framer, frameFrom } from "./frame.ts";
import { type HighlightPart, toParts } from "./highlight.ts";
import { HIGHLIGHT_KEYS, type HighlightOptions, toMatches } from "./matches.ts";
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

/** In code units: longer than most snippets. */
const FIRST_LENGTH = 256;

/** Whether the line fits from `start` on. A function is not shown much more than it accepts. */
function fitsFrom(line: string, start: number, bounds: Bounds): boolean {
  const { text, isWhole } = readEnough(
    (length) => ({ text: line.slice(start, start + length), isWhole: start + length >= line.length }),
    (certain) => !isWithin(certain, bounds),
    { first: FIRST_LENGTH },
  );
  return isWhole && isWithin(text, bounds);
}

/** A text pattern, or each of a list, with its white space as it is in the line. What is no text is left to be refused. */
function toOneLine(pattern: Pattern): Pattern {
  const collapse = <T>(term: T) =>
    typeof term === "string" || isBranded(term) ? readLine(toText(term, "pattern"), () => false) : term;
  return Array.isArray(pattern) ? Array.from(pattern, collapse) : collapse(pattern);
}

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
 * one-line text, and makes one line of a text pattern too. With no match it gives the excerpt.
 *
 * A match that does not fit is cut at its end. Where not even its first character fits between two ellipses, the first
 * is left out. It costs what the part up to the match costs, so in a long text a RegExp sees only the start, to a
 * little past the snippet's end.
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
  const bounds = toBounds(limit, options, [...HIGHLIGHT_KEYS, ...EXCERPT_KEYS]);
  const style = toExcerptStyle(options);
  const terms = toOneLine(pattern);
  const matchesIn = (line: string, from = 0) => toMatches(line, terms, options ?? {}, from);

  let match: Hit | undefined;
  const holdsSnippet = (certain: string, start: Start) => {
    const hit = matchesIn(start.text)();
    if (hit && hit.end < certain.length && !fitsFrom(certain, hit.end, bounds)) match = hit;
    return match !== undefined;
  };
  const line = readLine(source, holdsSnippet, style.balanceBidi);
  match ??= matchesIn(line)();
  const opening = () => readLine(line, (certain) => !fitsFrom(certain, 0, bounds));
  const { start, end, before, after } =
    match && !fitsFrom(line, 0, bounds)
      ? new Framer(line, bounds, style).around(match)
      : frameFrom(opening(), 0, bounds, style);

  const shown = toParts(line, match && matchesIn(line, start), start, end);
  const parts = [{ text: before, isMatch: false }, ...shown, { text: after, isMatch: false }];
  const texts = parts.map((part) => detached(part.text, source));
  const kept = dropsStrays(start, style) ? dropStrays(texts) : texts;
  return joinAlike(parts.map(({ isMatch }, index) => ({ text: kept[index], isMatch })));
}
