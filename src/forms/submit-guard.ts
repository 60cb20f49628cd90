// A click on Post, or Enter, commits a composition and submits in one act. If the composition is cut, nobody has seen that.

import { listen, listenToForm, type Release, releaseAll } from "./field.ts";

/** An input method may commit just before the page hears of the press that made it do so. Nobody reads a cut this fast. */
const SAME_ACT_MS = 30;

export interface SubmitGuard {
  /** Hears that a composition was cut. */
  readonly noteCut: () => void;
  readonly release: Release;
}

/** Stops such a submit, and puts the focus back in `element`. `settle` makes any cut that is still due. */
export function guardSubmit(element: HTMLElement, settle?: () => void): SubmitGuard {
  const page = element.ownerDocument;
  const now = () => (page.defaultView ?? globalThis).performance.now();
  let cutAt = -Infinity;
  /** When the button or key that is down was pressed. */
  let pressedAt: number | undefined;

  function press({ timeStamp }: Event): void {
    // jsdom stamps an event with the date.
    pressedAt = Math.min(timeStamp, now());
  }
  function lift(): void {
    const lifted = pressedAt;
    // The click and its submit follow in this task.
    setTimeout(() => {
      if (pressedAt === lifted) pressedAt = undefined;
    });
  }
  function stopIfUnseen(event: Event): void {
    const askedAt = pressedAt ?? now();
    settle?.();
    if (askedAt > cutAt + SAME_ACT_MS) return;
    cutAt = -Infinity;
    event.preventDefault();
    event.stopImmediatePropagation();
    element.focus();
  }

  return {
    noteCut() {
      cutAt = now();
    },
    release: releaseAll([
      listen(page, "mousedown", press),
      listen(page, "keydown", press),
      listen(page, "mouseup", lift),
      listen(page, "keyup", lift),
      listenToForm(element, "submit", stopIfUnseen),
    ]),
  };
}
