// ECMA-402's Segments objects and their iterators. The standard gives them prototypes but no constructors.

import { asIterator } from "../data/iterator.ts";
import { sliceOf } from "../segment/input.ts";
import { nextBoundary, previousBoundary } from "../segment/seek.ts";
import { type Rules, SegmentEnds } from "../segment/walk.ts";
import { isWordLike, wordRules } from "../segment/words.ts";

function segmentData(rules: Rules, input: string, index: number, end: number): Intl.SegmentData {
  const segment = sliceOf(input, index, end) as string;
  return rules === wordRules
    ? { segment, index, input, isWordLike: isWordLike(input, index, end) }
    : { segment, index, input };
}

// The private fields are the standard's brand checks: reading one on any other object is a TypeError.
class SegmentIterator {
  readonly #rules: Rules;
  readonly #input: string;
  readonly #ends: SegmentEnds;
  #start = 0;

  constructor(rules: Rules, input: string) {
    this.#rules = rules;
    this.#input = input;
    this.#ends = new SegmentEnds(rules, input);
  }

  next(): IteratorResult<Intl.SegmentData, undefined> {
    const start = this.#start;
    const input = this.#input;
    if (start === input.length) return { value: undefined, done: true };
    this.#start = this.#ends.next();
    return { value: segmentData(this.#rules, input, start, this.#start), done: false };
  }
}

class Segments {
  readonly #rules: Rules;
  readonly #input: string;

  constructor(rules: Rules, input: string) {
    this.#rules = rules;
    this.#input = input;
  }

  containing(index: number): Intl.SegmentData | undefined {
    const rules = this.#rules;
    const input = this.#input;
    const offset = Math.trunc(index) || 0;
    if (offset < 0 || offset >= input.length) return undefined;
    const start = previousBoundary(rules, input, offset + 1) as number;
    return segmentData(rules, input, start, nextBoundary(rules, input, offset) as number);
  }

  [Symbol.iterator](): SegmentIterator {
    return new SegmentIterator(this.#rules, this.#input);
  }
}

export function setStringTag(prototype: object, value: string): void {
  Object.defineProperty(prototype, Symbol.toStringTag, { value, configurable: true });
}

function shapePrototypes(): typeof Segments {
  setStringTag(asIterator(SegmentIterator).prototype, "Segmenter String Iterator");
  for (const { prototype } of [SegmentIterator, Segments]) Reflect.deleteProperty(prototype, "constructor");
  return Segments;
}

const ShapedSegments = /* @__PURE__ */ shapePrototypes();

export function createSegments(rules: Rules, input: string): Intl.Segments {
  // The iterator inherits the rest of its type at run time.
  return new ShapedSegments(rules, input) as unknown as Intl.Segments;
}
