// Reads what is about to happen to a field: how it stands, and the text that an event brings.

import type { Field } from "./field.ts";
import type { Snapshot } from "./insertion.ts";

export function snapshot({ value, selectionStart: start, selectionEnd: end }: Field): Snapshot {
  return { value, selection: start === null || end === null ? undefined : { start, end } };
}

/** Where a drop is taken to land until the browser says. */
export function atEnd({ value }: Field): Snapshot {
  return { value, selection: { start: value.length, end: value.length } };
}

/** A drop replaces nothing, whatever is selected. */
export function beforeDrop(field: Field): Snapshot {
  const { value, selection } = snapshot(field);
  return { value, selection: selection && { start: selection.end, end: selection.end } };
}

/** Stands in for the snapshot of a field that was bound while a composition was under way. */
export function withoutComposed({ value, selectionEnd: end }: Field, composed: string): Snapshot | undefined {
  if (end === null || !value.endsWith(composed, end)) return undefined;
  const start = end - composed.length;
  return { value: value.slice(0, start) + value.slice(end), selection: { start, end: start } };
}

/** A text as the field will hold it. */
export function asHeld(field: Field, text: string): string {
  const lines = text.replace(/\r\n?/g, "\n");
  if (field.localName === "textarea") return lines;
  let end = lines.length;
  while (lines[end - 1] === "\n") end--;
  return lines.slice(0, end).replace(/\n/g, " ");
}

export function isEnter({ inputType }: Partial<InputEvent>): boolean {
  return inputType === "insertLineBreak" || inputType === "insertParagraph";
}

export function incomingText(event: InputEvent): string {
  return isEnter(event) ? "\n" : (event.data ?? event.dataTransfer?.getData("text/plain") ?? "");
}

export function isTyping({ inputType, cancelable }: Partial<InputEvent>): boolean {
  return cancelable === true && (inputType === "insertText" || inputType === "insertFromComposition");
}
