// One pass over an input: chunks in, filtered tokens out. Both kinds of stream drive this.

import { refuse } from "../arguments.ts";
import { decodeChunk, decodeRest } from "../segment/chunk-decoder.ts";
import { type Input, sliceOf } from "../segment/input.ts";
import type { Emit, Filter, FilterStage, Token } from "./token.ts";

/** Finds the tokens in text that arrives in pieces. */
export interface TokenReader {
  push(text: string): void;
  end(): void;
}

/** Takes each token, then `undefined` at the end, and hands on the same. */
export type Sink = (token: Token | undefined) => void;

export type Step = (next: Sink) => Sink;

/** Plain text or HTML. */
export interface Format {
  readonly read: (emit: Emit, maxPending: number) => TokenReader;
  /** Comes after all the caller's steps. */
  readonly lastStep?: Step;
}

/** So much is segmented at a time, however large a chunk is. */
const PIECE_SIZE = 1024;

export function selectionStep(createTest: () => (token: Token) => boolean): Step {
  return (next) => {
    const keeps = createTest();
    return (token) => {
      if (!token || keeps(token)) next(token);
    };
  };
}

/** Markup goes around the filter, so that no filter can harm it. */
export function filterStep(filter: Filter): Step {
  return (next) => {
    const stage: FilterStage | undefined = filter((token) => {
      if (typeof token?.text !== "string") refuse(TypeError, "what a filter emits", "a token", token);
      next(token);
    });
    if (typeof stage?.push !== "function") {
      refuse(
        TypeError,
        "the result of a filter",
        "an object with push (write lowerCase(), not lowerCase)",
        stage,
      );
    }
    let isInRun = false;
    return (token) => {
      const wasInRun = isInRun;
      isInRun = token !== undefined && token.kind !== "markup";
      if (token && isInRun) return stage.push(token);
      if (wasInRun) stage.flush?.();
      next(token);
    };
  };
}

/** What one reading of a stream does. */
export interface Pipeline {
  readonly format: Format;
  readonly steps: readonly Step[];
  readonly maxPending: number;
}

function sinkOf({ format, steps }: Pipeline, emit: Emit): Sink {
  const last: Sink = (token) => token && emit(token);
  return steps.reduceRight((next, step) => step(next), format.lastStep?.(last) ?? last);
}

/** Gives `sink` the tokens of the chunks, as they are found. */
class Feed {
  readonly #reader: TokenReader;
  readonly #sink: Sink;
  #rest: Input = "";

  constructor({ format, maxPending }: Pipeline, sink: Sink) {
    this.#reader = format.read(sink, maxPending);
    this.#sink = sink;
  }

  push(chunk: Input): void {
    for (let start = 0; start < chunk.length; start += PIECE_SIZE) {
      const [text, rest] = decodeChunk(this.#rest, sliceOf(chunk, start, start + PIECE_SIZE));
      this.#rest = rest;
      this.#reader.push(text);
    }
  }

  end(): void {
    if (this.#rest !== "") this.#reader.push(decodeRest(this.#rest));
    this.#reader.end();
    this.#sink(undefined);
  }
}

/** For a caller who takes every token. It needs no generator, and so half the time. */
export function eagerPass(pipeline: Pipeline, emit: Emit): Feed {
  return new Feed(pipeline, sinkOf(pipeline, emit));
}

/** For iteration: filters run no further ahead than the caller reads. */
export class LazyPass {
  readonly #feed: Feed;
  readonly #sink: Sink;
  readonly #found: (Token | undefined)[] = [];
  readonly #ready: Token[] = [];

  constructor(pipeline: Pipeline) {
    this.#feed = new Feed(pipeline, (token) => this.#found.push(token));
    this.#sink = sinkOf(pipeline, (token) => this.#ready.push(token));
  }

  *tokensOf(chunk: Input, isLast: boolean): Generator<Token> {
    const ready = this.#ready;
    for (let start = 0; start === 0 || start < chunk.length; start += PIECE_SIZE) {
      this.#feed.push(sliceOf(chunk, start, start + PIECE_SIZE));
      if (isLast && start + PIECE_SIZE >= chunk.length) this.#feed.end();
      for (const token of this.#found.splice(0)) {
        this.#sink(token);
        for (let index = 0; index < ready.length; index++) yield ready[index];
        while (ready.length > 0) ready.pop();
      }
    }
  }
}
