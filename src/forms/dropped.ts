// What a counter says did not fit: the text that the last edit lost, or all the keys that were refused in a row.

import { type Field, listen, listenToForm, type Release, releaseAll } from "./field.ts";
import { isEnter, isTyping } from "./incoming.ts";

export interface Dropped {
  /** Hears what an edit lost, and gives all that there is to tell of. */
  readonly add: (text: string) => string;
  /** Hears that the value has changed. */
  readonly forget: () => void;
  readonly release: Release;
}

/**
 * Calls `onStale` when an edit or a reset begins, since neither need change the value. It must listen before `limitInput`
 * does, which may tell of a cut during the same event.
 */
export function trackDropped(field: Field, onStale: () => void): Dropped {
  let refusedKeys = "";
  let isKey = false;
  let isShown = false;

  function begin(event: Event): void {
    isKey = isTyping(event) || isEnter(event);
    if (!isKey) refusedKeys = "";
    if (isShown) onStale();
    isShown = false;
  }

  return {
    add(text) {
      const dropped = refusedKeys + text;
      refusedKeys = isKey ? dropped : "";
      isShown = true;
      return dropped;
    },
    forget() {
      refusedKeys = "";
      isShown = false;
    },
    release: releaseAll([
      listen(field, "beforeinput", begin),
      listenToForm(field, "reset", begin),
      listen(field, "input", () => {
        refusedKeys = "";
      }),
    ]),
  };
}
