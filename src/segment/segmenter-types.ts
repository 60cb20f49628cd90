// The interface that every segmenter has.

import type { TextLike } from "../text-like.ts";

/**
 * One segment, and where it starts.
 *
 * @example
 * [...sentences.segment("Hi. Bye.")][1]; // => { segment: "Bye.", index: 4 }
 *
 * @typeParam Content - `string`, or `Uint8Array` where the input was bytes.
 * @group Types
 */
export interface Segment<Content = string> {
  /** The text, or a subarray of the bytes. */
  readonly segment: Content;
  /** Its offset, in code units or in bytes. */
  readonly index: number;
}

/**
 * Which segments to leave out.
 *
 * @example
 * words.split("Hi, you", { skipBlanks: true }); // => ["Hi", ",", "you"]
 *
 * @group Types
 */
export interface SegmentOptions {
  /** Leaves out segments with nothing visible: only spaces, controls and default ignorables. Default `false`. */
  readonly skipBlanks?: boolean | undefined;
}

/**
 * How much a scanner may hold.
 *
 * @example
 * words.scanner({ maxPendingCodeUnits: 64 }).push("short enough"); // => ["short", " "]
 *
 * @group Types
 */
export interface ScannerOptions {
  /** More undecided text than this is a `RangeError`, however it was chunked. Default 2^24. */
  readonly maxPendingCodeUnits?: number | undefined;
}

/**
 * Segments text as it arrives. Any way of chunking gives the same segments, for linear work in all.
 *
 * @example
 * const scanner = graphemes.scanner();
 * scanner.push("a🇫"); // => ["a"]
 * scanner.push("🇮!"); // => ["🇫🇮"]
 * scanner.end(); // => ["!"]
 *
 * @group Types
 */
export interface Scanner {
  /**
   * Takes text or UTF-8, cut anywhere, and gives the segments that are now certain. Ill-formed bytes become U+FFFD,
   * and a byte order mark is kept. If it throws, the scanner is as it was before the call.
   */
  push(chunk: TextLike | Uint8Array): string[];
  /** Gives the remaining segments. The scanner is then ready for a new text. */
  end(): string[];
  /** An independent scanner in the same state. `clone().end()` shows what is pending. */
  clone(): Scanner;
}

/**
 * Finds one kind of boundary in a string, or in UTF-8, where offsets count bytes and segments are subarrays.
 * Ill-formed bytes act as U+FFFD, as in `TextDecoder`, and are kept, so segments always join to the input.
 *
 * @example
 * const segmenters: TextSegmenter[] = [graphemes, words, sentences, lineBreaks];
 * segmenters.map((segmenter) => segmenter.count("Go on. Stop.")); // => [12, 7, 2, 3]
 *
 * @typeParam Details - What `segment` says of each segment besides its text and offset.
 * @group Types
 */
export interface TextSegmenter<Details = unknown> {
  /** The segments, lazily. */
  segment(input: Uint8Array): IterableIterator<Segment<Uint8Array> & Details>;
  /** The segments, lazily. */
  segment(input: TextLike): IterableIterator<Segment & Details>;
  /** All the segments at once. */
  split(input: Uint8Array, options?: SegmentOptions | number): Uint8Array[];
  /** All the segments at once. */
  split(input: TextLike, options?: SegmentOptions | number): string[];
  /** The number of segments, without making any. */
  count(input: TextLike | Uint8Array, options?: SegmentOptions | number): number;
  /** Every boundary, from 0 to the length; `[0]` for empty input. */
  boundaries(input: TextLike | Uint8Array): Uint32Array;
  /**
   * The nearest boundary strictly after `offset`, or `undefined`. Reads back only as far as the rules need. That is a few
   * characters, but a run of flags is counted from its start: to visit every boundary, use `segment` or `boundaries`.
   */
  next(input: TextLike | Uint8Array, offset: number): number | undefined;
  /** The nearest boundary strictly before `offset`, or `undefined`. */
  previous(input: TextLike | Uint8Array, offset: number): number | undefined;
  /** Whether `offset` is a boundary. Both ends are. */
  isBoundary(input: TextLike | Uint8Array, offset: number): boolean;
  /** A scanner, for text that arrives in chunks. */
  scanner(options?: ScannerOptions): Scanner;
  /** A scanner as a web stream, from chunks to segments. */
  stream(options?: ScannerOptions): TransformStream<string | Uint8Array, string>;
}
