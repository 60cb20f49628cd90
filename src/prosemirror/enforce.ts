// Keeps a person's edits within a rule: beforehand where none of an edit can stay, and otherwise afterwards.

import type { EditorState, PluginKey, PluginSpec, Transaction } from "prosemirror-state";
import { ReplaceStep } from "prosemirror-transform";
import type { EditorView } from "prosemirror-view";
import { guardSubmit, type SubmitGuard } from "../forms/submit-guard.ts";
import { type CommitWatch, type Composition, followComposition, watchCommits } from "./composition.ts";
import { type Cut, cutOf, refusalOf } from "./cut.ts";
import { type Drops, watchDrops } from "./drops.ts";
import { type Edit, editOf, extend, resultOf } from "./edit.ts";
import type { Judge } from "./judge.ts";
import { compositionOf, isExempt, rootOf } from "./origin.ts";
import { type Typing, watchTyping } from "./typing.ts";

/** A transaction that was dispatched, with those appended to it. Plugins may append more after a cut. */
interface Batch extends Edit {
  readonly wasCut: boolean;
}

/** What has yet to be judged. */
interface Pending {
  readonly batch?: Batch | undefined;
  readonly composition?: Composition | undefined;
}

/** What the plugin notes on a transaction, for its own state. */
type Outcome = "shortened" | "refused" | "committed" | "moved in";

/** What plugins append to mend a document, such as a last paragraph or a missing cell. */
function addsOnlyEmptyBlocks({ steps }: Transaction): boolean {
  return steps.every((step) => {
    if (!(step instanceof ReplaceStep) || step.from < step.to) return false;
    const { content, openStart } = step.slice;
    return openStart === 0 && content.firstChild?.isBlock && content.textBetween(0, content.size) === "";
  });
}

function followBatch(
  batch: Batch | undefined,
  transaction: Transaction,
  before: EditorState,
  outcome: Outcome | undefined,
): Batch | undefined {
  if (outcome === "refused" || outcome === "moved in") return undefined;
  if (rootOf(transaction) !== transaction)
    return batch && { ...extend(batch, transaction), wasCut: batch.wasCut || outcome === "shortened" };
  const isJudged = compositionOf(transaction) === undefined && !isExempt(transaction, before);
  return isJudged ? { ...editOf(transaction, before), wasCut: false } : undefined;
}

/** The part of a plugin that enforces. `key` must be that plugin's. */
export function enforce(
  key: PluginKey<Pending>,
  judge: Judge,
  onCut: (dropped: string) => void,
): PluginSpec<Pending> {
  const views = new Map<EditorView, { typing: Typing; commits: CommitWatch; drops: Drops }>();

  function apply(transaction: Transaction, { batch, composition }: Pending, before: EditorState): Pending {
    if (rootOf(transaction).getMeta(key) === "committed") return {};
    return {
      batch: followBatch(batch, transaction, before, transaction.getMeta(key)),
      composition: followComposition(composition, transaction, before, judge),
    };
  }

  /** A callback that ran during a dispatch would see the old state, and whatever it dispatched would be overwritten. */
  function tell(dropped: string): void {
    if (views.size === 0) onCut(dropped);
    else {
      queueMicrotask(() => {
        for (const { typing } of views.values()) typing.noteCut(dropped);
        if (views.size > 0) onCut(dropped);
      });
    }
  }

  function make(cut: Cut, transaction: Transaction): Transaction {
    cut.apply(transaction);
    tell(cut.dropped);
    return transaction;
  }

  /** ProseMirror says that a transaction is appended only after it has been filtered, but no view shows its state. */
  function mayBeAppended(transaction: Transaction, state: EditorState): boolean {
    if (views.size === 0) return addsOnlyEmptyBlocks(transaction);
    return [...views.keys()].every((view) => view.state !== state);
  }

  /** Refusing here leaves no step in the history. Whatever gets past is judged again, with all that is appended to it. */
  function filterTransaction(transaction: Transaction, state: EditorState): boolean {
    if (!transaction.docChanged || compositionOf(transaction) !== undefined) return true;
    if (
      transaction.getMeta("uiEvent") === "drop" &&
      [...views.values()].some(({ drops }) => drops.emptiesSource())
    ) {
      transaction.setMeta(key, "moved in" satisfies Outcome);
      return true;
    }
    if (isExempt(transaction, state) || judge.allows(state.doc, transaction.doc)) return true;
    if (mayBeAppended(transaction, state)) return true;
    const edit = editOf(transaction, state);
    // Part of a spelling correction is no use.
    const isCorrection = [...views.values()].some(({ typing }) => typing.isCorrecting(state.doc));
    const cut = isCorrection ? refusalOf(edit, judge) : cutOf(edit, judge);
    if (cut.isRefusal) tell(cut.dropped);
    return !cut.isRefusal;
  }

  function appendTransaction(
    _: readonly Transaction[],
    __: EditorState,
    state: EditorState,
  ): Transaction | undefined {
    const batch = key.getState(state)?.batch;
    if (!batch || batch.before === state.doc || judge.allows(batch.before, state.doc)) return undefined;
    // A plugin that puts back what was cut would otherwise do so for ever.
    const cut = batch.wasCut ? refusalOf(batch, judge) : cutOf(batch, judge);
    return make(cut, state.tr).setMeta(key, (cut.isRefusal ? "refused" : "shortened") satisfies Outcome);
  }

  function commit(view: EditorView, submits: SubmitGuard): void {
    const composition = key.getState(view.state)?.composition;
    if (!composition) return;
    // With the composition's number, the cut joins its step of the history.
    const transaction = view.state.tr
      .setMeta(key, "committed" satisfies Outcome)
      .setMeta("composition", composition.id);
    const isAllowed = judge.allows(composition.before, resultOf(composition));
    if (!isAllowed) submits.noteCut();
    view.dispatch(isAllowed ? transaction : make(cutOf(composition, judge), transaction));
  }

  function view(view: EditorView) {
    const commits = watchCommits(
      view,
      () => key.getState(view.state)?.composition !== undefined,
      () => commit(view, submits),
    );
    const submits: SubmitGuard = guardSubmit(view.dom, commits.settle);
    const drops = watchDrops(view);
    views.set(view, { commits, drops, typing: watchTyping(view, tell) });
    commits.check();
    return {
      // A composition can end with no event, as when a script sets the marks.
      update: commits.check,
      destroy() {
        commits.stop();
        submits.release();
        drops.release();
        views.delete(view);
      },
    };
  }

  return {
    state: { init: () => ({}), apply },
    filterTransaction,
    appendTransaction,
    view,
    props: {
      handleTextInput: (view, from, to, text) => views.get(view)?.typing.handle(from, to, text),
      handleDOMEvents: {
        beforeinput: (view, event) => views.get(view)?.typing.announce(event),
        compositionstart: (view) => views.get(view)?.commits.start(),
        compositionend: (view) => views.get(view)?.commits.check(),
      },
    },
  };
}
