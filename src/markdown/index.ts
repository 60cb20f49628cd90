/**
 * Cut and split Markdown without breaking its code, links or emphasis.
 *
 * @module grapheme-string/markdown
 */

export { chunkMarkdown } from "./chunk.ts";
export { truncateMarkdown } from "./truncate.ts";
