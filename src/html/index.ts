/**
 * Measure and cut HTML by the text that it shows.
 *
 * @module grapheme-string/html
 */

export {};
