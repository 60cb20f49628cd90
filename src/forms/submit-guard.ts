// A click on Post, or Enter, commits a composition and posts in one act. If the composition is cut, nobody has seen that.
// A page may post from the click or the key as well as from a submit, so all three are stopped.

import { listen, listenToForm, type Release, releaseAll } from "./field.ts";

/** An input method may commit just before the page hears of the press that made it do so. Nobody reads a cut this fast. */
const SAME_ACT_MS = 30;

const BUTTONS = "a, button, [role=button], [type=button], [type=image], [type=submit]";
const FIELDS = "input, label, select, textarea, [contenteditable]";

export interface SubmitGuard {
  /** Hears that a composition was cut. */
  readonly noteCut: () => void;
  readonly release: Release;
}

/** Any element can have a handler that posts, but a click in a field only goes on with the form. */
function isInField(click: Event): boolean {
  const path = click.composedPath() as Partial<Element>[];
  const control = path.find((target) => target.matches?.(`${BUTTONS}, ${FIELDS}`));
  return control?.matches?.(BUTTONS) === false;
}

/** Stops such an act, and puts the focus back in `element`. `settle` makes any cut that is still due. */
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
    // One Enter may come twice: as the input method's key, and then as the page's.
    if (event.type !== "keydown") cutAt = -Infinity;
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
      listen(page, "keydown", (event) => {
        press(event);
        if (event.key === "Enter" && !event.isComposing) stopIfUnseen(event);
      }),
      listen(page, "mouseup", lift),
      listen(page, "keyup", lift),
      listen(page, "click", (event) => isInField(event) || stopIfUnseen(event)),
      listenToForm(element, "submit", stopIfUnseen),
    ]),
  };
}
