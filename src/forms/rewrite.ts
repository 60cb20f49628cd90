// Changes a field's value as a person would, so that undo survives and frameworks hear of it.

import { ClusterBoundaries } from "../cluster/cluster-boundaries.ts";
import { countClusters } from "../cluster/count.ts";
import type { EditResult } from "./apply-edit.ts";
import { type Field, hasFocus } from "./field.ts";
import { sharedEnds } from "./insertion.ts";

/**
 * A browser moves the ends of a selection to its own idea of a boundary, which differs around emoji and conjuncts.
 * All agree on one between two clusters that are a code unit each.
 */
function isSureBoundary(clusters: ClusterBoundaries, offset: number): boolean {
  if (offset === 0 || offset === clusters.text.length) return true;
  return clusters.has(offset - 1) && clusters.has(offset) && clusters.has(offset + 1);
}

/** Selects what differs from `value`, and gives what belongs in their place. */
function selectDifference(field: Field, value: string): string {
  if (field.selectionStart === null) {
    field.select();
    return value;
  }
  const current = field.value;
  const clusters = new ClusterBoundaries(current);
  const { head, tail } = sharedEnds(current, value);
  let start = head;
  let end = current.length - Math.min(tail, current.length - head, value.length - head);
  while (!isSureBoundary(clusters, start)) start--;
  while (!isSureBoundary(clusters, end)) end++;
  field.setSelectionRange(start, end);
  return value.slice(start, value.length - (current.length - end));
}

/** `execCommand` is deprecated, but nothing else keeps the undo history. It acts on whatever has the focus. */
export const canType = (field: Field): boolean =>
  hasFocus(field) && typeof field.ownerDocument.execCommand === "function";

/** Puts `text` in place of the selection, and gives whether the browser did so. */
export function typeText(field: Field, text: string): boolean {
  return field.ownerDocument.execCommand(text === "" ? "delete" : "insertText", false, text);
}

function assign(field: Field, value: string): void {
  // Past the setter that React puts on the element, or React would take the event for no change.
  Reflect.set(Object.getPrototypeOf(field), "value", value, field);
  const { Event } = field.ownerDocument.defaultView ?? globalThis;
  field.dispatchEvent(new Event("input", { bubbles: true, composed: true }));
  // Whatever else wraps the setter must hear too: Testing Library would go on typing into its own copy of the old value.
  Reflect.set(field, "value", field.value);
}

/** Stands in for `typeText` where the browser will not. A field that hides its selection gets `text` at its end. */
export function splice(field: Field, text: string): void {
  const { value, selectionStart, selectionEnd } = field;
  const written = value.slice(0, selectionStart ?? value.length) + text;
  const result = { value: written + value.slice(selectionEnd ?? value.length), caret: written.length };
  assign(field, result.value);
  placeCaret(field, result);
}

function placeCaret(field: Field, { value, caret }: EditResult): void {
  if (field.selectionStart !== null) {
    field.setSelectionRange(caret, caret);
  } else if (hasFocus(field)) {
    const selection = field.ownerDocument.getSelection();
    for (let steps = countClusters(value.slice(caret)); steps > 0; steps--)
      selection?.modify?.("move", "backward", "character");
  }
}

/** Gives whether the change became a step of the undo history. */
export function rewrite(field: Field, result: EditResult): boolean {
  const isTyped = canType(field) && typeText(field, selectDifference(field, result.value));
  const isUndoable = isTyped && field.value === result.value;
  if (!isUndoable) assign(field, result.value);
  if (field.value === result.value) placeCaret(field, result);
  return isUndoable;
}
