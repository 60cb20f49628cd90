/**
 * Cut and split Markdown without breaking its code, links or emphasis.
 *
 * @module grapheme-string/markdown
 */

export {};
