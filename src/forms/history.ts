// An insertion that is trimmed afterwards is two steps of the browser's undo history. This makes it feel like one.

import { type Field, listen, type Release, releaseAll } from "./field.ts";

/** Makes undo and redo pass over the values in `untrimmed`. */
export function skipInHistory(field: Field, untrimmed: ReadonlySet<string>): Release {
  let from: string | undefined;
  let isStepping = false;

  // Afterwards, since WebKit forgets a step whose `beforeinput` is cancelled.
  function stepOn(event: Event): void {
    const { inputType } = event as Partial<InputEvent>;
    if (!inputType?.startsWith("history") || !untrimmed.has(field.value)) return;
    const start = from;
    const step = () => field.ownerDocument.execCommand(inputType === "historyUndo" ? "undo" : "redo");
    if (!isStepping) {
      isStepping = true;
      // An insertion that was refused whole leads back to the same value, and is no step at all.
      while (step() && field.value === start && step() && untrimmed.has(field.value));
      isStepping = false;
      if (untrimmed.has(field.value)) return;
    }
    event.stopImmediatePropagation();
  }

  return releaseAll([
    listen(field, "beforeinput", () => {
      from = field.value;
    }),
    listen(field, "input", stepOn),
  ]);
}
