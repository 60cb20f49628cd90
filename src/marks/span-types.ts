// Text with spans, as callers give it and get it back.

/**
 * A range of a text, from `start` up to `end`. Any other keys that it has are kept.
 *
 * @example
 * const mention: Span = { start: 3, end: 9, atomic: true };
 * truncateSpans({ text: "Hi @maria", spans: [mention] }, 6).text; // => "Hi "
 *
 * @group Types
 */
export interface Span {
  /** Where it starts, in the unit of the option `offsets`. */
  readonly start: number;
  /** Where it ends. */
  readonly end: number;
  /** No cut falls inside it, unless nothing would remain. Default `false`. */
  readonly atomic?: boolean | undefined;
}

/**
 * A text and the spans on it, which may overlap and come in any order.
 *
 * @example
 * const message: SpannedText = { text: "one two", spans: [{ start: 4, end: 7 }] };
 * chunkSpans(message, 4)[1]; // => { text: "two", spans: [{ start: 0, end: 3 }] }
 *
 * @group Types
 */
export interface SpannedText<S extends Span = Span> {
  /** The plain text. */
  readonly text: string;
  /** Results have new spans, in the order given. */
  readonly spans: S[];
}

/**
 * How the spans count.
 *
 * @example
 * const options: SpanOptions = { offsets: "bytes" };
 * truncateSpans({ text: "café", spans: [{ start: 0, end: 5 }] }, 3, options).spans; // => [{ start: 0, end: 3 }]
 *
 * @group Types
 */
export interface SpanOptions {
  /** The unit of `start` and `end`, whatever the limit counts. Bytes are those of UTF-8. Default `"codeUnits"`. */
  readonly offsets?: "codeUnits" | "codePoints" | "bytes" | "graphemes" | undefined;
}
