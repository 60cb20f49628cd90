// Some drags take their text from where it was, whatever becomes of it here. To cut such a drop would lose text.

import type { EditorView } from "prosemirror-view";
import { listen, type Release, releaseAll } from "../forms/field.ts";
import { isOnlyMove } from "../forms/moves.ts";

export interface Drops {
  /** Whether the last drop on the view is deleted at its source. */
  readonly emptiesSource: () => boolean;
  readonly release: Release;
}

/** Tiptap keeps its editor on the view's element. */
const isTiptap = (element: Element) =>
  (element as { editor?: { isEditable?: boolean } }).editor?.isEditable === true;

/** Tiptap takes any drag from its element's parent for its own, since that is where a block's handle is. */
function startsInOtherTiptap(event: Event, { dom }: EditorView): boolean {
  const siblings = event.composedPath().flatMap((target) => Array.from((target as Element).children ?? []));
  return siblings.some((element) => element !== dom && isTiptap(element));
}

export function watchDrops(view: EditorView): Drops {
  const page = view.dom.ownerDocument;
  let isFromTiptap = false;
  let emptiesSource = false;

  return {
    emptiesSource: () => emptiesSource,
    release: releaseAll([
      listen(page, "dragstart", (event) => {
        isFromTiptap = startsInOtherTiptap(event, view);
      }),
      listen(page, "dragend", () => {
        isFromTiptap = false;
      }),
      listen(view.dom, "drop", (event) => {
        // One Tiptap editor deletes from another on a timer, even for a copy. A move within the view is a single edit.
        emptiesSource = !view.dragging && (isOnlyMove(event) || (isFromTiptap && isTiptap(view.dom)));
      }),
    ]),
  };
}
