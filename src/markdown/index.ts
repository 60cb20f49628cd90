/**
 * Cut and split Markdown, whole or as it arrives, so that each piece reads as it did in the whole.
 *
 * @module grapheme-string/markdown
 */

// A text flows one way: `read/` makes leaves of it by the rules in `github/` or `discord/`, `edit/` makes parts of those
// that can stand alone, `cut/` chooses where a piece ends, and `write/` writes it, reads it again and mends it.
//
//   leaf      a paragraph, heading, row, line of code or block of HTML, without the margins of its quotes and items
//   part      a leaf as it will be written
//   backlog   the parts that have been read, and are in no piece yet
//   passage   the start of the backlog as one text: all that the next piece could hold, and a little more
//   draft     text that is being written, with the role that each character must still have when it is read again

export { chunkMarkdown, type MarkdownChunker, markdownChunker } from "./chunk.ts";
export type { ChunkMarkdownOptions, MarkdownOptions, TruncateMarkdownOptions } from "./options.ts";
export { stripMarkdown } from "./strip.ts";
export { truncateMarkdown } from "./truncate.ts";
