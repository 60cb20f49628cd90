// Splits HTML into pieces, by a limit on the text that each shows.

import { toText } from "../arguments.ts";
import type { ChunkOptions } from "../cut/chunk.ts";
import { planChunks, toChunkStyle } from "../cut/plan-chunks.ts";
import { type Limit, toBounds } from "../limit/limit.ts";
import type { TextLike } from "../text-like.ts";
import { escapeText } from "./escape.ts";
import { toExtents } from "./extent.ts";
import { PieceWriter } from "./pieces.ts";
import { readAll } from "./reader.ts";
import { toPreservesSpace, type VisibleTextOptions } from "./visible-text.ts";
import { closeHtml } from "./writer.ts";

/**
 * Where pieces of HTML should end, and how its white space is read. A `boundary` is given the visible text.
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
 * HTML that fits is the only piece, as it is. No piece is only white space, so HTML that shows no text has none, even
 * with an image; an invisible character, such as U+200B, is text. Otherwise an image goes with the element that it is in,
 * or else with the text before it. A table's header is not repeated, and a row that is cut goes on in the first column.
 *
 * Where tags are so misnested that a piece would not show its own text, it has that text and no markup. Time is linear
 * in the source and the pieces, each of which repeats every tag that is open.
 *
 * @throws `RangeError` if a cluster does not fit, as in `chunk`.
 *
 * @example
 * chunkHtml("<p>One <b>two three</b></p>", 8, { boundary: spaces }); // => ["<p>One <b>two</b></p>", "<p><b>three</b></p>"]
 * chunkHtml("<ol><li>eggs<li>milk</ol>", 5); // => ["<ol><li>eggs</li></ol>", '<ol start="2"><li>milk</ol>']
 *
 * @group Cut and lay out
 */
export function chunkHtml(html: TextLike, limit: Limit, options?: ChunkHtmlOptions): string[] {
  const source = toText(html, "html");
  const bounds = toBounds(limit, options, ["boundary", "oversize", "whiteSpace"]);
  const style = toChunkStyle(options);
  const preservesSpace = toPreservesSpace(options);
  const whole = readAll(source, preservesSpace);
  const text = whole.text.trimEnd();
  const ends = planChunks(text, bounds, style);
  if (ends.length <= 1) return ends.map(() => source);

  const writer = new PieceWriter(source, whole.text, preservesSpace);
  return toExtents({ text, marks: whole.marks }, ends).map((extent, index, extents) => {
    const piece = writer.write(extents[index - 1], extent, extents[index + 1]);
    // Misnested tags can leave elements open in an order that no start tags give, so the piece is read by itself.
    const reader = readAll(piece, preservesSpace);
    const shown = text.slice(extent.start, extent.end).trim();
    return reader.text.trimEnd() === shown
      ? closeHtml(piece, reader.surroundings, "")
      : withoutMarkup(shown, preservesSpace);
  });
}
