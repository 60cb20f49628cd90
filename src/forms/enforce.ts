// Keeps a person's edits within a rule: beforehand where the browser says what is coming, and otherwise afterwards.

import type { LengthRule } from "../validate/length-rule-types.ts";
import { applyEdit, type Edit, type EditResult } from "./apply-edit.ts";
import { afterEvent, type Field, lendAttribute, listen, type Release, releaseAll } from "./field.ts";
import { skipInHistory } from "./history.ts";
import { asHeld, atEnd, beforeDrop, incomingText, isTyping, snapshot, withoutComposed } from "./incoming.ts";
import { findEdit, narrow, type PlainEdit, type Snapshot, settle } from "./insertion.ts";
import { trackKeystrokes } from "./keystrokes.ts";
import { watchMoves } from "./moves.ts";
import { canType, rewrite, splice, typeText } from "./rewrite.ts";
import { guardSubmit } from "./submit-guard.ts";

/** Edits that replace text which nobody selected: a spelling correction, and two letters that change places. */
const CORRECTIONS = ["insertReplacementText", "insertTranspose"];

/** An insertion that the browser has announced, split where the room ends. */
interface Insertion {
  readonly event: InputEvent;
  readonly before: Snapshot;
  readonly kept: string;
  readonly dropped: string;
}

/**
 * Has the browser cut the coming insertion where the value reaches `length`. The edit stays the browser's own, with its
 * event and its undo step. Inserting the text by `execCommand` is quadratic in Chromium: 25 s for 4,000 lines.
 */
function lendMaxLength(field: Field, length: number): Release {
  const most = field.maxLength < 0 ? length : Math.min(length, field.maxLength);
  const restore = lendAttribute(field, "maxlength", String(most));
  // In case the edit is cancelled, and no input event follows.
  setTimeout(restore);
  return restore;
}

