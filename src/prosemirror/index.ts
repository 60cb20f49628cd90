/**
 * A length rule in a ProseMirror or Tiptap editor, and on the server that stores its documents. Importing it touches no DOM.
 * It needs `prosemirror-model`, `prosemirror-state`, `prosemirror-transform` and `prosemirror-view`, which Tiptap brings.
 *
 * @module grapheme-string/prosemirror
 */

export { documentText } from "./document-text.ts";
export { editorCountdown, type LengthPluginOptions, lengthPlugin } from "./length-plugin.ts";
