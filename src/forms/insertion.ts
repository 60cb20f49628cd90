// Works out what an edit inserted, from a field's value before and after it, and what should stay of it.

import { splitsPair } from "../data/utf16.ts";
import type { LengthRule } from "../validate/length-rule-types.ts";
import { applyEdit, type Edit, type EditResult } from "./apply-edit.ts";

/** A field just before an edit. An `<input type="email">` does not tell its selection. */
export interface Snapshot {
  readonly value: string;
  readonly selection: { readonly start: number; readonly end: number } | undefined;
}

export type PlainEdit = Edit & Readonly<Record<"value" | "text", string>>;

/** How many code units two texts share at the start, and how many at the end. The two may overlap. */
export function sharedEnds(one: string, other: string): { head: number; tail: number } {
  const most = Math.min(one.length, other.length);
  let head = 0;
  while (head < most && one[head] === other[head]) head++;
  let tail = 0;
  while (tail < most && one[one.length - tail - 1] === other[other.length - tail - 1]) tail++;
  return { head, tail };
}

/** The edit that gave `after` by replacing the selection; where that is unknown, by inserting `text` somewhere. */
export function findEdit({ value, selection }: Snapshot, after: string, text: string): PlainEdit | undefined {
  const { head, tail } = sharedEnds(value, after);
  const start = selection?.start ?? after.indexOf(text, after.length - text.length - tail);
  const kept = selection ? value.length - selection.end : after.length - start - text.length;
  const explains = start >= 0 && start <= head && kept <= tail;
  if (!explains || start + kept > Math.min(value.length, after.length)) return undefined;
  return { value, start, end: value.length - kept, text: after.slice(start, after.length - kept) };
}

/**
 * A phone's keyboard takes up a whole word to add or remove one letter. Where `edit` only adds to the text that it
 * replaces, or only takes from it, this is the edit of that part alone.
 */
export function narrow(edit: PlainEdit): PlainEdit {
  const { value, start, end, text } = edit;
  const shared = sharedEnds(value.slice(start, end), text);
  const head = splitsPair(text, shared.head) ? shared.head - 1 : shared.head;
  const tail = Math.min(end - start, text.length) - head;
  if (tail > shared.tail) return edit;
  return { value, start: start + head, end: end - tail, text: text.slice(head, text.length - tail) };
}

/** What a field should hold in place of `after`, which is too long. */
export function settle(
  before: Snapshot,
  after: string,
  edit: Edit | undefined,
  rule: LengthRule,
): EditResult {
  if (edit) return applyEdit(edit, rule);
  // Text that nobody selected was replaced, as by a spelling correction. Part of that is no use, so it is all or nothing.
  const isShortening = after.length <= before.value.length && !rule.limit(before.value);
  const value = isShortening ? after : before.value;
  return { value, caret: Math.min(before.selection?.end ?? Infinity, value.length) };
}
