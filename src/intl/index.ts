/**
 * `Intl.Segmenter` for any engine. To install it where the host has none, import `grapheme-string/intl/polyfill`.
 *
 * @module grapheme-string/intl
 */

export { Segmenter } from "./segmenter.ts";
