// Segments text that arrives in chunks. Each code point is read once, and only undecided text is kept.

import { toAmount, toOptions } from "../arguments.ts";
import type { Automaton } from "../data/automaton.ts";
import { BREAK, HOLDING, ROW_SHIFT } from "../data/step.ts";
import { decodeChunk, decodeRest } from "./chunk-decoder.ts";
import { Cursor, NONE, sharedBatch } from "./cursor.ts";
import { type Input, sliceOf, toInput } from "./input.ts";
import type { Scanner, ScannerOptions } from "./segmenter-types.ts";
import type { Rules } from "./walk.ts";

/** Never changed, only replaced: so a clone is free, and a call that throws loses nothing. */
interface Progress {
  readonly step: number;
  /** The position that the cursor holds. It is counted from the end of the text so far, and so is negative. */
  readonly held: number;
  /** The start of the current segment, up to the last boundary that the rules took back. */
  readonly joined: string;
  /** The text since the last boundary. */
  readonly pending: string;
  readonly rest: Input;
}

export const DEFAULT_MAX_PENDING: number = 2 ** 24;

const START: Progress = { step: 0, held: NONE, joined: "", pending: "", rest: "" };

/** Whether a segment starts after `step` whatever comes next, as after a line feed. */
function isClosed({ steps, columns }: Automaton, step: number): boolean {
  const row = step >> ROW_SHIFT;
  for (let column = 0; column < columns - 1; column++) if (!(steps[row + column] & BREAK)) return false;
  return !(step & HOLDING);
}

export function checkPending(pending: number, maxPending: number): void {
  if (pending > maxPending)
    throw new RangeError(`more than maxPendingCodeUnits (${maxPending}) are waiting for a boundary`);
}

function scan(
  rules: Rules,
  maxPending: number,
  before: Progress,
  text: string,
  rest: Input,
  isLast: boolean,
): [string[], Progress] {
  const { joins } = rules;
  const cursor = new Cursor(rules.automaton(), text, 0, before.step, before.held);
  const { length } = cursor;
  const found = sharedBatch();
  const segments: string[] = [];
  let { joined, pending } = before;
  // Where the text since the last boundary starts; negative if `pending` holds the first of it.
  let start = 0 - pending.length;

  do {
    // It stops at the first point where too much could be waiting, so that chunking makes no difference.
    const count = cursor.read(found, start - joined.length + maxPending + 1, isLast);
    for (let index = 0; index < count; index++) {
      const end = found[index];
      if (end === start) continue;
      let segment: string;
      if (start >= 0) segment = sliceOf(text, start, end) as string;
      else {
        segment = pending.slice(0, end - start) + text.slice(0, Math.max(0, end));
        pending = pending.slice(end - start);
      }
      start = end;
      if (joins?.(segment, segment.length)) joined += segment;
      else {
        segments.push(joined === "" ? segment : joined + segment);
        joined = "";
      }
    }
    checkPending(joined.length + cursor.offset - start, maxPending);
  } while (cursor.offset < length);

  // Joined, not sliced: a long segment in small chunks would otherwise be copied again for each.
  pending += text.slice(Math.max(0, start));
  if (pending !== "" && (isLast || isClosed(cursor.automaton, cursor.step))) {
    segments.push(joined + pending);
    joined = pending = "";
  }
  const held = cursor.step & HOLDING ? cursor.held - text.length : NONE;
  return [segments, isLast ? START : { step: cursor.step, held, joined, pending, rest }];
}

function scannerFrom(rules: Rules, maxPending: number, first: Progress): Scanner {
  let progress = first;
  const feed = (text: string, rest: Input, isLast: boolean) => {
    const [segments, after] = scan(rules, maxPending, progress, text, rest, isLast);
    progress = after;
    return segments;
  };
  return {
    push: (chunk) => feed(...decodeChunk(progress.rest, toInput(chunk, "chunk")), false),
    end: () => feed(decodeRest(progress.rest), "", true),
    clone: () => scannerFrom(rules, maxPending, progress),
  };
}

export function toMaxPending(options: ScannerOptions | undefined): number {
  const { maxPendingCodeUnits = DEFAULT_MAX_PENDING } = toOptions(options, "options", [
    "maxPendingCodeUnits",
  ]);
  return toAmount(maxPendingCodeUnits, "maxPendingCodeUnits");
}

export function createScanner(rules: Rules, options: ScannerOptions | undefined): Scanner {
  return scannerFrom(rules, toMaxPending(options), START);
}
