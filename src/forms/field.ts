// The elements that can be bound, and listening to them.

import { refuse } from "../arguments.ts";

export type Field = HTMLInputElement | HTMLTextAreaElement;

/** Takes back whatever the function that gave it did. */
export type Release = () => void;

type Events = HTMLElementEventMap & Pick<WindowEventMap, "pageshow">;

const TEXT_TYPES = ["text", "search", "url", "tel", "email", "password"];

export function toField(element: unknown, name = "element"): Field {
  // By name, since an element of another frame is no instance of this one's classes.
  const field = element as Field | null | undefined;
  if (field?.localName === "textarea") return field;
  if (field?.localName !== "input") refuse(TypeError, name, "an <input> or a <textarea>", element);
  if (TEXT_TYPES.includes(field.type)) return field;
  return refuse(TypeError, `the type of ${name}`, `one of ${TEXT_TYPES.join(", ")}`, field.type);
}

export const hasFocus = (field: Field): boolean => (field.getRootNode() as Document).activeElement === field;

/** Sets an attribute until it is released. */
export function lendAttribute(element: Element, name: string, value: string): Release {
  const own = element.getAttribute(name);
  element.setAttribute(name, value);
  let isLent = true;
  return () => {
    if (!isLent) return;
    isLent = false;
    if (own === null) element.removeAttribute(name);
    else element.setAttribute(name, own);
  };
}

/** Listens in the capture phase, so as to act before the page's own listeners and frameworks do. */
export function listen<Type extends keyof Events>(
  target: EventTarget,
  type: Type,
  listener: (event: Events[Type]) => void,
): Release {
  target.addEventListener(type, listener as EventListener, true);
  return () => target.removeEventListener(type, listener as EventListener, true);
}

/** Calls `action` once `event`, which bubbles, has been to every other listener. */
export function afterEvent(event: Event, action: () => void): Release {
  const last = event.composedPath().pop();
  // A listener may stop the event on its way.
  const timer = setTimeout(finish);
  last?.addEventListener(event.type, finish);

  function cancel(): void {
    clearTimeout(timer);
    last?.removeEventListener(event.type, finish);
  }
  function finish(): void {
    cancel();
    action();
  }
  return cancel;
}

export function releaseAll(releases: readonly Release[]): Release {
  return () => {
    for (const release of releases) release();
  };
}
