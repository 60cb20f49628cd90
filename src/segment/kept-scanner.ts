// The scanner of a tailored segmenter: it joins what another scanner gives.

import { countBelow } from "../data/sorted.ts";
import { decodeChunk, decodeRest } from "./chunk-decoder.ts";
import { type Input, toInput } from "./input.ts";
import type { KeptTexts } from "./kept-texts.ts";
import { checkPending } from "./scanner.ts";
import type { Scanner } from "./segmenter-types.ts";

/** The text so far is what was given out, then `joined`, `waiting`, `undecided` and `rest`. */
interface Held {
  /** The start of the current segment. */
  readonly joined: string;
  /** How far past `joined` the kept texts that start in it reach, in code units. */
  readonly reach: number;
  /** Segments of the other scanner. A kept text may yet turn out to start at the first. */
  readonly waiting: readonly string[];
  /** What the other scanner still holds. */
  readonly undecided: string;
}

/** Never changed, only replaced: so a clone is cheap, and a call that throws loses nothing. */
interface Progress extends Held {
  readonly scanner: Scanner;
  readonly rest: Input;
}

/** The segments that are now certain, and what is still held. */
function join(kept: KeptTexts, maxPending: number, held: Held, isLast: boolean): [string[], Held] {
  const { waiting, undecided } = held;
  const text = waiting.join("") + undecided.slice(0, kept.longest);
  let decided = 0;
  const ends = waiting.map(({ length }) => {
    decided += length;
    return decided;
  });
  const mayBeBoundary = (offset: number) => offset > decided || ends[countBelow(ends, offset)] === offset;

  const segments: string[] = [];
  let { joined, reach } = held;
  let start = 0;
  let index = 0;
  for (; index < waiting.length; start = ends[index++]) {
    const end = kept.endFrom(text, start, mayBeBoundary, !isLast);
    if (end > decided) break;
    reach = Math.max(reach, end);
    joined += waiting[index];
    checkPending(joined.length, maxPending);
    if (reach <= ends[index]) {
      segments.push(joined);
      joined = "";
    }
  }
  return [segments, { joined, reach: reach - start, waiting: waiting.slice(index), undecided }];
}

function scannerFrom(kept: KeptTexts, maxPending: number, first: Progress): Scanner {
  let progress = first;
  const feed = (text: string, rest: Input, isLast: boolean) => {
    const scanner = progress.scanner.clone();
    const found = isLast ? [...scanner.push(text), ...scanner.end()] : scanner.push(text);
    const undecided = progress.undecided + text;
    // No kept text reaches so far, and reading a long segment again for each chunk would take quadratic time.
    if (found.length === 0 && progress.undecided.length >= kept.longest) {
      progress = { ...progress, undecided, scanner, rest };
      return [];
    }
    const length = found.reduce((sum, segment) => sum + segment.length, 0);
    const before = {
      ...progress,
      waiting: progress.waiting.concat(found),
      undecided: undecided.slice(length),
    };
    const [segments, after] = join(kept, maxPending, before, isLast);
    progress = { ...after, scanner, rest };
    return segments;
  };
  return {
    push: (chunk) => feed(...decodeChunk(progress.rest, toInput(chunk, "chunk")), false),
    end: () => feed(decodeRest(progress.rest), "", true),
    clone: () => scannerFrom(kept, maxPending, progress),
  };
}

/** `scanner` is new, and holds at most `maxPending` itself. */
export function createKeptScanner(scanner: Scanner, kept: KeptTexts, maxPending: number): Scanner {
  return scannerFrom(kept, maxPending, {
    scanner,
    joined: "",
    reach: 0,
    waiting: [],
    undecided: "",
    rest: "",
  });
}
