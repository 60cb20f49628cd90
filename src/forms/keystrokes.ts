// A character may be typed in several keystrokes: a code point at a time, and in Firefox and on Windows a code unit.

import { ClusterBoundaries } from "../cluster/cluster-boundaries.ts";
import { splitsPair } from "../data/utf16.ts";

/** A field, or an editor. A refusal holds only for as long as neither of these changes. */
interface Typed {
  readonly value: unknown;
  readonly selectionStart: number | null;
}

export interface Keystrokes {
  /** Holds the first half of a surrogate pair back, giving `""`, and gives it along with the second. */
  readonly join: (typed: string) => string;
  /** Notes that `text`, which was typed, did not go in. */
  readonly refuse: (text: string) => void;
  /** Whether `text` is a skin tone, an accent or the like for a character that was refused, and not for the one before. */
  readonly continuesRefused: (text: string) => boolean;
  readonly forgetRefused: () => void;
}

export function trackKeystrokes(field: Typed): Keystrokes {
  let firstHalf = "";
  let refused: { text: string; value: unknown; caret: number | null } | undefined;

  function continuesRefused(text: string): boolean {
    if (!refused || refused.value !== field.value || refused.caret !== field.selectionStart) return false;
    return !new ClusterBoundaries(refused.text + text).has(refused.text.length);
  }

  return {
    join(typed) {
      const text = splitsPair(firstHalf + typed, firstHalf.length) ? firstHalf + typed : typed;
      firstHalf = /^[\ud800-\udbff]$/.test(text) ? text : "";
      return firstHalf ? "" : text;
    },
    refuse(text) {
      const start = refused && continuesRefused(text) ? refused.text : "";
      refused = { text: start + text, value: field.value, caret: field.selectionStart };
    },
    continuesRefused,
    forgetRefused() {
      refused = undefined;
    },
  };
}
