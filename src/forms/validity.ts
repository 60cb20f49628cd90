// A field has one custom validity, which a rule shares with the page.

import type { Field } from "./field.ts";

/** Gives a function that sets the rule's message, or clears it with `""`. It leaves alone an error that the page has set. */
export function shareValidity(field: Field): (message: string) => void {
  let own = "";
  return (message) => {
    // A disabled or read-only field does not tell its message.
    const isOwn = field.willValidate ? field.validationMessage === own : own !== "";
    if (field.validity.customError && !isOwn) {
      own = "";
      return;
    }
    field.setCustomValidity(message);
    // Read back, since a browser may change its line breaks or shorten it.
    own = message && (field.validationMessage || message);
  };
}
