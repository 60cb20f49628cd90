// Files and standard input as streams of text. The one place that knows how files are saved.

import { createReadStream, fstatSync } from "node:fs";
import type { TextSegmenter } from "../segment/segmenter-types.ts";
import { checkEncoding, decode } from "./decode.ts";
import { causeOf, Failure, report } from "./failure.ts";
import type { Flags } from "./flags.ts";
import { flush } from "./output.ts";

export type Chunks = AsyncIterable<string>;

/** Half of the longest string that V8 can make. */
export const LONGEST_LINE: number = 2 ** 28;

async function* readBytes(file: string): AsyncGenerator<Buffer> {
  try {
    // Node reads a directory on standard input as empty.
    if (file === "-" && fstatSync(0).isDirectory()) throw new Error("illegal operation on a directory");
    for await (const chunk of file === "-" ? process.stdin : createReadStream(file)) {
      yield chunk;
      // Before waiting for more, so that `tail -f` through this command shows each line.
      await flush();
    }
  } catch (error) {
    throw new Failure(causeOf(error));
  }
}

/** With no byte order mark, and with a line feed after every line, the last too. */
async function* tidy(chunks: Chunks): AsyncGenerator<string> {
  let last: string | undefined;
  for await (const chunk of chunks) {
    if (chunk === "") continue;
    const skipsFirst = last === undefined ? chunk[0] === "\ufeff" : last === "\r" && chunk[0] === "\n";
    const text = skipsFirst ? chunk.slice(1) : chunk;
    last = text.slice(-1);
    yield text.replace(/\r\n?/g, "\n");
  }
  if (last && last !== "\n" && last !== "\r") yield "\n";
}

/** A list of words, whole. It is seldom saved like the text that it is for, so `--encoding` is not for it. */
export async function readWhole(file: string): Promise<string> {
  let text = "";
  for await (const chunk of tidy(decode(readBytes(file), "utf-8", "save the list as UTF-8"))) text += chunk;
  return text;
}

/** The last line feed ends the last line, and is no part of the text. With `--raw` all is text. */
export async function* bodyOf(chunks: Chunks, flags: Flags): AsyncGenerator<string> {
  if (flags.has("raw")) return yield* chunks;
  let held = "";
  for await (const chunk of chunks) {
    const text = held + chunk;
    held = text.endsWith("\n") ? "\n" : "";
    yield held ? text.slice(0, -1) : text;
  }
}

/** The lines of tidy text, a batch for each chunk. */
export async function* linesOf(chunks: Chunks): AsyncGenerator<string[]> {
  let unfinished = "";
  for await (const chunk of chunks) {
    const lines = chunk.split("\n");
    lines[0] = unfinished + lines[0];
    if (lines[0].length > LONGEST_LINE) throw new Failure(`a line is longer than ${LONGEST_LINE} code units`);
    unfinished = lines.pop() as string;
    yield lines;
  }
}

/** The segments of a text, a batch for each chunk. */
export async function* segmentsOf(chunks: Chunks, segmenter: TextSegmenter): AsyncGenerator<string[]> {
  const scanner = segmenter.scanner();
  for await (const chunk of chunks) yield scanner.push(chunk);
  yield scanner.end();
}

export function nameOf(file: string): string {
  return file === "-" ? "(standard input)" : file;
}

/** What to tell the user of an error that a file caused. Any other error is thrown on. */
export function describeFault(file: string, error: unknown): string {
  if (error instanceof Failure || error instanceof SyntaxError) return `${nameOf(file)}: ${error.message}`;
  if (!(error instanceof RangeError)) throw error;
  // The library's message names an option that the command does not have.
  const most = /maxPendingCodeUnits\D*(\d+)/.exec(error.message)?.[1];
  return `${nameOf(file)}: ${most ? `a single segment is longer than ${most} code units` : error.message}`;
}

/** A file that cannot be read is reported, and the others are still read. */
export async function forEachFile(
  flags: Flags,
  read: (chunks: Chunks, file: string) => Promise<void>,
): Promise<void> {
  const encoding = checkEncoding(flags.text("encoding") ?? "utf-8");
  const advice = flags.has("encoding")
    ? "try another --encoding"
    : "name the encoding with --encoding, such as --encoding windows-1252";
  for (const file of flags.files) {
    try {
      const text = decode(readBytes(file), encoding, advice);
      await read(flags.has("raw") ? text : tidy(text), file);
    } catch (error) {
      await flush();
      report(describeFault(file, error));
    }
  }
}
