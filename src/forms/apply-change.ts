// Applies an edit of which only the result is known.

import { toText } from "../arguments.ts";
import { ClusterBoundaries } from "../cluster/cluster-boundaries.ts";
import { splitsPair } from "../data/utf16.ts";
import type { Limit } from "../limit/limit.ts";
import { words } from "../segment/words.ts";
import type { TextLike } from "../text-like.ts";
import type { LengthRule } from "../validate/length-rule-types.ts";
import { type EditResult, insertWhatFits, toAcceptor } from "./apply-edit.ts";
import { heldRuns, type Span } from "./held-text.ts";
import { sharedEnds } from "./insertion.ts";

/** Where an edit that could start anywhere from `first` to `last` most likely did. */
function likeliestStart(text: string, first: number, last: number): number {
  if (first === last) return last;
  const word = words.isBoundary(text, last) ? last : (words.previous(text, last) ?? 0);
  return [word, new ClusterBoundaries(text).floor(last)].find((start) => start >= first) ?? last;
}

/** How many code units at each end of `previous` the edit that gave `next` left alone. */
function keptEnds(previous: string, next: string): { head: number; tail: number } {
  let { head, tail } = sharedEnds(previous, next);
  const splits = (offsetIn: (text: string) => number) =>
    [previous, next].some((text) => splitsPair(text, offsetIn(text)));
  if (splits(() => head)) head--;
  if (splits((text) => text.length - tail)) tail--;

  const shorter = Math.min(previous.length, next.length);
  if (head + tail >= shorter) {
    // Text was only inserted, or only deleted.
    const start = likeliestStart(previous, shorter - tail, head);
    return { head: start, tail: shorter - start };
  }
  // A character is replaced whole: two flags may share a half, and two letters an accent.
  const clusters = new ClusterBoundaries(previous);
  return { head: clusters.floor(head), tail: previous.length - clusters.ceil(previous.length - tail) };
}

/** Two unrelated texts may well start or end with a letter or two in common. */
const MOST_SHARED_BY_CHANCE = 2;

function spanOf(previous: string, head: number, tail: number): Span {
  if (head + tail === 0) return "whole";
  const splitsWord = [head, previous.length - tail].some((offset) => !words.isBoundary(previous, offset));
  return splitsWord && head + tail > MOST_SHARED_BY_CHANCE ? "letters" : "words";
}

/**
 * {@link applyEdit}, for a framework that gives only the new value, as React Native's `onChangeText` does. A `next` that
 * fits, or that only deletes, comes back whole. Where an insertion could have been made at several places, it is taken to be
 * at the last that is a word's edge, so that the old words stay whole.
 *
 * Of a change in several places, the old text that `next` still holds stays, and the new text goes in from the start for as
 * long as it fits. A text is taken to replace the old one if it shares only a few words with it. So is a sentence or more
 * in place of whole words, over six times as long, that holds their letters only here and there, as any such prose would.
 *
 * @example
 * applyChange("Anna Smith", "Anna Sofia Smith", 13); // => { value: "Anna SofSmith", caret: 8 }
 * applyChange("ok👍", "ok👍🏽!", 3).value; // => "ok👍🏽"
 * applyChange("keep me", "(keep me)", 8).value; // => "(keep me"
 *
 * @group Fields
 */
export function applyChange(previous: TextLike, next: TextLike, limit: Limit | LengthRule): EditResult {
  const value = toText(previous, "previous");
  const changed = toText(next, "next");
  const { head, tail } = keptEnds(value, changed);
  const written = changed.slice(0, changed.length - tail);
  const text = written.slice(head);
  const held = heldRuns(value.slice(head, value.length - tail), text, spanOf(value, head, tail));
  const oldTextAfter = (cut: number) =>
    held.map(({ start, end }) => text.slice(Math.max(start, cut - head), end)).join("") +
    changed.slice(written.length);
  return insertWhatFits(written, head, oldTextAfter, toAcceptor(limit));
}
