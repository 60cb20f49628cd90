/**
 * Limits for ProseMirror and Tiptap.
 *
 * @module grapheme-string/prosemirror
 */

export {};
