// Splits Markdown into pieces that each stand alone.

import { toText } from "../arguments.ts";
import type { ChunkOptions } from "../cut/chunk.ts";
import { toChunkStyle } from "../cut/plan-chunks.ts";
import { isBlank } from "../data/blank.ts";
import { isWithin, type Limit, toStrictBounds } from "../limit/limit.ts";
import type { TextLike } from "../text-like.ts";
import { lineStart } from "./blocks.ts";
import { planPieces } from "./plan-pieces.ts";
import { Source } from "./source.ts";

/** Drops the white space at the ends that means nothing, so not the first line's indentation. */
function trimLines(text: string): string {
  let end = text.length;
  while (/[ \t\r\n]/.test(text[end - 1])) end--;
  return text.slice(lineStart(text, text.search(/[^ \t\r\n]/)), end);
}

/**
 * Splits GitHub's Markdown into pieces whose source each fits the limit, and that each read as they did in the whole.
 * Cuts are ranked as in `chunk`: blocks, lines, `boundary`, then spaces. A link, image, code span, emphasis,
 * escape or entity is cut only if it cannot fit by itself. Emphasis and code are closed and opened again, a fence with
 * its language and inside its list or quote. No piece is blank, and a heading stays with what follows it.
 * White space at a cut is dropped. Table headers and link definitions are not repeated.
 *
 * @throws `RangeError` if there is no room for one cluster, inside its fence if it has one. `TypeError` for an unknown option.
 *
 * @example
 * chunkMarkdown("**one two three**", 12); // => ["**one two**", "**three**"]
 * chunkMarkdown("~~~py\na = 1\nb = 2\n~~~", 16); // => ["~~~py\na = 1\n~~~", "~~~py\nb = 2\n~~~"]
 *
 * @group Cut and lay out
 */
export function chunkMarkdown(
  text: TextLike,
  limit: Limit,
  options?: Omit<ChunkOptions, "oversize">,
): string[] {
  const markdown = toText(text, "text");
  const bounds = toStrictBounds(limit, options, ["boundary"]);
  const { boundaries } = toChunkStyle(options);
  if (isBlank(markdown)) return [];
  const whole = trimLines(markdown);
  if (isWithin(whole, bounds)) return [whole];
  const pieces = planPieces(new Source(markdown), bounds, boundaries);
  return pieces.map((piece) => piece.text).filter((piece) => !isBlank(piece));
}
