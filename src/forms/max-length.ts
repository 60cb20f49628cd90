// Shortens one coming edit by way of the maxlength attribute.

import type { Field, Release } from "./field.ts";

/**
 * Has the browser cut the coming insertion where the value reaches `length`. The edit stays the browser's own, with its
 * event and its undo step. Inserting the text by `execCommand` is quadratic in Chromium: 25 s for 4,000 lines.
 */
export function lendMaxLength(field: Field, length: number): Release {
  const own = field.getAttribute("maxlength");
  field.setAttribute("maxlength", String(field.maxLength < 0 ? length : Math.min(length, field.maxLength)));
  let isLent = true;
  const restore = () => {
    if (!isLent) return;
    isLent = false;
    if (own === null) field.removeAttribute("maxlength");
    else field.setAttribute("maxlength", own);
  };
  // In case the edit is cancelled, and no input event follows.
  setTimeout(restore);
  return restore;
}
