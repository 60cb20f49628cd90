// Binds a rule to an editor.

import { type EditorState, Plugin, PluginKey } from "prosemirror-state";
import { refuse, toChoice, toFunction, toOptions } from "../arguments.ts";
import type { Countdown } from "../forms/countdown.ts";
import { toTerms } from "../forms/rule.ts";
import type { LengthRule } from "../validate/length-rule-types.ts";
import { enforce } from "./enforce.ts";
import { createJudge, type Judge, oncePerDocument } from "./judge.ts";
import { overflowOf } from "./overflow.ts";

/**
 * How {@link lengthPlugin} treats overflow, and whom it tells.
 *
 * @example
 * import { EditorState } from "prosemirror-state";
 * import { schema } from "prosemirror-schema-basic";
 *
 * const lost: string[] = [];
 * const options: LengthPluginOptions = { onCut: ({ dropped }) => lost.push(dropped) };
 * const state = EditorState.create({ schema, plugins: [lengthPlugin(lengthRule({ max: 3 }), options)] });
 * state.apply(state.tr.insertText("Kia ora"));
 * lost; // => [" ora"]
 *
 * @group Types
 */
export interface LengthPluginOptions {
  /** `"enforce"`, the default, refuses overflow. `"report"` lets it in, and only marks it. */
  readonly mode?: "enforce" | "report" | undefined;
  /** Is called when an edit was refused or shortened: once the editor shows the result, or at once if there is no view. */
  readonly onCut?:
    | ((cut: {
        /** The text that did not go in. It is empty if the edit had none, as when a deletion would part an emoji. */
        readonly dropped: string;
      }) => void)
    | undefined;
}

/** Where a plugin's spec has its judge. A name, so that the ESM and CJS builds know each other's plugins. */
const JUDGE = "graphemeStringJudge";

/**
 * `limitInput` for an editor: holds the {@link documentText} to all of a rule but `min` and `allowBlank`. In both modes,
 * what does not fit has the class `overflow`.
 *
 * An edit that inserts in one place keeps the whole characters and atoms that fit, with their marks, as one undo step.
 * Any other that would overflow is refused whole, and one that makes nothing longer is always allowed. A composition is
 * trimmed when it commits. Undo, redo, a collaborator's edits, Tiptap's `setContent` and any transaction with
 * `addToHistory: false` are never cut, so a document can be too long.
 *
 * - If none of the new text fits, a selection is still deleted. Text that nobody selected, such as a mention's query, stays.
 * - A spelling correction, a link whose text is its URL, and a move within the editor go in whole or not at all.
 * - A drop that its source will delete, as another Tiptap editor does, goes in whole, as overflow.
 * - A click, an Enter or a submit of the form around the editor is stopped if it commits a composition that is then cut.
 * - The accent, vowel sign or skin tone of a refused character is refused too.
 * - A pasted table loses its last rows, and the last cells of the row that is cut stay empty.
 * - A composition is not trimmed if a collaborator has typed inside it.
 * - A rule's own measure is given the whole text at each keystroke, and O(log n) starts of it while that is too long.
 *
 * @throws `TypeError` for a rule that `lengthRule` did not give.
 *
 * @example
 * import { EditorState } from "prosemirror-state";
 * import { schema } from "prosemirror-schema-basic";
 *
 * const state = EditorState.create({ schema, plugins: [lengthPlugin(lengthRule({ max: 3 }))] });
 * documentText(state.apply(state.tr.insertText("hi👋🏽👋🏽")).doc); // => "hi👋🏽"
 *
 * @group Editors
 */
export function lengthPlugin(rule: LengthRule, options?: LengthPluginOptions): Plugin {
  toTerms(rule);
  const { mode, onCut } = toOptions(options, "options", ["mode", "onCut"]);
  const enforces = toChoice(mode, "mode", ["enforce", "report"]) === "enforce";
  if (onCut !== undefined) toFunction(onCut, "onCut");

  const judge = createJudge(rule);
  const overflow = oncePerDocument((doc) => overflowOf(doc, judge));
  // A key of its own, so that an editor can have a limit that it reports beside one that it enforces.
  const key = new PluginKey("length");
  const spec = enforces ? enforce(key, judge, (dropped) => onCut?.({ dropped })) : {};
  return new Plugin({
    ...spec,
    key,
    props: { ...spec.props, decorations: ({ doc }) => overflow(doc) },
    [JUDGE]: judge,
  });
}

/**
 * What `countdown` gives for an editor's {@link documentText}, by the rule of its first {@link lengthPlugin}.
 * `overflowAt` is an offset in that text, not a position in the document.
 *
 * @throws `TypeError` for a state that has no such plugin.
 *
 * @example
 * import { EditorState } from "prosemirror-state";
 * import { schema } from "prosemirror-schema-basic";
 *
 * const state = EditorState.create({ schema, plugins: [lengthPlugin(lengthRule({ max: 5 }))] });
 * editorCountdown(state.apply(state.tr.insertText("hi👋🏽"))); // => { left: 2, unit: "graphemes", overflowAt: 6, ok: true }
 *
 * @group Editors
 */
export function editorCountdown(state: EditorState): Countdown {
  const judge: Judge | undefined = state?.plugins?.find(({ spec }) => spec[JUDGE])?.spec[JUDGE];
  if (!judge) return refuse(TypeError, "state", "an EditorState that has a lengthPlugin", state);
  return { ...judge.countdown(state.doc) };
}
