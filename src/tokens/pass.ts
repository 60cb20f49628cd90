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

export class Pass {
  readonly #reader: TokenReader;
  readonly #sink: Sink;
  readonly #found: (Token | undefined)[] = [];
  readonly #ready: Token[] = [];
  #rest: Input = "";

  constructor({ read, lastStep }: Format, steps: readonly Step[], maxPending: number) {
    this.#reader = read((token) => this.#found.push(token), maxPending);
    const collect: Sink = (token) => token && this.#ready.push(token);
    this.#sink = steps.reduceRight((next, step) => step(next), lastStep?.(collect) ?? collect);
  }

  *push(chunk: Input): Generator<Token> {
    for (let start = 0; start < chunk.length; start += PIECE_SIZE) {
      const [text, rest] = decodeChunk(this.#rest, sliceOf(chunk, start, start + PIECE_SIZE));
      this.#rest = rest;
      this.#reader.push(text);
      yield* this.#filterFound();
    }
  }

  *end(): Generator<Token> {
    this.#reader.push(decodeRest(this.#rest));
    this.#reader.end();
    this.#found.push(undefined);
    yield* this.#filterFound();
  }

  /** One token at a time, so that filters run no further ahead than the caller reads. */
  *#filterFound(): Generator<Token> {
    const ready = this.#ready;
    for (const token of this.#found.splice(0)) {
      this.#sink(token);
      for (let index = 0; index < ready.length; index++) yield ready[index];
      ready.length = 0;
    }
  }
}
