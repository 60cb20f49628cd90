/**
 * Cut and split Markdown, whole or as it arrives, so that each piece reads as it did in the whole.
 *
 * @module grapheme-string/markdown
 */

export { chunkMarkdown, type MarkdownChunker, markdownChunker } from "./chunk.ts";
export type { MarkdownOptions } from "./options.ts";
export { stripMarkdown } from "./strip.ts";
export { truncateMarkdown } from "./truncate.ts";
