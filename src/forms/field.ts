// The elements that can be bound, and listening to them.

import { refuse } from "../arguments.ts";

export type Field = HTMLInputElement | HTMLTextAreaElement;

/** Takes back whatever the function that gave it did. */
export type Release = () => void;

type Events = HTMLElementEventMap & Pick<WindowEventMap, "pageshow">;

const TEXT_TYPES = ["text", "search", "url", "tel", "email", "password", "number"];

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

/** Listens to the form of a field or an editor, whichever form that is when the event comes. */
export function listenToForm(
  element: Element,
  type: "reset" | "submit",
  listener: (event: Event) => void,
): Release {
  function notice(event: Event): void {
    if (event.target === ("form" in element ? element.form : element.closest("form"))) listener(event);
  }
  // The event does not leave a shadow tree, and an element that is in no document yet may join a form later.
  return releaseAll([
    listen(element.getRootNode(), type, notice),
    listen(element.ownerDocument, type, notice),
  ]);
}

export function observe(field: Field, changes: MutationObserverInit, onChange: () => void): Release {
  const { MutationObserver } = field.ownerDocument.defaultView ?? globalThis;
  const observer = new MutationObserver(() => onChange());
  observer.observe(field, { attributes: true, ...changes });
  return () => observer.disconnect();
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
