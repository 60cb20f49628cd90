// Splits HTML into pieces, by a limit on the text that each shows.

import { toText } from "../arguments.ts";
import type { ChunkOptions } from "../cut/chunk.ts";
import { planChunks, toChunkStyle } from "../cut/plan-chunks.ts";
import { newlines, paragraphs, spaces } from "../cut/white-space.ts";
import { isWithin, type Limit, toBounds } from "../limit/limit.ts";
import { leastCap } from "../limit/reach.ts";
import { checkGrowth } from "../marks/growth.ts";
import type { TextLike } from "../text-like.ts";
import { escapeText } from "./escape.ts";
import { toExtents } from "./extent.ts";
import { PieceWriter } from "./pieces.ts";
import { readAll } from "./reader.ts";
import { hasMedia, Survey } from "./survey.ts";
import { toPreservesSpace, type VisibleTextOptions } from "./visible-text.ts";
import { closeHtml } from "./writer.ts";

/**
 * Where pieces of HTML should end, and how its white space is read. A `boundary` is given the visible text. By
 * default it is `[paragraphs, newlines, spaces]`, and `[]` fills each piece.
 *
 * @example
 * const options: ChunkHtmlOptions = { boundary: newlines, whiteSpace: "preserve" };
 * chunkHtml("<i>one\ntwo three</i>", 10, options); // => ["<i>one</i>", "<i>two three</i>"]
 *
 * @group Types
 */
export interface ChunkHtmlOptions extends ChunkOptions, VisibleTextOptions {}

/** HTML that shows `text`, with no formatting. */
function withoutMarkup(text: string, preservesSpace: boolean): string {
  const escaped = escapeText(text).replaceAll("\r", "&#13;");
  if (preservesSpace) return escaped;
  return /[\t\f\r]|[\n ] | \n/.test(text) ? `<pre>${escaped}</pre>` : escaped.replaceAll("\n", "<br>");
}

/**
 * Splits HTML into pieces whose {@link visibleText} is that of `chunk`'s pieces, less the white space at a cut outside
 * `pre`. Each opens again the elements that it starts inside, with their attributes but no `id`, and closes them. A
 * numbered list goes on counting. It is no sanitiser.
 *
 * HTML that fits is the only piece, as it is. No piece is blank, so HTML with no text and no image, video or the like has
 * none; an invisible character, such as U+200B, is text. An image goes with the element that it is in, or else with
 * the text before it. A table's header is not repeated, and a row that is cut goes on in the first column.
 *
 * Where tags are so misnested that a piece would not show its own text, it has that text and no markup.
 *
 * @throws `RangeError` if a cluster does not fit, as in `chunk`, or past the limits that the guide to markup states.
 *
 * @example
 * chunkHtml("<p>One <b>two three</b></p>", 8); // => ["<p>One <b>two</b></p>", "<p><b>three</b></p>"]
 * chunkHtml("<ol><li>eggs<li>milk</ol>", 5); // => ["<ol><li>eggs</li></ol>", '<ol start="2"><li>milk</ol>']
 *
 * @group Cut and lay out
 */
export function chunkHtml(html: TextLike, limit: Limit, options?: ChunkHtmlOptions): string[] {
  const source = toText(html, "html");
  const bounds = toBounds(limit, options, ["boundary", "oversize", "whiteSpace"]);
  const style = toChunkStyle(options);
  const preservesSpace = toPreservesSpace(options);
  const asItIs = (text: string) => (text !== "" || hasMedia(source) ? [source] : []);
  // Most messages are short, and need only their text read.
  if (source.length <= leastCap(bounds) && !bounds.accepts) {
    const text = readAll(source, preservesSpace).text.trimEnd();
    if (isWithin(text, bounds)) return asItIs(text);
  }

  const survey = new Survey(source);
  const whole = readAll(source, preservesSpace, survey);
  const text = whole.text.trimEnd();
  const boundaries = options?.boundary ? style.boundaries : [paragraphs, newlines, spaces];
  const ends = planChunks(text, bounds, { boundaries, splitsOversize: style.splitsOversize });
  if (ends.length <= 1) return asItIs(text);

  const writer = new PieceWriter(source, whole.text, preservesSpace, survey);
  const extents = toExtents({ text, marks: whole.marks }, ends);
  let written = 0;
  const counted = (piece: string, before = "") => {
    written += piece.length - before.length;
    checkGrowth(written, source.length);
    return piece;
  };
  // All are written before any is read, which takes far longer, so that a refusal is quick.
  const pieces = extents.map((extent, index) => counted(writer.write(extent, extents[index + 1])));
  return pieces.map((piece, index) => {
    // Misnested tags can leave elements open in an order that no start tags give, so the piece is read by itself.
    const reader = readAll(piece, preservesSpace);
    const shown = text.slice(extents[index].start, extents[index].end).trim();
    const closed =
      reader.text.trimEnd() === shown
        ? closeHtml(piece, reader.surroundings, "")
        : withoutMarkup(shown, preservesSpace);
    return counted(closed, piece);
  });
}
