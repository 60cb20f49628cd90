// Tailors a segmenter, by taking back its boundaries inside certain texts.

import { refuse } from "../arguments.ts";
import type { TextLike } from "../text-like.ts";
import { codePointStart, type Input, sliceOf, toInput } from "./input.ts";
import { createKeptScanner } from "./kept-scanner.ts";
import { KeptTexts } from "./kept-texts.ts";
import { toMaxPending } from "./scanner.ts";
import { type Describe, describerOf, toFilter, withDescriber } from "./segmenter.ts";
import type { SegmentOptions, TextSegmenter } from "./segmenter-types.ts";
import { createStream } from "./stream.ts";

/** The members of a segmenter that tailoring uses. */
const MEMBERS = ["segment", "next", "previous", "isBoundary", "scanner"] as const;

/** The overloads of `segment` take a string or bytes, but not their union. */
const segmentsOf = <Details>(segmenter: TextSegmenter<Details>, input: Input) =>
  segmenter.segment(input as string);

/** Gives a function that tells the end of one segment after another. It is not called once it has given the length. */
function endsOf(base: TextSegmenter, kept: KeptTexts, input: Input): () => number {
  const unread = segmentsOf(base, input);
  // The ends of the base's segments that were read to judge a kept text, and that the walk has not yet reached.
  const ahead: number[] = [];
  let read = 0;
  const readNext = () => {
    read += unread.next().value.segment.length;
    return read;
  };
  const isBoundary = (end: number) => {
    while (read < end) ahead.push(readNext());
    return ahead.includes(end);
  };

  let offset = 0;
  return () => {
    let reach = 0;
    do {
      reach = Math.max(reach, kept.endFrom(input, offset, isBoundary));
      offset = ahead.length > 0 ? (ahead.shift() as number) : readNext();
    } while (offset < reach);
    return offset;
  };
}

/** Whether the base's boundary at `offset` is inside a kept text. */
function isInside(base: TextSegmenter, kept: KeptTexts, input: Input, offset: number): boolean {
  const endsPast = (end: number) => end > offset && base.isBoundary(input, end);
  for (let start = offset, left = kept.longest - 1; start > 0 && left > 0; left--) {
    start = codePointStart(input, start - 1);
    if (kept.endFrom(input, start, endsPast) > offset && base.isBoundary(input, start)) return true;
  }
  return false;
}

/**
 * A segmenter that has no boundary inside any of `texts`, wherever one starts and ends at a boundary of `segmenter`.
 * Texts match exactly, so list each case and normal form. Occurrences that overlap make one segment.
 *
 * It has the whole interface. Its scanner also holds back what may be the start of one of `texts`, until the segment
 * that it would end in is complete. The work for each segment grows with the longest of `texts`, but not with their number.
 * Seeking asks `segmenter` at each boundary that it passes, so it is quadratic where kept texts overlap all along a run of flags.
 *
 * @example
 * keepTogether(graphemes, ["ch", "dž"]).split("chodža"); // => ["ch", "o", "dž", "a"]
 * keepTogether(words, ["C++"]).split("C++ or ABC++"); // => ["C++", " ", "or", " ", "ABC", "+", "+"]
 *
 * @typeParam Details - What `segment` says of each segment. It is said of a joined one as a whole.
 * @group Segmenters
 */
export function keepTogether<Details>(
  segmenter: TextSegmenter<Details>,
  texts: Iterable<TextLike>,
): TextSegmenter<Details> {
  if (!MEMBERS.every((name) => typeof segmenter?.[name] === "function"))
    refuse(TypeError, "segmenter", "a TextSegmenter, such as graphemes or words", segmenter);
  const kept = new KeptTexts(texts);
  // A caller's own segmenter can only be asked about the first part of a joined segment.
  const describe: Describe<Details> =
    describerOf(segmenter) ??
    ((segment, index) => ({ ...segmentsOf(segmenter, segment).next().value, segment, index }));

  function* iterate(input: Input) {
    const nextEnd = endsOf(segmenter, kept, input);
    for (let start = 0, end = 0; start < input.length; start = end) {
      end = nextEnd();
      yield describe(sliceOf(input, start, end), start);
    }
  }
  const forEach = (
    input: Input,
    options: SegmentOptions | number | undefined,
    visit: (start: number, end: number) => void,
  ) => {
    const keeps = toFilter(options);
    const nextEnd = endsOf(segmenter, kept, input);
    for (let start = 0, end = 0; start < input.length; start = end) {
      end = nextEnd();
      if (!keeps || keeps(input, start, end)) visit(start, end);
    }
  };
  const split = (input: Input, options: SegmentOptions | undefined) => {
    const segments: Input[] = [];
    forEach(input, options, (start, end) => segments.push(sliceOf(input, start, end)));
    return segments;
  };
  const seek = (direction: "next" | "previous", input: Input, offset: number) => {
    let found = segmenter[direction](input, offset);
    while (found !== undefined && isInside(segmenter, kept, input, found))
      found = segmenter[direction](input, found);
    return found;
  };

  type Self = TextSegmenter<Details>;
  const scanner: Self["scanner"] = (options) =>
    createKeptScanner(segmenter.scanner(options), kept, toMaxPending(options));
  return withDescriber(describe, {
    segment: ((input: unknown) => iterate(toInput(input, "input"))) as Self["segment"],
    split: ((input: unknown, options?: SegmentOptions) =>
      split(toInput(input, "input"), options)) as Self["split"],
    count(input, options) {
      let count = 0;
      forEach(toInput(input, "input"), options, () => count++);
      return count;
    },
    boundaries(input) {
      const ends = [0];
      forEach(toInput(input, "input"), undefined, (_, end) => ends.push(end));
      return Uint32Array.from(ends);
    },
    next: (input, offset) => seek("next", toInput(input, "input"), offset),
    previous: (input, offset) => seek("previous", toInput(input, "input"), offset),
    isBoundary: (input, offset) =>
      segmenter.isBoundary(input, offset) && !isInside(segmenter, kept, toInput(input, "input"), offset),
    scanner,
    stream: (options) => createStream(scanner(options)),
  });
}
