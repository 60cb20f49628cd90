// The two kinds of stream. A stream is only a list of steps; each reading makes a new pass.

import { isBranded, refuse, toAmount, toFunction, toText } from "../arguments.ts";
import { toInput } from "../segment/input.ts";
import { DEFAULT_MAX_PENDING } from "../segment/scanner.ts";
import type { ScannerOptions } from "../segment/segmenter-types.ts";
import {
  eagerPass,
  type Format,
  filterStep,
  LazyPass,
  type Pipeline,
  type Step,
  selectionStep,
} from "./pass.ts";
import { asyncIteratorKey, isTextSource, readOnce } from "./source.ts";
import type { AsyncTokenStream, TokenSelection, TokenStream } from "./stream-types.ts";
import { type Emit, isWord, type Token } from "./token.ts";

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

function extended({ format, steps, maxPending }: Pipeline, added: readonly Step[]): Pipeline {
  return { format, steps: steps.concat(added), maxPending };
}

function textStream(text: string, pipeline: Pipeline): TokenStream {
  const forEach = (emit: Emit) => {
    const pass = eagerPass(pipeline, emit);
    pass.push(text);
    pass.end();
  };
  const collect = <T>(pick: (token: Token) => T) => {
    const all: T[] = [];
    forEach((token) => all.push(pick(token)));
    return all;
  };
  // Named one by one, since spreading them takes as long as finding the tokens of a label.
  const { pipe, where, words, lemmas, distinct } = selectionOf((added) =>
    textStream(text, extended(pipeline, added)),
  );
  return {
    pipe,
    where,
    words,
    lemmas,
    distinct,
    count() {
      let count = 0;
      forEach(() => count++);
      return count;
    },
    toArray: () => collect((token) => token),
    join: (separator = "") => collect((token) => token.text).join(toText(separator, "separator")),
    [Symbol.iterator]: () => new LazyPass(pipeline).tokensOf(text, true),
  };
}

function chunkStream(read: () => AsyncIterable<unknown>, pipeline: Pipeline): AsyncTokenStream {
  const forEach = async (emit: Emit) => {
    const pass = eagerPass(pipeline, emit);
    for await (const chunk of read()) pass.push(toInput(chunk, "each chunk"));
    pass.end();
  };
  const collect = async <T>(pick: (token: Token) => T) => {
    const all: T[] = [];
    await forEach((token) => all.push(pick(token)));
    return all;
  };
  const key: typeof Symbol.asyncIterator = asyncIteratorKey();
  return {
    ...selectionOf((added) => chunkStream(read, extended(pipeline, added))),
    async *[key]() {
      const pass = new LazyPass(pipeline);
      for await (const chunk of read())
        for (const token of pass.tokensOf(toInput(chunk, "each chunk"), false)) yield token;
      for (const token of pass.tokensOf("", true)) yield token;
    },
    async count() {
      let count = 0;
      await forEach(() => count++);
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
  const withLimit = (omitted: number): Pipeline => ({
    format,
    steps: [],
    maxPending:
      maxPendingCodeUnits === undefined ? omitted : toAmount(maxPendingCodeUnits, "maxPendingCodeUnits"),
  });
  // A string is in memory already, so a limit would save none.
  if (typeof input === "string" || isBranded(input))
    return textStream(toText(input, name), withLimit(Infinity));
  if (isTextSource(input)) return chunkStream(readOnce(input), withLimit(DEFAULT_MAX_PENDING));
  return refuse(TypeError, name, "a string, a GraphemeString, an async iterable or a ReadableStream", input);
}
