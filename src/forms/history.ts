// An insertion that is trimmed afterwards is two steps of the browser's undo history. This makes it feel like one.

import { type Field, listen, type Release, releaseAll } from "./field.ts";

/** Makes undo and redo pass over the values in `untrimmed`. */
export function skipInHistory(field: Field, untrimmed: ReadonlySet<string>): Release {
  let isStepping = false;

  function step(event: InputEvent): void {
    if (!event.inputType?.startsWith("history") || untrimmed.size === 0) return;
    if (!event.cancelable || event.defaultPrevented) return;
    event.preventDefault();
    const command = event.inputType === "historyUndo" ? "undo" : "redo";
    const run = () => field.ownerDocument.execCommand(command);
    const from = field.value;
    isStepping = true;
    // An insertion that was refused whole leads back to the same value, and is no step at all.
    while (run() && untrimmed.has(field.value) && run() && field.value === from);
    isStepping = false;
  }

  return releaseAll([
    listen(field, "beforeinput", step),
    listen(field, "input", (event) => {
      if (isStepping && untrimmed.has(field.value)) event.stopImmediatePropagation();
    }),
  ]);
}
