/**
 * Fitted labels and counted fields, for React.
 *
 * @module grapheme-string/react
 */

export {};