/** Tells `onCut` what each edit lost, during the event that settled it. */
export function enforce(
  field: Field,
  rule: LengthRule,
  onCut: (dropped: string, event: Event) => void,
): Release {
  const untrimmed = new Set<string>();
  const keystrokes = trackKeystrokes(field);
  const moves = watchMoves(field, (text) => rule.limit(field.value + asHeld(field, text)));
  const submits = guardSubmit(field);
  let pending: Insertion | undefined;
  let beforeComposition: Snapshot | undefined;
  let restoreMaxLength: Release | undefined;
  let cancelLending: Release | undefined;
  let rewritingIn: Event | undefined;
  let hidesInput: (() => boolean) | undefined;

  function limitInsertion(event: InputEvent): void {
    // Only WebKit announces this module's own edits. It would put one that is made during a paste's input event before
    // the paste in the history, and undo would then mangle the text. Cancelled, the edit is made by assignment.
    if (rewritingIn?.type === "input") event.preventDefault();
    if (hidesInput || rewritingIn) return;
    restoreMaxLength?.();
    pending = undefined;
    const { inputType = "" } = event;
    if (!inputType.startsWith("insert") || event.defaultPrevented) return;
    // A number input gives "" for a text that is not yet a number, and a cut would go by that.
    if (field.validity.badInput) return;
    if (inputType === "insertFromDrop" && moves.isUnderWay()) return;
    // WebKit commits what an emoji picker sends as a composition that never started.
    const isPicked = inputType === "insertFromComposition" && !beforeComposition;
    if (isPicked) beforeComposition = snapshot(field);
    else if (event.isComposing || inputType.includes("Composition")) return;

    const typed = asHeld(field, incomingText(event));
    if (typed === "" || !isTyping(event)) {
      limit(event, typed);
      return;
    }
    const text = keystrokes.join(typed);
    if (text === "" || keystrokes.continuesRefused(text)) refuse(event, text);
    else limit(event, text, text !== typed);
  }

  function lose(text: string, event: Event): void {
    if (text === "") return;
    if (isTyping(event)) keystrokes.refuse(text);
    onCut(text, event);
  }

  function refuse(event: InputEvent, text: string): void {
    event.preventDefault();
    lose(text, event);
  }

  /** With `isJoined`, the event itself brings only the end of `text`. */
  function limit(event: InputEvent, text: string, isJoined = false): void {
    const before = event.inputType === "insertFromDrop" ? beforeDrop(field) : snapshot(field);
    const { value, selection } = before;
    const insertion = { event, before, kept: text, dropped: "" };
    pending = insertion;
    if (text === "" || CORRECTIONS.includes(event.inputType)) return;
    // After text from an emoji picker or a phone's keyboard, Chromium moves the caret past all of it, however much
    // went in, unless the edit was cancelled.
    const isTypeable = event.cancelable && canType(field);
    const isTyped = isTypeable && isTyping(event);
    if (!selection) {
      if (isJoined || (isTyped && !rule.limit(value + text))) typeInstead(insertion);
      return;
    }

    const result = applyEdit({ value, ...selection, text }, rule);
    const kept = text.slice(0, result.caret - selection.start);
    if (kept === text && !isJoined) return;
    pending = { event, before, kept, dropped: text.slice(kept.length) };
    if (kept === "" && selection.start === selection.end) refuse(event, text);
    // Under a maxlength that lets nothing in, Firefox would keep the selection, which the others delete.
    else if (isJoined || isTyped || (isTypeable && kept === "")) typeInstead(pending);
    else restoreMaxLength = lendMaxLength(field, result.value.length);
  }

  /** WebKit applies `maxlength` to a paste or a drop before it announces the edit. */
  function lendEarly(event: Event, data: DataTransfer | null, before: (field: Field) => Snapshot): void {
    cancelLending = afterEvent(event, () => {
      const { value, selection } = before(field);
      if (!selection || event.defaultPrevented || event.eventPhase === event.NONE) return;
      const text = asHeld(field, data?.getData("text/plain") ?? "");
      const result = applyEdit({ value, ...selection, text }, rule);
      restoreMaxLength?.();
      if (result.caret < selection.start + text.length)
        restoreMaxLength = lendMaxLength(field, result.value.length);
    });
  }

  function typeInstead(insertion: Insertion): void {
    const { event, before, kept } = insertion;
    // One command cannot run inside another, so overflow is kept from the page until this one has ended.
    hidesInput = () => trimmed(before, findEdit(before, field.value, kept)) !== undefined;
    if (!(canType(field) && typeText(field, kept))) splice(field, kept);
    hidesInput = undefined;
    event.preventDefault();
    finish(insertion, event);
  }

  /** What the field should hold, unless it does already. */
  function trimmed(before: Snapshot, edit: Edit | undefined): EditResult | undefined {
    const after = field.value;
    if (after === before.value || rule.limit(after)) return undefined;
    const result = settle(before, after, edit, rule);
    return result.value === after ? undefined : result;
  }

  /** Takes out what there was no room for, now that `text` has gone in, and gives it. */
  function trim(before: Snapshot, edit: PlainEdit | undefined, text: string, event: Event): string {
    const after = field.value;
    const result = trimmed(before, edit);
    if (!result) return "";
    rewritingIn = event;
    if (rewrite(field, result)) untrimmed.add(after);
    rewritingIn = undefined;
    return edit ? edit.text.slice(result.caret - edit.start) : text;
  }

  function finish({ event: { inputType }, before, kept, dropped }: Insertion, event: Event): void {
    let edit = CORRECTIONS.includes(inputType) ? undefined : findEdit(before, field.value, kept);
    // WebKit does not move the caret to where dragged text will land.
    if (inputType === "insertFromDrop")
      edit ??= findEdit({ ...before, selection: undefined }, field.value, kept);
    const leftOut = edit && dropped ? (kept + dropped).slice(edit.text.length) : dropped;
    lose(trim(before, edit, kept, event) + leftOut, event);
  }

  function trimInsertion(event: Event): void {
    keystrokes.forgetRefused();
    if (hidesInput) {
      if (hidesInput()) event.stopImmediatePropagation();
      return;
    }
    restoreMaxLength?.();
    const announced = pending;
    pending = undefined;
    // What a script or autofill sets is not announced. It is reported, and never cut.
    const isAnnounced = announced?.event.inputType === (event as Partial<InputEvent>).inputType;
    if (announced && isAnnounced && !announced.event.defaultPrevented) finish(announced, event);
  }

  function trimComposition(event: CompositionEvent): void {
    const { data } = event;
    const before = beforeComposition ?? withoutComposed(field, data);
    beforeComposition = undefined;
    if (!before) return;
    const edit = findEdit(before, field.value, data);
    const dropped = trim(before, edit && narrow(edit), data, event);
    if (dropped !== "") submits.noteCut();
    lose(dropped, event);
  }

  return releaseAll([
    skipInHistory(field, untrimmed),
    listen(field, "beforeinput", limitInsertion),
    listen(field, "input", trimInsertion),
    listen(field, "compositionstart", () => {
      restoreMaxLength?.();
      beforeComposition = snapshot(field);
    }),
    listen(field, "compositionend", trimComposition),
    listen(field, "paste", (event) => lendEarly(event, event.clipboardData, snapshot)),
    listen(field, "drop", (event) => {
      if (!moves.isUnderWay()) lendEarly(event, event.dataTransfer, atEnd);
    }),
    moves.release,
    submits.release,
    () => cancelLending?.(),
    () => restoreMaxLength?.(),
  ]);
}
