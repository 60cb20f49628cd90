// Follows what an input method writes, so that it can be judged as one edit once it is committed.

import type { EditorState, Transaction } from "prosemirror-state";
import type { EditorView } from "prosemirror-view";
import { asInsertion, type Edit, editOf, extend, resultOf, solePlaceOf } from "./edit.ts";
import type { Judge } from "./judge.ts";
import { compositionOf, isExempt, pluginsNamed } from "./origin.ts";

/** One composition, or several that ran over with no pause between them, as in Korean. */
export interface Composition extends Edit {
  /** The view's number for the last of them. */
  readonly id: number;
}

/** Finds the composed text again after another edit, unless that edit touched it. */
function rebase(
  composition: Composition,
  transaction: Transaction,
  before: EditorState,
): Composition | undefined {
  const place = solePlaceOf(composition);
  if (!place) return undefined;
  const { doc, mapping, selection } = transaction;
  const composed = before.doc.slice(place.from, place.to);
  // Yjs replaces the whole document for any change, so that only the caret tells where things went.
  const starts = [mapping.map(place.from), place.from + selection.head - before.selection.head];
  const { size } = composed;
  const from = starts.find(
    (start) => start >= 0 && start + size <= doc.content.size && doc.slice(start, start + size).eq(composed),
  );
  if (from === undefined) return undefined;
  const edit = asInsertion(doc, from, from + size);
  return resultOf(edit).eq(doc) ? { ...edit, id: composition.id } : undefined;
}

/** The composition that has yet to be judged, after a transaction. */
export function followComposition(
  composition: Composition | undefined,
  transaction: Transaction,
  before: EditorState,
  judge: Judge,
): Composition | undefined {
  if (!transaction.docChanged) return composition;
  const id = compositionOf(transaction);
  if (id !== undefined) {
    // One that fitted is done with, even if the next began too soon for it to be judged.
    const goesOn = composition && (composition.id === id || !judge.allows(composition.before, before.doc));
    return { ...(goesOn ? extend(composition, transaction) : editOf(transaction, before)), id };
  }
  if (!composition) return undefined;
  const moved = rebase(composition, transaction, before);
  if (moved || isExempt(transaction, before)) return moved;
  // The writer's own edit of what was composed, such as an input rule's, is judged along with it.
  return { ...extend(composition, transaction), id: composition.id };
}

interface YjsUndoManager {
  captureTimeout: number;
  stopCapturing(): void;
}

/**
 * Yjs starts a new undo step after any pause, so undo would bring back the spelling of a composition, or its overflow.
 * This makes one step of all that happens until the result is called.
 */
function holdYjsUndoStep({ state }: EditorView): () => void {
  const manager: YjsUndoManager | undefined = pluginsNamed("y-undo$", state)[0]?.getState(state)?.undoManager;
  // Another plugin of this kind may be holding it already.
  if (!manager || manager.captureTimeout === Infinity) return () => {};
  const { captureTimeout } = manager;
  manager.stopCapturing();
  manager.captureTimeout = Infinity;
  return () => {
    manager.captureTimeout = captureTimeout;
  };
}

export interface CommitWatch {
  readonly start: () => void;
  /** Looks again, after the view's present task, whether the composition is over. */
  readonly check: () => void;
  /** Looks at once. */
  readonly settle: () => void;
  readonly stop: () => void;
}

/** Calls `onCommit` when the view has stopped composing, and has read the last of what was composed. */
export function watchCommits(view: EditorView, isPending: () => boolean, onCommit: () => void): CommitWatch {
  let timer: ReturnType<typeof setTimeout> | undefined;
  let releaseUndoStep: (() => void) | undefined;

  function stop(): void {
    clearTimeout(timer);
    releaseUndoStep?.();
    releaseUndoStep = undefined;
  }
  function settle(): void {
    if (view.composing) return;
    try {
      onCommit();
    } finally {
      stop();
    }
  }

  return {
    start() {
      releaseUndoStep ??= holdYjsUndoStep(view);
    },
    check() {
      clearTimeout(timer);
      if (releaseUndoStep || isPending()) timer = setTimeout(settle);
    },
    settle,
    stop,
  };
}
