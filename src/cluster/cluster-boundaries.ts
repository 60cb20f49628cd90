// Cluster boundaries from any offset and in either direction, reading back only as far as the rules do.
// The generator proves each assumption made here (scripts/unicode/tables/grapheme.ts).

import { advance } from "../data/automaton.ts";
import { INDICATOR } from "../data/grapheme.gen.ts";
import { BREAK } from "../data/step.ts";
import { codePointAt, isHighSurrogate, isLowSurrogate, stepBack, unitAt, unitsIn } from "../data/utf16.ts";
import { graphemeAutomaton, standsAlone } from "./clusters.ts";

export class ClusterBoundaries {
  readonly text: string;
  // The last run of regional indicators met. Without it, each of a million flags would count all those before it.
  #runStart = 0;
  #runEnd = 0;

  constructor(text: string) {
    this.text = text;
  }

  /** Whether `offset`, from 0 to the length, is a boundary. */
  has(offset: number): boolean {
    const { text } = this;
    if (offset === 0 || offset === text.length) return true;
    if (standsAlone(text, offset - 1) && standsAlone(text, offset)) return true;
    return this.#breaksBefore(offset, codePointAt(text, offset));
  }

  /** Whether the text before the boundary `end`, which is above 0, would take in the start of `next`. */
  joins(end: number, next: string): boolean {
    if (standsAlone(this.text, end - 1) && standsAlone(next, 0)) return false;
    return !this.#breaksBefore(end, codePointAt(next, 0));
  }

  /** The nearest boundary before `offset`, which is above 0. */
  before(offset: number): number {
    let position = offset - 1;
    while (!this.has(position)) position--;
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

  #classAt(offset: number): number {
    return graphemeAutomaton().classes[codePointAt(this.text, offset)];
  }

  /** Whether a cluster would start if the code point `next` stood at `offset`. */
  #breaksBefore(offset: number, next: number): boolean {
    if (isLowSurrogate(next) && isHighSurrogate(unitAt(this.text, offset - 1))) return false;
    const automaton = graphemeAutomaton();
    let step = 0;
    for (let position = this.#contextStart(offset, automaton.classes[next]); position < offset; ) {
      const codePoint = codePointAt(this.text, position);
      step = advance(automaton, step, codePoint);
      position += unitsIn(codePoint);
    }
    return (advance(automaton, step, next) & BREAK) !== 0;
  }

  /** Where a fresh walk must start to judge `offset` rightly, if a character of the class `after` follows it. */
  #contextStart(offset: number, after: number): number {
    let start = stepBack(this.text, offset);
    if (after === INDICATOR && this.#classAt(start) === INDICATOR) return this.#flagStart(start);
    if (after < INDICATOR) {
      while (start > 0 && this.#classAt(start) > INDICATOR) start = stepBack(this.text, start);
    }
    return start;
  }

  /** Where the pair that the indicator at `offset` belongs to starts. Indicators are two code units long. */
  #flagStart(offset: number): number {
    let start = offset;
    while (start >= 2 && this.#classAt(start - 2) === INDICATOR) {
      start = start > this.#runStart && start <= this.#runEnd ? this.#runStart : start - 2;
    }
    this.#runEnd = start === this.#runStart ? Math.max(this.#runEnd, offset) : offset;
    this.#runStart = start;
    return offset - ((offset - start) % 4);
  }
}

export function* iterateClustersBackward(text: string): Generator<string, undefined, undefined> {
  const boundaries = new ClusterBoundaries(text);
  for (let end = text.length; end > 0; ) {
    const start = boundaries.before(end);
    yield text.slice(start, end);
    end = start;
  }
}

/** Whether the last cluster of `left` would take in the start of `right`. */
export function wouldJoin(left: string, right: string): boolean {
  return left !== "" && right !== "" && new ClusterBoundaries(left).joins(left.length, right);
}
