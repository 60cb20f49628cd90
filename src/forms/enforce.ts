// Keeps a person's edits within a rule: beforehand where the browser says what is coming, and otherwise afterwards.

import type { LengthRule } from "../limit/length-rule-types.ts";
import { applyEdit, type Edit } from "./apply-edit.ts";
import { type Field, listen, type Release, releaseAll } from "./field.ts";
import { skipInHistory } from "./history.ts";
import { findEdit, narrow, type Snapshot, settle } from "./insertion.ts";
import { rewrite } from "./rewrite.ts";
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

/**
 * Has the browser cut the coming insertion where the value reaches `length`. The edit stays the browser's own, with its
 * event and its undo step. Inserting the text by `execCommand` is quadratic in Chromium: 25 s for 4,000 lines.
 */
function lendMaxLength(field: Field, length: number): Release {
  const own = field.getAttribute("maxlength");
  field.setAttribute("maxlength", String(field.maxLength < 0 ? length : Math.min(length, field.maxLength)));
  let isLent = true;
  const restore = () => {
    if (!isLent) return;
    isLent = false;
    if (own === null) field.removeAttribute("maxlength");
    else field.setAttribute("maxlength", own);
  };
  // In case the edit is cancelled, and no input event follows.
  setTimeout(restore);
  return restore;
}

export function enforce(field: Field, rule: LengthRule): Release {
  const untrimmed = new Set<string>();
  let pending: { event: InputEvent; before: Snapshot; text: string } | undefined;
  let beforeComposition: Snapshot | undefined;
  let restoreMaxLength: Release | undefined;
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
    const { value, selection } = before;
    if (!selection || text === "" || inputType === CORRECTION) return;
    const result = applyEdit({ value, ...selection, text }, rule);
    if (result.caret === selection.start + text.length) return;
    if (result.value.length === value.length && selection.start === selection.end) event.preventDefault();
    else restoreMaxLength = lendMaxLength(field, result.value.length);
  }

  function trim(before: Snapshot, edit: Edit | undefined): void {
    const after = field.value;
    if (after === before.value || hasRoomFor(after, rule)) return;
    const result = settle(before, after, edit, rule);
    if (result.value !== after && rewrite(field, result)) untrimmed.add(after);
  }

  function trimInsertion({ inputType }: Partial<InputEvent>): void {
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
