// Runs in the page: makes editors of either kind, alone or as collaborators.

import { Editor, Extension } from "@tiptap/core";
import Collaboration from "@tiptap/extension-collaboration";
import Mention from "@tiptap/extension-mention";
import { TableKit } from "@tiptap/extension-table";
import StarterKit from "@tiptap/starter-kit";
import { lengthRule } from "grapheme-string";
import { documentText, editorCountdown, lengthPlugin } from "grapheme-string/prosemirror";
import { baseKeymap } from "prosemirror-commands";
import { history, redo, undo } from "prosemirror-history";
import { keymap } from "prosemirror-keymap";
import { Schema } from "prosemirror-model";
import { schema as basic } from "prosemirror-schema-basic";
import { addListNodes } from "prosemirror-schema-list";
import { EditorState, TextSelection } from "prosemirror-state";
import { EditorView } from "prosemirror-view";
import { redoCommand, undoCommand, ySyncPlugin, yUndoPlugin } from "y-prosemirror";
import * as Y from "yjs";

const schema = new Schema({
  nodes: addListNodes(basic.spec.nodes, "paragraph block*", "block"),
  marks: basic.spec.marks,
});

const KINDS = {
  ProseMirror(mount, plugin, shared) {
    const steps = shared ? [ySyncPlugin(shared.getXmlFragment("default")), yUndoPlugin()] : [history()];
    const keys = {
      "Mod-z": shared ? undoCommand : undo,
      "Mod-y": shared ? redoCommand : redo,
      ...baseKeymap,
    };
    const state = EditorState.create({ schema, plugins: [...steps, keymap(keys), plugin] });
    return new EditorView({ mount }, { state });
  },
  Tiptap(mount, plugin, shared) {
    const extensions = [
      StarterKit.configure(shared ? { undoRedo: false } : {}),
      Mention,
      TableKit,
      Extension.create({ name: "limit", addProseMirrorPlugins: () => [plugin] }),
      ...(shared ? [Collaboration.configure({ document: shared })] : []),
    ];
    return new Editor({ element: { mount }, extensions }).view;
  },
};

/** Two documents that pass their updates to each other, at once or after `pause` until `resume`. */
function connect() {
  const docs = [new Y.Doc(), new Y.Doc()];
  const resume = () => {
    link.isPaused = false;
    for (const [from, to] of [docs, docs.toReversed()]) Y.applyUpdate(to, Y.encodeStateAsUpdate(from), link);
  };
  const link = { docs, resume, isPaused: false };
  for (const [from, to] of [docs, docs.toReversed()])
    from.on(
      "update",
      (update, origin) => link.isPaused || origin === link || Y.applyUpdate(to, update, link),
    );
  return link;
}

/** Makes `view`, and with `isShared` also `peer` and their `link`. Those of an earlier call are destroyed. */
export function start(kind, max, { mode, isShared }) {
  for (const old of [window.view, window.peer]) old?.dom.editor ? old.dom.editor.destroy() : old?.destroy();
  const main = document.querySelector("main");
  main.innerHTML = '<div id="field"></div><div id="second"></div>';
  const cuts = [];
  const link = isShared ? connect() : undefined;
  const plugin = () =>
    lengthPlugin(lengthRule({ max }), { mode, onCut: ({ dropped }) => cuts.push(dropped) });
  const view = KINDS[kind](main.firstChild, plugin(), link?.docs[0]);
  const peer = link && KINDS[kind](main.lastChild, plugin(), link.docs[1]);
  Object.assign(window, { cuts, link, view, peer });
}

/** Makes `peer` a Tiptap editor with no limit, in which all of `text` is selected. */
export function startSource(text) {
  const element = document.querySelector("#apart");
  const editor = new Editor({ element, extensions: [StarterKit], content: text });
  editor.commands.setTextSelection({ from: 1, to: text.length + 1 });
  editor.view.focus();
  window.peer = editor.view;
}

/** Sets one paragraph, as a script would. The caret is written `|`, and a selection between `[` and `]`. */
export function setState(marked) {
  const { tr, doc } = view.state;
  tr.insertText(marked.replace(/[|[\]]/g, ""), 1, doc.content.size - 1).setMeta("addToHistory", false);
  const from = marked.search(/[|[]/) + 1;
  view.dispatch(
    tr.setSelection(TextSelection.create(tr.doc, from, marked.includes("]") ? marked.indexOf("]") : from)),
  );
  view.focus();
}

export function getState() {
  const { tr, selection } = view.state;
  if (selection.empty) tr.insertText("|");
  else tr.insertText("]", selection.to).insertText("[", selection.from);
  return documentText(tr.doc);
}

export { documentText, editorCountdown };
