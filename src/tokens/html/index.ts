/**
 * The tokens of an HTML page, with its markup out of the filters' reach. Needs the package `htmlparser2`.
 *
 * @module grapheme-string/tokens/html
 */

export { type HtmlOptions, tokenizeHtml } from "./tokenize-html.ts";
