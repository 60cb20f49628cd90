// Counts a text that arrives in chunks. Each counter does only its own work.

import { ClusterBoundaries } from "../cluster/cluster-boundaries.ts";
import { countClusters } from "../cluster/count.ts";
import { sumCodePoints } from "../measure/size.ts";
import type { Unit } from "../measure/unit.ts";
import { widthAt } from "../measure/width.ts";
import type { WidthRule } from "../measure/width-rule.ts";
import { isWordLike, words } from "../segment/words.ts";
import { escapeStripper } from "./colour.ts";
import { LONGEST_LINE } from "./input.ts";
import { type Rewriter, realigner } from "./realign.ts";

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

/** Hands `counter` what `rewrite` makes of the text. */
function through(rewrite: Rewriter, counter: Counter): Counter {
  return {
    push: (chunk) => counter.push(rewrite(chunk)),
    end() {
      counter.push(rewrite());
      return counter.end();
    },
  };
}

const beforeLastCluster = (text: string) => new ClusterBoundaries(text).before(text.length);

const byClusters = (counter: Counter) => through(realigner(beforeLastCluster), counter);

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

function widthCounter(rule: WidthRule): Counter {
  let column = 0;
  let widest = 0;
  return byClusters({
    push(text) {
      for (const part of text.split(/([\t\r\n])/)) {
        column = part === "\r" || part === "\n" ? 0 : column + widthAt(part, column, rule);
        widest = Math.max(widest, column);
      }
    },
    end: () => widest,
  });
}

export const COUNTERS: Readonly<Record<"lines" | "words" | Unit, (rule: WidthRule) => Counter>> = {
  lines: lineCounter,
  words: () => through(escapeStripper(), wordCounter()),
  graphemes: () => byClusters(summing(countClusters)),
  codePoints: () => summing((chunk) => sumCodePoints(chunk, false)),
  codeUnits: () => summing((chunk) => chunk.length),
  bytes: () => summing((chunk) => Buffer.byteLength(chunk)),
  width: (rule) => through(escapeStripper(), widthCounter(rule)),
};
