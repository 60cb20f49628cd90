/**
 * Measure, cut and split HTML by the text that it shows. Needs the package `htmlparser2`.
 *
 * @module grapheme-string/html
 */

export { type ChunkHtmlOptions, chunkHtml } from "./chunk-html.ts";
export { type TruncateHtmlOptions, truncateHtml } from "./truncate-html.ts";
export { type VisibleTextOptions, visibleText } from "./visible-text.ts";
