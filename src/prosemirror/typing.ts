// What only a view can tell of an edit: that it is one keystroke of a longer character, or a spelling correction.

import type { Node } from "prosemirror-model";
import type { EditorView } from "prosemirror-view";
import { trackKeystrokes } from "../forms/keystrokes.ts";

export interface Typing {
  /** For `beforeinput`. */
  readonly announce: (event: InputEvent) => void;
  /** Whether the browser has announced a spelling correction of this document. */
  readonly isCorrecting: (doc: Node) => boolean;
  /** For `handleTextInput`: gives whether the keystroke has been dealt with. */
  readonly handle: (from: number, to: number, typed: string) => boolean;
  /** Hears what an edit lost, once the view shows the result. */
  readonly noteCut: (dropped: string) => void;
}

export function watchTyping(view: EditorView, onCut: (dropped: string) => void): Typing {
  const keystrokes = trackKeystrokes({
    get value() {
      return view.state.doc;
    },
    get selectionStart() {
      return view.state.selection.from;
    },
  });
  let lastTyped = "";
  let corrected: Node | undefined;

  return {
    announce({ inputType }) {
      corrected = inputType === "insertReplacementText" ? view.state.doc : undefined;
    },
    isCorrecting: (doc) => doc === corrected,
    handle(from, to, typed) {
      if (view.composing) return false;
      const text = keystrokes.join(typed);
      lastTyped = text;
      if (text === "") return true;
      if (keystrokes.continuesRefused(text)) onCut(text);
      else if (text === typed) return false;
      else view.dispatch(view.state.tr.insertText(text, from, to).scrollIntoView());
      return true;
    },
    noteCut(dropped) {
      if (dropped !== "" && lastTyped.endsWith(dropped)) keystrokes.refuse(dropped);
      lastTyped = "";
      corrected = undefined;
    },
  };
}
