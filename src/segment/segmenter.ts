// Puts a set of rules behind the public interface.

import { refuse, toFlag, toMapOptions, toNumber } from "../arguments.ts";
import { asIterator } from "../data/iterator.ts";
import { type Input, isBlankBetween, sliceOf, toInput } from "./input.ts";
import { createScanner } from "./scanner.ts";
import { isBoundary, nextBoundary, previousBoundary } from "./seek.ts";
import type { Segment, SegmentOptions, TextSegmenter } from "./segmenter-types.ts";
import { createStream } from "./stream.ts";
import { allBoundaries, countSegments, type Rules, SegmentEnds, type SegmentTest } from "./walk.ts";

export function toOffset(value: unknown): number {
  const offset = toNumber(value, "offset");
  return Math.floor(offset) === offset ? offset : refuse(RangeError, "offset", "a whole number", offset);
}

const isVisible: SegmentTest = (input, start, end) => !isBlankBetween(input, start, end);

export function toFilter(options: SegmentOptions | number | undefined): SegmentTest | undefined {
  if (options === undefined) return undefined;
  return toFlag(toMapOptions(options, ["skipBlanks"]).skipBlanks, "skipBlanks") ? isVisible : undefined;
}

function splitSegments(rules: Rules, input: Input, keeps: SegmentTest | undefined): Input[] {
  if (rules.splitText && !keeps && typeof input === "string") return rules.splitText(input);
  const ends = new SegmentEnds(rules, input);
  const { length } = input;
  const segments: Input[] = [];
  for (let start = 0; start < length; ) {
    const end = ends.next();
    if (!keeps || keeps(input, start, end)) segments.push(sliceOf(input, start, end));
    start = end;
  }
  return segments;
}

export type Describe<Details> = (segment: Input, index: number) => Segment<Input> & Details;

export const plainSegment: Describe<unknown> = (segment, index) => ({ segment, index });

class SegmentIterator {
  declare private readonly input: Input;
  declare private readonly length: number;
  declare private readonly ends: SegmentEnds;
  declare private readonly describe: Describe<unknown>;
  declare private start: number;

  constructor(rules: Rules, input: Input, describe: Describe<unknown>) {
    this.input = input;
    this.length = input.length;
    this.ends = new SegmentEnds(rules, input);
    this.describe = describe;
    this.start = 0;
  }

  next(): { value: Segment<Input> | undefined; done: boolean } {
    const { ends, start: index, describe } = this;
    const done = index === this.length;
    let value: Segment<Input> | undefined;
    if (!done) {
      this.start = ends.next();
      const segment = sliceOf(this.input, index, this.start);
      // Spelled out, since a call that all segmenters share cannot be inlined.
      value = describe === plainSegment ? { segment, index } : describe(segment, index);
    }
    // One literal for both cases, which V8 can then leave unmade.
    return { value, done };
  }
}

const IterableSegments = /* @__PURE__ */ asIterator(SegmentIterator);

/** Where a segmenter keeps its `Describe`. It is a registered symbol, so the ESM and CJS builds find each other's. */
const DESCRIBE = "grapheme-string.describe";

export function withDescriber<Details>(
  describe: Describe<Details>,
  members: TextSegmenter<Details>,
): TextSegmenter<Details> {
  return Object.freeze({ ...members, [Symbol.for(DESCRIBE)]: describe });
}

export function describerOf<Details>(segmenter: TextSegmenter<Details>): Describe<Details> | undefined {
  return Reflect.get(segmenter, Symbol.for(DESCRIBE));
}

export function createSegmenter<Details>(rules: Rules, describe: Describe<Details>): TextSegmenter<Details> {
  type Self = TextSegmenter<Details>;
  // The two casts say what the overloads promise: strings give strings, and bytes give bytes.
  return withDescriber(describe, {
    segment: ((input: unknown) =>
      new IterableSegments(rules, toInput(input, "input"), describe)) as unknown as Self["segment"],
    split: ((input: unknown, options?: SegmentOptions) =>
      splitSegments(rules, toInput(input, "input"), toFilter(options))) as Self["split"],
    count: (input, options) => countSegments(rules, toInput(input, "input"), toFilter(options)),
    boundaries: (input) => allBoundaries(rules, toInput(input, "input")),
    next: (input, offset) => nextBoundary(rules, toInput(input, "input"), toOffset(offset)),
    previous: (input, offset) => previousBoundary(rules, toInput(input, "input"), toOffset(offset)),
    isBoundary: (input, offset) => isBoundary(rules, toInput(input, "input"), toOffset(offset)),
    scanner: (options) => createScanner(rules, options),
    stream: (options) => createStream(createScanner(rules, options)),
  });
}
