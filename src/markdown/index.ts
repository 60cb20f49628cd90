/**
 * Cut and split Markdown, whole or as it arrives, so that each piece reads as it did in the whole.
 *
 * @module grapheme-string/markdown
 */

// A text flows one way: `read/` makes leaves of it by the rules in `github/` or `discord/`, `edit/` makes parts of those
// that can stand alone, `cut/` chooses where a piece ends, and `write/` writes it, reads it again and mends it.

export { chunkMarkdown, type MarkdownChunker, markdownChunker } from "./chunk.ts";
export type { MarkdownOptions } from "./options.ts";
export { stripMarkdown } from "./strip.ts";
export { truncateMarkdown } from "./truncate.ts";
