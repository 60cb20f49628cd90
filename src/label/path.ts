// Shortens a path by leaving out folders.

import { toText } from "../arguments.ts";
import type { CutStyle } from "../cut/style.ts";
import { type Bounds, isWithin, type Limit } from "../limit/limit.ts";
import type { TextLike } from "../text-like.ts";
import { closed, shortenBalanced } from "./balance.ts";
import { cutShownName } from "./file-name.ts";
import { longestEnd, type ShortenOptions, separatorsOf, toShortening } from "./shorten.ts";

/** What stands before the first name: Windows' `\\?\`, then a server, a drive or a scheme, then separators. */
const ROOT = /^(?:\\\\\?\\UNC\\[^\\/]+|(?:\\\\[?.]\\)?[a-z][a-z\d+]*:(?=[\\/])|[\\/]{2}[^\\/]+)?[\\/]*/i;

function cutPath(text: string, bounds: Bounds, style: CutStyle): string {
  const { ellipsis } = style;
  const separators = separatorsOf(text, /[\\/]+/g);
  // A folder's path may end in a separator, which goes with its name.
  const nameEnd =
    separators[separators.length - 1]?.end === text.length ? separators.pop()?.start : text.length;
  const nameStart = separators[separators.length - 1]?.end ?? 0;

  const keepAfter = (headEnd: number) => {
    const head = closed(text.slice(0, headEnd), style);
    // With no ellipsis between them, one separator is enough.
    const starts = separators
      .filter(({ start }) => start > headEnd)
      .map(({ start, end }) => (ellipsis ? start : end));
    return longestEnd(head + ellipsis, text, starts, bounds);
  };
  const rootEnd = (ROOT.exec(text) as RegExpExecArray)[0].length;
  const afterFirst = separators.find(({ start }) => start > rootEnd);
  return (
    (afterFirst && keepAfter(afterFirst.end)) ??
    keepAfter(0) ??
    cutShownName(text.slice(nameStart, nameEnd) || text, bounds, style)
  );
}

/**
 * Shortens a path with `/` or `\`. It keeps the last name, then the first, with any root or drive, if that has room,
 * then folders from the end while they fit. If even `…/name` is too long it gives the name alone, cut in the middle
 * with its extension kept.
 *
 * @example
 * shortenPath("src/app/widgets/forms/date.ts", 20); // => "src/…/forms/date.ts"
 * shortenPath("C:\\Users\\zoë\\Documents\\cv.pdf", 18); // => "C:\\Users\\…\\cv.pdf"
 * shortenPath("src/app/widgets/forms/date.ts", 10); // => "…/date.ts"
 *
 * @group Cut and lay out
 */
export function shortenPath(path: TextLike, limit: Limit, options?: ShortenOptions): string {
  const text = toText(path, "path");
  const [bounds, style] = toShortening(limit, options);
  if (isWithin(text, bounds)) return text;
  return shortenBalanced(text, bounds, style, (room) => cutPath(text, room, style));
}
