// Finds the old text inside the text that replaced it, for a change that was made in several places.

import { ClusterBoundaries } from "../cluster/cluster-boundaries.ts";
import { words } from "../segment/words.ts";

/** A range of the new text that the old text had too. */
export interface Run {
  readonly start: number;
  readonly end: number;
}

/** What a change spans: the whole text, some of its words, or a range that starts or ends inside a word. */
export type Span = "whole" | "words" | "letters";

/** Prose holds the letters of any short text in order, by chance, once it is some ten times as long. */
const MOST_GROWTH = 6;
/**
 * A shorter text counts as this long, so that a few words can be added between its letters. A change that leaves an end of
 * the text as it was is likelier to be an edit of it, and a selection that is to be replaced seldom ends inside a word.
 */
const LEAST_LENGTH: Readonly<Record<Span, number>> = { whole: 6, words: 12, letters: Infinity };
/** Letters that are found by chance seldom stand so many in a row. */
const SYLLABLE = 4;
/** Letters are not there by chance if it would take this many such texts to come upon them. */
const TELLING_RARITY = 2.25;
/** So many code units in a row are seldom shared by chance. */
const TELLING_LENGTH = 8;
/** Each miss reads the rest of the new text, so a bound on them keeps the work linear. */
const MOST_MISSES = 200;

/** Goes through both texts in order, and gives the runs of whole clusters of `old` that have `least` code units or more. */
function sharedRuns(old: string, next: string, least: number): Run[] {
  const clusters = new ClusterBoundaries(old);
  const runs: Run[] = [];
  for (let from = 0, misses = 0; from + least <= old.length && misses < MOST_MISSES; ) {
    const start = next.indexOf(old.slice(from, clusters.ceil(from + least)), runs[runs.length - 1]?.end);
    if (start < 0) {
      from = clusters.after(from);
      misses++;
      continue;
    }
    let to = from;
    while (to < old.length && old[to] === next[start + to - from]) to++;
    to = clusters.floor(to);
    runs.push({ start, end: start + to - from });
    from = to;
  }
  return runs;
}

const lengthOf = (runs: readonly Run[]) => runs.reduce((sum, { start, end }) => sum + end - start, 0);

/** Where `whole` has every word of `part`, in order. Unlike letters, words tell however much stands between them. */
function runsOfWords(part: string, whole: string): Run[] | undefined {
  const runs: Run[] = [];
  for (const word of words.split(part)) {
    const start = whole.indexOf(word, runs[runs.length - 1]?.end);
    if (start < 0) return undefined;
    runs.push({ start, end: start + word.length });
  }
  return runs;
}

/** How many texts like `whole` one would read, on average, to come upon the code units of `part` in order. */
function textsToFind(part: string, whole: string): number {
  const counts = new Map<string, number>();
  for (const unit of whole.split("")) counts.set(unit, (counts.get(unit) ?? 0) + 1);
  return part.split("").reduce((sum, unit) => sum + 1 / (counts.get(unit) ?? 0), 0);
}

const isNearInLength = (part: string, whole: string, span: Span) =>
  whole.length <= MOST_GROWTH * Math.max(part.length, LEAST_LENGTH[span]);

/** Where `whole` has all of `part`, in one run or in several, unless that is likely to be by chance. */
function runsOfAll(part: string, whole: string, span: Span): Run[] | undefined {
  const start = whole.indexOf(part);
  if (start >= 0) return [{ start, end: start + part.length }];
  const isShort = isNearInLength(part, whole, span);
  const inWords = isShort ? undefined : runsOfWords(part, whole);
  if (inWords) return inWords;
  const runs = sharedRuns(part, whole, 1);
  if (lengthOf(runs) < part.length) return undefined;
  if (isShort || textsToFind(part, whole) >= TELLING_RARITY) return runs;
  return 2 * lengthOf(sharedRuns(part, whole, SYLLABLE)) >= part.length ? runs : undefined;
}

/** What `next` still holds of `old`, in order. Nothing, if it looks like another text that shares a few words. */
export function heldRuns(old: string, next: string, span: Span): Run[] {
  if (old === "") return [];
  const afterInsertions = runsOfAll(old, next, span);
  if (afterInsertions) return afterInsertions;
  const onlyDeletes = runsOfAll(next, old, span) !== undefined;
  if (onlyDeletes) return [{ start: 0, end: next.length }];
  const runs = sharedRuns(old, next, Math.min(TELLING_LENGTH, Math.ceil(old.length / 2)));
  // Half of a short word is in any paragraph.
  const needsAll = old.length <= TELLING_LENGTH && !isNearInLength(old, next, "words");
  return lengthOf(runs) > (needsAll ? old.length - 1 : old.length / 2) ? runs : [];
}
