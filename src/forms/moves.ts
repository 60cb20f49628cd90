// A drag deletes its text from where it was before it inserts it, so to cut that insertion would lose text.

import { type Field, listen, type Release, releaseAll } from "./field.ts";

export interface Moves {
  /** Whether the text that is being dropped has left its source, and so must go in whole. */
  readonly isUnderWay: () => boolean;
  readonly release: Release;
}

/** A source that allows no copy deletes its text itself when the drag ends, and no event can keep it from that. */
export function isOnlyMove({ dataTransfer }: DragEvent): boolean {
  return dataTransfer?.effectAllowed === "move" || dataTransfer?.effectAllowed === "linkMove";
}

/** Turns a move from another element into a copy, if `field` has no room for the text. */
export function watchMoves(field: Field, hasRoom: (text: string) => boolean): Moves {
  let dropped: string | undefined;
  let deletion: InputEvent | undefined;
  let mustMove = false;

  return {
    isUnderWay: () => mustMove || deletion?.defaultPrevented === false,
    release: releaseAll([
      listen(field, "drop", (event) => {
        mustMove = isOnlyMove(event);
        dropped = mustMove ? undefined : event.dataTransfer?.getData("text/plain");
        deletion = undefined;
      }),
      listen(field.ownerDocument, "dragstart", () => {
        dropped = undefined;
      }),
      // Browsers move text only within a document; from another they copy it.
      listen(field.ownerDocument, "beforeinput", (event) => {
        if (dropped === undefined || event.inputType !== "deleteByDrag") return;
        deletion = event;
        if (!event.composedPath().includes(field) && !hasRoom(dropped)) event.preventDefault();
      }),
    ]),
  };
}
