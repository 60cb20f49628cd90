// Documents in Tiptap's schema, and editors with no view.

import { getSchema } from "@tiptap/core";
import Mention from "@tiptap/extension-mention";
import { TableKit } from "@tiptap/extension-table";
import { tableEditing } from "@tiptap/pm/tables";
import StarterKit from "@tiptap/starter-kit";
import { history } from "prosemirror-history";
import { EditorState, Plugin, TextSelection } from "prosemirror-state";
import { lengthRule } from "../../../src/index.ts";
import { lengthPlugin } from "../../../src/prosemirror/index.ts";

export const schema = getSchema([StarterKit, Mention, TableKit]);

const toNode = (child) => (typeof child === "string" ? schema.text(child) : child);
const builder =
  (type) =>
  (...children) =>
    schema.node(type, null, children.filter(Boolean).map(toNode));

export const [doc, p, h1, code, quote] = ["doc", "paragraph", "heading", "codeBlock", "blockquote"].map(
  builder,
);
export const [br, hr] = ["hardBreak", "horizontalRule"].map((type) => schema.node(type));
export const bold = (text) => schema.text(text, [schema.mark("bold")]);
export const link = (text, href, ...marks) =>
  schema.text(
    text,
    ["link", ...marks].map((type) => schema.mark(type, { href })),
  );
export const mention = (label) => schema.node("mention", { id: label, label });
export const list = (...items) => builder("bulletList")(...items.map((item) => builder("listItem")(p(item))));
const row = (cells) => builder("tableRow")(...cells.map((cell) => builder("tableCell")(p(cell))));
export const table = (...rows) => builder("table")(...rows.map(row));

/** Keeps a paragraph at the end, as Tiptap's StarterKit does. */
export const lastParagraph = new Plugin({
  appendTransaction: (_, __, { doc, tr }) =>
    doc.lastChild.type.name === "paragraph" ? null : tr.insert(doc.content.size, p()),
});

/** `edit` is given a transaction to fill in, and `cuts` collects what `onCut` hears. */
export function editorOf(content, max, { mode, at, before = [], after = [] } = {}) {
  const cuts = [];
  const plugin = lengthPlugin(lengthRule({ max }), { mode, onCut: ({ dropped }) => cuts.push(dropped) });
  const selection =
    at === undefined ? TextSelection.atEnd(content) : TextSelection.create(content, ...[at].flat());
  const editor = {
    cuts,
    plugin,
    state: EditorState.create({
      doc: content,
      selection,
      plugins: [history(), ...before, plugin, ...after, tableEditing()],
    }),
    dispatch(transaction) {
      editor.state = editor.state.apply(transaction);
    },
    edit: (change) => editor.dispatch(change(editor.state.tr)),
    run: (command) => command(editor.state, editor.dispatch),
  };
  return editor;
}
