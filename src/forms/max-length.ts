// Shortens one coming edit by way of the maxlength attribute.

import { type Field, lendAttribute, type Release } from "./field.ts";

/**
 * Has the browser cut the coming insertion where the value reaches `length`. The edit stays the browser's own, with its
 * event and its undo step. Inserting the text by `execCommand` is quadratic in Chromium: 25 s for 4,000 lines.
 */
export function lendMaxLength(field: Field, length: number): Release {
  const most = field.maxLength < 0 ? length : Math.min(length, field.maxLength);
  const restore = lendAttribute(field, "maxlength", String(most));
  // In case the edit is cancelled, and no input event follows.
  setTimeout(restore);
  return restore;
}
