// The two kinds of stream. A stream is only a list of steps; each reading makes a new pass.

import { isBranded, refuse, toAmount, toFunction, toText } from "../arguments.ts";
import { toInput } from "../segment/input.ts";
import { DEFAULT_MAX_PENDING } from "../segment/scanner.ts";
import type { ScannerOptions } from "../segment/segmenter-types.ts";
import { type Format, filterStep, Pass, type Step, selectionStep } from "./pass.ts";
import { asyncIteratorKey, isTextSource, readOnce } from "./source.ts";
import type { AsyncTokenStream, TokenSelection, TokenStream } from "./stream-types.ts";
import { isWord, type Token } from "./token.ts";

type StartPass = (steps: readonly Step[]) => Pass;

function isFirstOfItsText(): (token: Token) => boolean {
  const seen = new Set<string>();
  return ({ text }) => seen.size < seen.add(text).size;
}

function selectionOf<Stream>(extend: (added: Step[]) => Stream): TokenSelection<Stream> {
  const keep = (test: (token: Token) => boolean) => extend([selectionStep(() => test)]);
  return {
    pipe: (...filters) => extend(filters.map((filter) => filterStep(toFunction(filter, "each of filters")))),
    where: (test) => keep(toFunction(test, "test")),
    words: () => keep(isWord),
    lemmas: () => keep(({ isLemma }) => isLemma),
    distinct: () => extend([selectionStep(isFirstOfItsText)]),
  };
}

function countOf(tokens: Iterable<Token>): number {
  let count = 0;
  for (const _ of tokens) count++;
  return count;
}

function textStream(text: string, start: StartPass, steps: readonly Step[]): TokenStream {
  function* tokens(): Generator<Token> {
    const pass = start(steps);
    yield* pass.push(text);
    yield* pass.end();
  }
  return {
    ...selectionOf((added) => textStream(text, start, [...steps, ...added])),
    [Symbol.iterator]: tokens,
    count: () => countOf(tokens()),
    toArray: () => [...tokens()],
    join: (separator = "") =>
      Array.from(tokens(), (token) => token.text).join(toText(separator, "separator")),
  };
}

function chunkStream(
  read: () => AsyncIterable<unknown>,
  start: StartPass,
  steps: readonly Step[],
): AsyncTokenStream {
  // In batches, so that what takes all the tokens waits once a chunk and not once a token.
  async function* batches(): AsyncGenerator<Iterable<Token>> {
    const pass = start(steps);
    for await (const chunk of read()) yield pass.push(toInput(chunk, "each chunk"));
    yield pass.end();
  }
  async function collect<T>(pick: (token: Token) => T): Promise<T[]> {
    const all: T[] = [];
    for await (const batch of batches()) for (const token of batch) all.push(pick(token));
    return all;
  }
  const key: typeof Symbol.asyncIterator = asyncIteratorKey();
  return {
    ...selectionOf((added) => chunkStream(read, start, [...steps, ...added])),
    async *[key]() {
      for await (const batch of batches()) for (const token of batch) yield token;
    },
    async count() {
      let count = 0;
      for await (const batch of batches()) count += countOf(batch);
      return count;
    },
    toArray: () => collect((token) => token),
    async join(separator = "") {
      const between = toText(separator, "separator");
      return (await collect((token) => token.text)).join(between);
    },
  };
}

export function createTokenStream(
  input: unknown,
  name: string,
  format: Format,
  { maxPendingCodeUnits }: ScannerOptions,
): TokenStream | AsyncTokenStream {
  const startWith = (omitted: number): StartPass => {
    const maxPending =
      maxPendingCodeUnits === undefined ? omitted : toAmount(maxPendingCodeUnits, "maxPendingCodeUnits");
    return (steps) => new Pass(format, steps, maxPending);
  };
  // A string is in memory already, so a limit would save none.
  if (typeof input === "string" || isBranded(input))
    return textStream(toText(input, name), startWith(Infinity), []);
  if (isTextSource(input)) return chunkStream(readOnce(input), startWith(DEFAULT_MAX_PENDING), []);
  return refuse(TypeError, name, "a string, a GraphemeString, an async iterable or a ReadableStream", input);
}
