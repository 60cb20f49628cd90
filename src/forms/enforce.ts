// Keeps a person's edits within a rule: beforehand where the browser says what is coming, and otherwise afterwards.

import type { LengthRule } from "../validate/length-rule-types.ts";
import { applyEdit, type Edit, type EditResult } from "./apply-edit.ts";
import { type Field, listen, type Release, releaseAll } from "./field.ts";
import { skipInHistory } from "./history.ts";
import { findEdit, narrow, type Snapshot, settle } from "./insertion.ts";
import { lendMaxLength } from "./max-length.ts";
import { canType, rewrite, typeText } from "./rewrite.ts";
import { hasRoomFor } from "./rule.ts";

const CORRECTION = "insertReplacementText";

function snapshot({ value, selectionStart: start, selectionEnd: end }: Field): Snapshot {
  return { value, selection: start === null || end === null ? undefined : { start, end } };
}

/** Stands in for the snapshot of a field that was bound while a composition was under way. */
function withoutComposed({ value, selectionEnd: end }: Field, composed: string): Snapshot | undefined {
  if (end === null || !value.endsWith(composed, end)) return undefined;
  const start = end - composed.length;
  return { value: value.slice(0, start) + value.slice(end), selection: { start, end: start } };
}

/** The text that an event brings, as the field will hold it. */
function incomingText(field: Field, { inputType, data, dataTransfer }: InputEvent): string {
  const isEnter = inputType === "insertLineBreak" || inputType === "insertParagraph";
  const text = isEnter ? "\n" : (data ?? dataTransfer?.getData("text/plain") ?? "");
  const lines = text.replace(/\r\n?/g, "\n");
  if (field.localName === "textarea") return lines;
  let end = lines.length;
  while (lines[end - 1] === "\n") end--;
  return lines.slice(0, end).replaceAll("\n", " ");
}

export function enforce(field: Field, rule: LengthRule): Release {
  const untrimmed = new Set<string>();
  let pending: { event: InputEvent; before: Snapshot; text: string } | undefined;
  let beforeComposition: Snapshot | undefined;
  let restoreMaxLength: Release | undefined;
  let hidesInput: (() => boolean) | undefined;
  let isMoving = false;

  function limitInsertion(event: InputEvent): void {
    restoreMaxLength?.();
    pending = undefined;
    const { inputType = "" } = event;
    // Text dragged within the field has already been deleted, so refusing it would lose it.
    const isMove = isMoving && inputType === "insertFromDrop";
    isMoving = inputType === "deleteByDrag";
    if (!inputType.startsWith("insert") || isMove || event.defaultPrevented) return;
    if (event.isComposing || inputType.includes("Composition")) return;

    const before = snapshot(field);
    const text = incomingText(field, event);
    pending = { event, before, text };
    if (text === "" || inputType === CORRECTION) return;
    // After text from an emoji picker or a phone's keyboard, Chromium moves the caret past all of it, however much
    // went in, unless the edit was cancelled.
    const isTypeable = inputType === "insertText" && event.cancelable && canType(field);
    const { value, selection } = before;
    if (!selection) {
      if (isTypeable && !hasRoomFor(value + text, rule)) typeInstead(event, before, text);
      return;
    }

    const result = applyEdit({ value, ...selection, text }, rule);
    const kept = text.slice(0, result.caret - selection.start);
    if (kept === text) return;
    if (kept === "" && selection.start === selection.end) event.preventDefault();
    else if (isTypeable) typeInstead(event, before, kept);
    else restoreMaxLength = lendMaxLength(field, result.value.length);
  }

  function typeInstead(event: InputEvent, before: Snapshot, text: string): void {
    const findTyped = () => findEdit(before, field.value, text);
    // One command cannot run inside another, so overflow is kept from the page until this one has ended.
    hidesInput = () => trimmed(before, findTyped()) !== undefined;
    const isTyped = typeText(field, text);
    hidesInput = undefined;
    if (!isTyped) return;
    event.preventDefault();
    trim(before, findTyped());
  }

  /** What the field should hold, unless it does already. */
  function trimmed(before: Snapshot, edit: Edit | undefined): EditResult | undefined {
    const after = field.value;
    if (after === before.value || hasRoomFor(after, rule)) return undefined;
    const result = settle(before, after, edit, rule);
    return result.value === after ? undefined : result;
  }

  function trim(before: Snapshot, edit: Edit | undefined): void {
    const after = field.value;
    const result = trimmed(before, edit);
    if (result && rewrite(field, result)) untrimmed.add(after);
  }

  function trimInsertion(event: Event): void {
    if (hidesInput) {
      if (hidesInput()) event.stopImmediatePropagation();
      return;
    }
    const { inputType } = event as Partial<InputEvent>;
    restoreMaxLength?.();
    const announced = pending;
    pending = undefined;
    // What a script or autofill sets is not announced. It is reported, and never cut.
    if (!announced || announced.event.inputType !== inputType || announced.event.defaultPrevented) return;
    const { before, text } = announced;
    trim(before, inputType === CORRECTION ? undefined : findEdit(before, field.value, text));
  }

  function trimComposition({ data }: CompositionEvent): void {
    const before = beforeComposition ?? withoutComposed(field, data);
    beforeComposition = undefined;
    if (!before) return;
    const edit = findEdit(before, field.value, data);
    trim(before, edit && narrow(edit));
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
    listen(field, "drop", () => {
      isMoving = false;
    }),
    () => restoreMaxLength?.(),
  ]);
}
