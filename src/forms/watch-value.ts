// Notices the ways in which a field's value changes, also those that fire no input event.

import { type Field, listen, listenToForm, observe, type Release, releaseAll } from "./field.ts";

/** A script that assigns `value`, as React does to a controlled field, fires no event at all. */
function watchAssignments(field: Field, notice: () => void): Release {
  const own = Object.getOwnPropertyDescriptor(field, "value");
  const inner: object = own ? Object.defineProperty({}, "value", own) : Object.getPrototypeOf(field);
  const set = (value: unknown) => {
    Reflect.set(inner, "value", value, field);
    notice();
  };
  const get = () => Reflect.get(inner, "value", field);
  Object.defineProperty(field, "value", { configurable: true, get, set });
  return () => {
    // Another wrapper may have been put around this one since, and still needs it.
    if (Object.getOwnPropertyDescriptor(field, "value")?.set !== set) return;
    if (own) Object.defineProperty(field, "value", own);
    else Reflect.deleteProperty(field, "value");
  };
}

/** Until a field is edited it shows its default, which is a textarea's children and an input's attribute. */
function watchDefault(field: Field, notice: () => void): Release {
  return observe(
    field,
    { childList: true, characterData: true, subtree: true, attributeFilter: ["value"] },
    notice,
  );
}

/** Calls `onValue` with the value now, and with each different one, along with the event that brought it. */
export function watchValue(field: Field, onValue: (value: string, event?: Event) => void): Release {
  let last: string | undefined;
  let isWatching = true;

  function notice(event?: Event): void {
    if (!isWatching || field.value === last) return;
    last = field.value;
    onValue(last, event);
  }

  // For an event that comes before the change. A microtask is late enough after `form.reset()`, but not after a click.
  function noticeSoon(): void {
    queueMicrotask(notice);
    setTimeout(() => notice());
  }

  notice();
  return releaseAll([
    listen(field, "input", notice),
    listen(field, "change", notice),
    listenToForm(field, "reset", noticeSoon),
    // After Back, Chromium puts the old value into a page that it has loaded anew, with no event on the field.
    listen(field.ownerDocument.defaultView ?? field, "pageshow", noticeSoon),
    watchAssignments(field, notice),
    watchDefault(field, notice),
    () => {
      isWatching = false;
    },
  ]);
}
