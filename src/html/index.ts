/**
 * Measure and cut HTML by the text that it shows. Needs the package `htmlparser2`.
 *
 * @module grapheme-string/html
 */

export { type TruncateHtmlOptions, truncateHtml } from "./truncate-html.ts";
export { visibleText } from "./visible-text.ts";
