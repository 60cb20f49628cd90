// Applies an edit to a text, shortening only what the edit inserts.

import { refuse, toAmount, toText } from "../arguments.ts";
import { ClusterBoundaries } from "../cluster/cluster-boundaries.ts";
import { skipClusters } from "../cluster/clusters.ts";
import { isWithin, type Limit, toBounds } from "../limit/limit.ts";
import { gallop } from "../limit/search.ts";
import type { TextLike } from "../text-like.ts";
import type { LengthRule } from "../validate/length-rule-types.ts";
import { isRule } from "./rule.ts";

/**
 * Text that is about to replace a range of a value. Offsets are in code units, as a field's `selectionStart` is.
 *
 * @example
 * const paste: Edit = { value: "tea", start: 0, end: 3, text: "coffee" };
 * applyEdit(paste, 4).value; // => "coff"
 *
 * @group Types
 */
export interface Edit {
  /** The whole text before the edit. */
  readonly value: TextLike;
  /** Where the range starts. */
  readonly start: number;
  /** Where the range ends: `start` again, to insert without deleting. */
  readonly end: number;
  /** What to put there. */
  readonly text: TextLike;
}

/**
 * A value after an edit.
 *
 * @example
 * const result: EditResult = applyEdit({ value: "!", start: 0, end: 0, text: "👋🏽👋🏽" }, 2);
 * result; // => { value: "👋🏽!", caret: 4 }
 *
 * @group Types
 */
export interface EditResult {
  /** The whole text. */
  readonly value: string;
  /** The code unit offset just after what was inserted. */
  readonly caret: number;
}

function toOffset(value: unknown, name: string, least: number, length: number): number {
  const offset = toAmount(value, name, least);
  return offset <= length ? offset : refuse(RangeError, name, `at most value's ${length} code units`, offset);
}

export function toAcceptor(limit: Limit | LengthRule): (text: string) => boolean {
  if (isRule(limit)) return limit.limit;
  const bounds = toBounds(limit);
  return (text) => isWithin(text, bounds);
}

/** How far into `written` to go, from `start`, given that all of it is too much. */
export function furthestCut(written: string, start: number, accepts: (cut: number) => boolean): number {
  // The insertion may begin inside a cluster, as a skin tone does, so its first step is not from a boundary.
  const first = new ClusterBoundaries(written).after(start);
  const move = (from: number, steps: number) => {
    const to = from === start ? first : skipClusters(written, from, steps);
    return to < written.length ? to : undefined;
  };
  return gallop(start, move, accepts);
}

/** Keeps as much of `written` as is accepted, and all of it up to `start`. `restAfter` gives the text that follows a cut. */
export function insertWhatFits(
  written: string,
  start: number,
  restAfter: (cut: number) => string,
  accepts: (text: string) => boolean,
): EditResult {
  const keep = (cut: number) => written.slice(0, cut) + restAfter(cut);
  const whole = keep(written.length);
  const isWhole = whole.length === keep(start).length || accepts(whole);
  const caret = isWhole ? written.length : furthestCut(written, start, (cut) => accepts(keep(cut)));
  return { value: keep(caret), caret };
}

/**
 * Deletes a range of a value, then inserts as many clusters of `text` as fit, which is none if the rest is already too
 * long. Text outside the range is never lost. The result is measured as a whole, so a mark or a skin tone can still join
 * the last character of a full field. Of a rule it enforces all but `min`.
 *
 * A deletion is never refused, even one that adds to the count by taking the joiner out of an emoji.
 *
 * @throws `RangeError` if the range is not inside the value, or ends before it starts.
 *
 * @example
 * applyEdit({ value: "abcd", start: 2, end: 2, text: "XY" }, 5); // => { value: "abXcd", caret: 3 }
 * applyEdit({ value: "ok👍", start: 4, end: 4, text: "🏽" }, 3).value; // => "ok👍🏽"
 * applyEdit({ value: "", start: 0, end: 0, text: "née" }, lengthRule({ max: { bytes: 3 } })).value; // => "né"
 *
 * @group Fields
 */
export function applyEdit(edit: Edit, limit: Limit | LengthRule): EditResult {
  if (typeof edit !== "object" || !edit) refuse(TypeError, "edit", "an object", edit);
  const value = toText(edit.value, "value");
  const start = toOffset(edit.start, "start", 0, value.length);
  const tail = value.slice(toOffset(edit.end, "end", start, value.length));
  const written = value.slice(0, start) + toText(edit.text, "text");
  return insertWhatFits(written, start, () => tail, toAcceptor(limit));
}
