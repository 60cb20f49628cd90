/**
 * Fit text to the room that an element has.
 *
 * @module grapheme-string/dom
 */

export {};
