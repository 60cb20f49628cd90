// Cluster boundaries from any offset and in either direction, reading back only as far as the rules do.
// The generator proves each assumption made here (scripts/unicode/tables/grapheme.ts).

import type { Automaton } from "../data/automaton.ts";
import { FIRST_CLINGING, INDICATOR } from "../data/grapheme.gen.ts";
import { BREAK, ROW_SHIFT } from "../data/step.ts";
import { codePointAt, HIGH_SURROGATE, LOW_SURROGATE, SURROGATE_MASK, unitAt } from "../data/utf16.ts";
import { graphemeAutomaton } from "./clusters.ts";

/** Whether a cluster would start if the code point `next` stood at `offset`, which is above 0. */
type Judge = (clusters: ClusterBoundaries, offset: number, next: number) => boolean;

/** In a closure the tables are constants to V8. A cut at the start or in the middle spends most of its time here. */
function createJudge({ classes, steps }: Automaton): Judge {
  return (clusters, offset, next) => {
    const { text } = clusters;
    const last = String.prototype.charCodeAt.call(text, offset - 1);
    const after = classes[next];
    if ((last & SURROGATE_MASK) === HIGH_SURROGATE && (next & SURROGATE_MASK) === LOW_SURROGATE) return false;

    // A fresh walk can set out from the code point before, unless that extends another or is half of a flag.
    let position = offset;
    let before: number;
    do {
      position -=
        position > 1 && (String.prototype.codePointAt.call(text, position - 2) as number) > 0xffff ? 2 : 1;
      before = classes[String.prototype.codePointAt.call(text, position) as number];
    } while (position > 0 && before > INDICATOR && after < INDICATOR);
    if (before === INDICATOR && after === INDICATOR) position = clusters.flagStart(position);

    let step = 0;
    while (position < offset) {
      const codePoint = String.prototype.codePointAt.call(text, position) as number;
      step = steps[(step >> ROW_SHIFT) + classes[codePoint]];
      position += codePoint > 0xffff ? 2 : 1;
    }
    return (steps[(step >> ROW_SHIFT) + after] & BREAK) !== 0;
  };
}

let judge: Judge | undefined;

/** Its fields are only declared: V8 sets real ones in a call of their own, which slows a cut by some 7%. */
export class ClusterBoundaries {
  declare readonly text: string;
  // The last run of regional indicators met. Without it, each of a million flags would count all those before it.
  declare private runStart: number;
  declare private runEnd: number;

  constructor(text: string) {
    this.text = text;
    this.runStart = 0;
    this.runEnd = 0;
  }

  /** Whether `offset`, from 0 to the length, is a boundary. */
  has(offset: number): boolean {
    const { text } = this;
    return offset === 0 || offset === text.length || !this.joins(offset, text, offset);
  }

  /** `has` of both ends of a range. One look at the four characters there settles most, and saves a `replaceAll` a tenth. */
  hasBoth(start: number, end: number): boolean {
    const { text } = this;
    if (start > 0 && end < text.length) {
      const { classes } = graphemeAutomaton();
      const highest = Math.max(
        classes[unitAt(text, start - 1)],
        classes[unitAt(text, start)],
        classes[unitAt(text, end - 1)],
        classes[unitAt(text, end)],
      );
      if (highest < FIRST_CLINGING) return true;
    }
    return this.has(start) && this.has(end);
  }

  /** Whether the text before `end`, which is above 0, would take in what stands in `next` from `start` on. */
  joins(end: number, next: string, start = 0): boolean {
    const { classes } = graphemeAutomaton();
    if (
      classes[String.prototype.charCodeAt.call(next, start)] < FIRST_CLINGING &&
      classes[String.prototype.charCodeAt.call(this.text, end - 1)] < FIRST_CLINGING
    )
      return false;
    judge ??= createJudge(graphemeAutomaton());
    return !judge(this, end, String.prototype.codePointAt.call(next, start) as number);
  }

  /** The nearest boundary before `offset`, which is above 0. */
  before(offset: number): number {
    let position = offset - 1;
    // Not `has`, whose test for the text's end is needless here and slows a cut at the start.
    while (position > 0 && this.joins(position, this.text, position)) position--;
    return position;
  }

  /** The nearest boundary after `offset`, which is below the length. */
  after(offset: number): number {
    let position = offset + 1;
    while (!this.has(position)) position++;
    return position;
  }

  /** `offset` if it is a boundary, or else the start of the cluster that it is inside. */
  floor(offset: number): number {
    return this.has(offset) ? offset : this.before(offset);
  }

  /** `offset` if it is a boundary, or else the end of the cluster that it is inside. */
  ceil(offset: number): number {
    return this.has(offset) ? offset : this.after(offset);
  }

  /** The boundary `count` clusters before `end`, or 0. */
  skipBack(end: number, count: number): number {
    if (count >= end) return 0;
    let position = end;
    for (let skipped = 0; skipped < count && position > 0; skipped++) position = this.before(position);
    return position;
  }

  /** Where the pair that the indicator at `offset` belongs to starts. Indicators are two code units long. */
  flagStart(offset: number): number {
    let start = offset;
    while (start >= 2 && graphemeAutomaton().classes[codePointAt(this.text, start - 2)] === INDICATOR) {
      start = start > this.runStart && start <= this.runEnd ? this.runStart : start - 2;
    }
    this.runEnd = start === this.runStart ? Math.max(this.runEnd, offset) : offset;
    this.runStart = start;
    return offset - ((offset - start) % 4);
  }
}

/** Whether the last cluster of `left` would take in what stands in `right` from `start` on. */
export function wouldJoin(left: string, right: string, start = 0): boolean {
  // Not one expression: webpack 5.114's minifier inlines that without its brackets, where a caller negates it.
  const { length } = left;
  return length > 0 && start < right.length && new ClusterBoundaries(left).joins(length, right, start);
}
