// Splits Markdown into pieces that each stand alone, all at once or as it arrives.

import { toText } from "../arguments.ts";
import { CHUNK_KEYS, toChunkStyle } from "../cut/plan-chunks.ts";
import type { Limit } from "../limit/limit.ts";
import type { TextLike } from "../text-like.ts";
import { Chunker } from "./cut/chunker.ts";
import { type ChunkMarkdownOptions, toDialect, toMarkdownBounds } from "./options.ts";

function toChunker(limit: Limit, options: ChunkMarkdownOptions | undefined): Chunker {
  const bounds = toMarkdownBounds(limit, options, CHUNK_KEYS);
  return new Chunker(bounds, toChunkStyle(options), toDialect(options));
}

/**
 * Splits Markdown into pieces whose source each fits the limit, and that each read as that part of the whole does.
 * Text that fits is one piece, as it is. Cuts are ranked as in `chunk`: blocks, lines, `boundary`, then spaces, and a
 * better one is passed over if it would leave the piece less than half full. No piece is blank.
 *
 * - White space at a cut is dropped, except in a block of code. Margins are written anew, so `>a` becomes `> a`.
 * - A heading ends a piece only if it is all that the piece holds, or is in a long run of them. The rest of a
 *   `# heading` that is cut is a paragraph.
 * - An item goes on without a second marker, and what is nested in it moves out a level. A fence keeps its item.
 * - Text that would become markup, such as `#` at the start, is avoided if there is another cut, and otherwise gets a
 *   backslash. A code span of several lines that starts a piece gets fewer than three backticks, so as to be no fence.
 * - Where there is no room for the markers of emphasis, a heading, a quote or a list, the text comes without them.
 *   A spoiler never does, nor `details` or a `hidden` element.
 * - Elements of raw HTML are closed and opened again. A tag with no room gives its `alt`, then its URL as code.
 * - Of a fence's first line that leaves no room, what follows the language becomes a line of code.
 *
 * @throws `RangeError` if there is no room for one cluster, or with `oversize: "split"` one code point, with the
 * backslash, fence, spoiler or concealing element that it needs; or if the text is past the guide's limits.
 *
 * @example
 * chunkMarkdown("**one two three**", 12); // => ["**one two**", "**three**"]
 * chunkMarkdown("~~~py\na = 1\nb = 2\n~~~", 16); // => ["~~~py\na = 1\n~~~", "~~~py\nb = 2\n~~~"]
 *
 * @group Cut and lay out
 */
export function chunkMarkdown(text: TextLike, limit: Limit, options?: ChunkMarkdownOptions): string[] {
  const markdown = toText(text, "text");
  return toChunker(limit, options).end(markdown);
}

/**
 * What {@link markdownChunker} gives.
 *
 * @example
 * const chunker: MarkdownChunker = markdownChunker(2000);
 * chunker.push("~~~js\nlet a"); // => []
 * chunker.preview(); // => "~~~js\nlet a\n~~~"
 *
 * @group Types
 */
export interface MarkdownChunker {
  /**
   * Takes more of the text, and gives the pieces that are now final.
   *
   * @throws `TypeError` after `end`.
   */
  push(text: TextLike): string[];
  /** Gives the last pieces, once. */
  end(): string[];
  /**
   * The next piece as it would be now, within the limit, or `""` if there is none. An open fence, spoiler or element
   * is closed, and a link, URL, tag or comment that may be only half there is held back. It changes nothing, and costs
   * what a piece does.
   */
  preview(): string;
}

/**
 * {@link chunkMarkdown} for text that is still arriving. However the text is divided, even inside a surrogate pair, the
 * pieces are the same, but for links whose definitions had not arrived: those stay as brackets, and the definition
 * becomes a line that shows its label and its URL.
 *
 * A piece is final at the latest when the paragraph, item, row or line of code after it has ended and a limit's worth
 * has followed. With `"discord"`, a `||` or a fence inside a line that nothing has closed holds it back until that is
 * closed or the text ends. Work is linear, and only definitions and what is not final are kept.
 *
 * @example
 * const chunker = markdownChunker(10);
 * [...chunker.push("one two thr"), ...chunker.push("ee four five"), ...chunker.end()];
 * // => ["one two", "three four", "five"]
 *
 * @group Cut and lay out
 */
export function markdownChunker(limit: Limit, options?: ChunkMarkdownOptions): MarkdownChunker {
  let chunker: Chunker | undefined = toChunker(limit, options);
  return {
    push(text) {
      if (!chunker) throw new TypeError("push must come before end");
      return chunker.push(toText(text, "text"));
    },
    end() {
      const pieces = chunker?.end() ?? [];
      chunker = undefined;
      return pieces;
    },
    preview: () => chunker?.preview() ?? "",
  };
}
