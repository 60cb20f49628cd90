// Focus on something hidden opens a clamp until the focus leaves. Either change moves the page under its user, after
// the browser may have scrolled for the focus, so it is scrolled for again.

import { listen } from "../listen.ts";

export interface FocusWatch {
  /** The descendant that has the focus. */
  readChild(): Element | undefined;
  /** Whether the clamp is open, and must stay so. */
  holdsOpen(): boolean;
  /** Ends a fit, which left the clamp open for the focus or not. */
  settle(isOpen: boolean): void;
  destroy(): void;
}

/** A drag or a menu ends a press with no `mouseup`. */
const PRESS_EVENTS = ["mousedown", "mouseup", "dragend", "keydown"];

/** As the tree that `element` is in knows it. */
function readFocused(element: Element): Element | null {
  const { activeElement, body } = element.ownerDocument;
  const focused = (element.getRootNode() as Partial<DocumentOrShadowRoot>).activeElement ?? activeElement;
  return focused === body ? null : focused;
}

/** Scrolls as a browser does for the focus: what is off the screen goes to its middle, clear of any fixed bar. */
function reveal(focused: Element): void {
  const { top, bottom } = focused.getBoundingClientRect();
  const isOnScreen = bottom > 0 && top < (focused.ownerDocument.defaultView as Window).innerHeight;
  focused.scrollIntoView({ block: isOnScreen ? "nearest" : "center" });
}

/** Calls `onChange` when the clamp may have to open or close. */
export function watchFocus(
  element: Element,
  isChild: (node: Node | null) => boolean,
  onChange: () => void,
): FocusWatch {
  let isOpen = false;
  let hasMoved = false;
  /** To close while a mouse button is down would take what it is clicking from under the pointer. */
  let isPressed = false;
  let stopWatchingPresses: (() => void) | undefined;

  function readChild(): Element | undefined {
    const focused = readFocused(element);
    return focused && isChild(focused) ? focused : undefined;
  }

  function noticePress({ type }: Event): void {
    isPressed = type === "mousedown";
    if (!isPressed && !readChild()) onChange();
  }

  const stopWatchingFocus = listen(element, ["focusin", "focusout"], (event) => {
    const { type, relatedTarget } = event as FocusEvent;
    const mayOpen = type === "focusin" && !isOpen;
    const mayClose = type === "focusout" && isOpen && !isChild(relatedTarget as Node | null);
    if (!mayOpen && !mayClose) return;
    hasMoved = true;
    onChange();
  });

  return {
    readChild,
    holdsOpen: () => isOpen && (isPressed || readChild() !== undefined),
    settle(isOpenNow) {
      if (isOpenNow !== isOpen) {
        isOpen = isOpenNow;
        isPressed = false;
        if (isOpen) stopWatchingPresses = listen(element.ownerDocument, PRESS_EVENTS, noticePress);
        else stopWatchingPresses?.();
        const focused = hasMoved && readFocused(element);
        if (focused) reveal(focused);
      }
      hasMoved &&= isPressed;
    },
    destroy() {
      stopWatchingFocus();
      stopWatchingPresses?.();
    },
  };
}
