// Extended grapheme clusters, read forward. Every `start` and `end` here is a cluster boundary.

import { type Automaton, advance, loadAutomaton } from "../data/automaton.ts";
import { FIRST_CLINGING, GRAPHEME_CLASSES, GRAPHEME_STEPS } from "../data/grapheme.gen.ts";
import { BREAK, IN_EMOJI, ROW_SHIFT } from "../data/step.ts";

let loaded: Automaton | undefined;

/** As `lazyAutomaton`, spelled out: through its closure, cuts and wraps were a few percent slower. */
export function graphemeAutomaton(): Automaton {
  loaded ??= loadAutomaton(GRAPHEME_CLASSES, GRAPHEME_STEPS);
  return loaded;
}

/** Whether every code unit is a cluster, as in nearly all Latin text. On a one-byte string V8 knows the first half for free. */
export function isPlain(text: string): boolean {
  const FIRST_COMBINING_MARK = 0x300;
  // A look at one code unit spares most text in other scripts the RegExp, and a tenth of the time of a count.
  if (text && String.prototype.charCodeAt.call(text, 0) >= FIRST_COMBINING_MARK) return false;
  return !/[\u0300-\uffff]/.test(text) && !text.includes("\r");
}

/** Whether the code unit at `offset` is a character that never joins another such. */
export function standsAlone(text: string, offset: number): boolean {
  return graphemeAutomaton().classes[String.prototype.charCodeAt.call(text, offset)] < FIRST_CLINGING;
}

/** The boundary `count` clusters after `start`, or the end of the text. */
export function skipClusters(text: string, start: number, count: number): number {
  const length = text.length;
  if (count >= length - start) return length;
  const { classes, steps } = graphemeAutomaton();
  let offset = start;
  for (let step = 0, seen = 0; offset < length; ) {
    const codePoint = String.prototype.codePointAt.call(text, offset) as number;
    step = steps[(step >> ROW_SHIFT) + classes[codePoint]];
    seen += step & BREAK;
    if (seen > count) break;
    offset += codePoint > 0xffff ? 2 : 1;
  }
  return offset;
}

/** Where the cluster at `start` ends. */
export function clusterEnd(text: string, start: number): number {
  return skipClusters(text, start, 1);
}

/** In a closure the tables are constants to V8, which makes each step a fifth faster. */
function createCounter({ classes, steps }: Automaton): typeof countClustersBetween {
  return (text, start, end) => {
    let offset = start;
    // Until something clings, no step waits for the last one: this runs at nearly the speed of a bare loop.
    while (offset < end && classes[String.prototype.charCodeAt.call(text, offset)] < FIRST_CLINGING) offset++;
    if (offset > start) offset--;

    let count = offset - start;
    for (let step = 0; offset < end; ) {
      const codePoint = String.prototype.codePointAt.call(text, offset) as number;
      step = steps[(step >> ROW_SHIFT) + classes[codePoint]];
      // Added, not tested: in Indic text a branch here cannot be predicted.
      count += step & BREAK;
      offset += codePoint > 0xffff ? 2 : 1;
    }
    return count;
  };
}

let counter: typeof countClustersBetween | undefined;

export function countClustersBetween(text: string, start: number, end: number): number {
  counter ??= createCounter(graphemeAutomaton());
  return counter(text, start, end);
}

export function countClusters(text: string): number {
  return isPlain(text) ? text.length : countClustersBetween(text, 0, text.length);
}

/** Splitting is bound by allocation, so each string of one code unit is made only once. */
let unitStrings: string[] | undefined;

export function splitClusters(text: string): string[] {
  if (isPlain(text)) return text.split("");
  const { classes, steps } = graphemeAutomaton();
  unitStrings ??= new Array(0x10000);
  const known = unitStrings;
  const length = text.length;
  // Sized first, then cut down, which is cheaper than growing.
  const clusters = new Array<string>(length);
  let count = 0;
  for (let offset = 0, start = 0, step = 0, last = 0; start < length; ) {
    // A control after the end closes the last cluster.
    const codePoint = offset < length ? (String.prototype.codePointAt.call(text, offset) as number) : 0;
    step = steps[(step >> ROW_SHIFT) + classes[codePoint]];
    if (step & BREAK && offset > 0) {
      if (offset - start > 1) {
        clusters[count++] = String.prototype.substring.call(text, start, offset);
      } else {
        known[last] ??= text[start];
        clusters[count++] = known[last];
      }
      start = offset;
    }
    last = codePoint;
    offset += codePoint > 0xffff ? 2 : 1;
  }
  clusters.length = count;
  return clusters;
}

export function* iterateClusters(text: string): Generator<string, undefined, undefined> {
  for (let start = 0; start < text.length; ) {
    const end = clusterEnd(text, start);
    yield text.slice(start, end);
    start = end;
  }
}

/** Whether one cluster holds an emoji sequence, as the width rule has it. */
export function holdsEmojiSequence(cluster: string): boolean {
  let step = 0;
  for (const character of cluster)
    step = advance(graphemeAutomaton(), step, character.codePointAt(0) as number);
  return (step & IN_EMOJI) !== 0;
}
