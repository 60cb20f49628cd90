// Where a transaction comes from, as far as its metadata tells.

import type { EditorState, Transaction } from "prosemirror-state";

/** The keys of prosemirror-history and of Yjs's binding. A second copy of either package adds a number to its own. */
const REPLAYING_KEYS = ["history$", "y-sync$"];

/** The transaction that was dispatched: this one, or the one that a plugin appended it to. */
export const rootOf = (transaction: Transaction): Transaction =>
  transaction.getMeta("appendedTransaction") ?? transaction;

/** The number that the view gave to the composition that a transaction is part of. */
export const compositionOf = (transaction: Transaction): number | undefined =>
  rootOf(transaction).getMeta("composition");

/** The plugins whose keys start with `name`. Their packages are no peers, so the keys cannot be imported. */
export function pluginsNamed(name: string, { plugins }: EditorState): EditorState["plugins"] {
  return plugins.filter((plugin) => (plugin as { key?: string }).key?.startsWith(name));
}

/** Whether a transaction is an undo, a redo, a collaborator's edit, or content that a script sets. */
export function isExempt(transaction: Transaction, state: EditorState): boolean {
  const root = rootOf(transaction);
  const keys = REPLAYING_KEYS.flatMap((name) => [name, ...pluginsNamed(name, state)]);
  // Tiptap's setContent always gives `preventUpdate` a value, and mostly `false`.
  return (
    root.getMeta("addToHistory") === false ||
    [...keys, "preventUpdate"].some((key) => root.getMeta(key) !== undefined)
  );
}
