// Changes a field's value as a person would, so that undo survives and frameworks hear of it.

import { ClusterBoundaries } from "../segment/cluster-boundaries.ts";
import { countClusters } from "../segment/clusters.ts";
import type { EditResult } from "./apply-edit.ts";
import type { Field } from "./field.ts";
import { sharedEnds } from "./insertion.ts";

/** Selects the clusters that differ from `value`, and gives what belongs in their place. */
function selectDifference(field: Field, value: string): string {
  if (field.selectionStart === null) {
    field.select();
    return value;
  }
  const current = field.value;
  const clusters = new ClusterBoundaries(current);
  const { head, tail } = sharedEnds(current, value);
  const start = clusters.has(head) ? head : clusters.before(head);
  const least = current.length - Math.min(tail, current.length - head, value.length - head);
  const end = clusters.has(least) ? least : clusters.after(least);
  field.setSelectionRange(start, end);
  return value.slice(start, value.length - (current.length - end));
}

const hasFocus = (field: Field): boolean => (field.getRootNode() as Document).activeElement === field;

/** `execCommand` is deprecated, but nothing else keeps the undo history. It acts on whatever has the focus. */
function edit(field: Field, value: string): boolean {
  const { ownerDocument } = field;
  if (!hasFocus(field) || !ownerDocument.execCommand) return false;
  const text = selectDifference(field, value);
  return ownerDocument.execCommand(text === "" ? "delete" : "insertText", false, text);
}

function assign(field: Field, value: string): void {
  // Past the setter that React puts on the element, or React would take the event for no change.
  Reflect.set(Object.getPrototypeOf(field), "value", value, field);
  const { Event } = field.ownerDocument.defaultView ?? globalThis;
  field.dispatchEvent(new Event("input", { bubbles: true, composed: true }));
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
  const isUndoable = edit(field, result.value);
  if (!isUndoable) assign(field, result.value);
  if (field.value === result.value) placeCaret(field, result);
  return isUndoable;
}
