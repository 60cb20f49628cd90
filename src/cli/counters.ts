// Counts a text that arrives in chunks. Each counter does only its own work.

import { ClusterBoundaries } from "../cluster/cluster-boundaries.ts";
import { countClusters } from "../cluster/count.ts";
import { sumCodePoints } from "../measure/size.ts";
import type { Unit } from "../measure/unit.ts";
import { widthAt } from "../measure/width.ts";
import type { WidthRule } from "../measure/width-rule.ts";
import { isWordLike, words } from "../segment/words.ts";
import { strip } from "../terminal/escapes.ts";
import { isStyled, shownOf } from "./colour.ts";
import { Failure } from "./failure.ts";
import { LONGEST_LINE } from "./input.ts";

export interface Counter {
  /** No chunk ends inside a code point. */
  push(chunk: string): void;
  end(): number;
}

function summing(sizeOf: (chunk: string) => number): Counter {
  let sum = 0;
  return {
    push(chunk) {
      sum += sizeOf(chunk);
    },
    end: () => sum,
  };
}

/** Hands `counter` the text in chunks that end where `safeEnd` says. */
function aligned(safeEnd: (text: string) => number, counter: Counter): Counter {
  let held = "";
  let undecided = 0;
  return {
    push(chunk) {
      held += chunk;
      if (held.length > LONGEST_LINE)
        throw new Failure(`a cluster or an escape is longer than ${LONGEST_LINE} code units`);
      // What was held is read again only once it has doubled, so that a huge cluster takes linear time.
      if (held.length <= 2 * undecided) return;
      const end = safeEnd(held);
      counter.push(held.slice(0, end));
      held = held.slice(end);
      undecided = held.length;
    },
    end() {
      counter.push(held);
      return counter.end();
    },
  };
}

const byClusters = (counter: Counter) =>
  aligned((text) => new ClusterBoundaries(text).before(text.length), counter);

function lineCounter(): Counter {
  let last = "\n";
  const breaks = summing((chunk) => {
    const joined = last === "\r" && chunk[0] === "\n" ? 1 : 0;
    last = chunk.slice(-1) || last;
    return (chunk.match(/\r\n?|\n/g)?.length ?? 0) - joined;
  });
  return { push: breaks.push, end: () => breaks.end() + ("\r\n".includes(last) ? 0 : 1) };
}

function wordCounter(): Counter {
  const scanner = words.scanner({ maxPendingCodeUnits: LONGEST_LINE });
  const wordsIn = (segments: string[]) =>
    segments.filter((segment) => isWordLike(segment, 0, segment.length)).length;
  const counter = summing((chunk) => wordsIn(scanner.push(chunk)));
  return { push: counter.push, end: () => counter.end() + wordsIn(scanner.end()) };
}

/** Where an escape starts that may not be over, or else the length. None runs past the end of its line. */
function beforeOpenEscape(text: string): number {
  const start = Math.max(text.lastIndexOf("\x1b"), text.lastIndexOf("\x9b"));
  if (start < 0) return text.length;
  const last = text.slice(start);
  return /[\r\n]/.test(last) || /\P{Cc}/u.test(strip(last)) ? text.length : start;
}

function widthCounter(rule: WidthRule): Counter {
  let column = 0;
  let widest = 0;
  const columns = byClusters({
    push(text) {
      for (const part of text.split(/([\t\r\n])/)) {
        column = part === "\r" || part === "\n" ? 0 : column + widthAt(part, column, rule);
        widest = Math.max(widest, column);
      }
    },
    end: () => widest,
  });
  return aligned(beforeOpenEscape, {
    push: (text) => columns.push(isStyled(text) ? text.replace(/[^\r\n]+/g, shownOf) : text),
    end: columns.end,
  });
}

export const COUNTERS: Readonly<Record<"lines" | "words" | Unit, (rule: WidthRule) => Counter>> = {
  lines: lineCounter,
  words: wordCounter,
  graphemes: () => byClusters(summing(countClusters)),
  codePoints: () => summing((chunk) => sumCodePoints(chunk, false)),
  codeUnits: () => summing((chunk) => chunk.length),
  bytes: () => summing((chunk) => Buffer.byteLength(chunk)),
  width: widthCounter,
};
