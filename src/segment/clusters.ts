// Extended grapheme clusters, read forward. Every `start` and `end` here is a cluster boundary.

import { FIRST_CLINGING, GRAPHEME_CLASSES, GRAPHEME_STEPS } from "../unicode/grapheme.gen.ts";
import { codePointAt, unitAt, unitsIn } from "../unicode/utf16.ts";
import { type Automaton, advance, loadAutomaton } from "./automaton.ts";
import { BREAK, IN_EMOJI } from "./step.ts";

let loaded: Automaton | undefined;

export function graphemeAutomaton(): Automaton {
  loaded ??= loadAutomaton(GRAPHEME_CLASSES, GRAPHEME_STEPS);
  return loaded;
}

/** Whether every code unit is a cluster, as in nearly all Latin text. On a one-byte string V8 knows the first half for free. */
export function isPlain(text: string): boolean {
  return !/[\u0300-\uffff]/.test(text) && !text.includes("\r");
}

/** Where the cluster at `start` ends. `start` is before the end of the text. */
export function clusterEnd(text: string, start: number): number {
  const automaton = graphemeAutomaton();
  const length = text.length;
  let offset = start;
  for (let step = 0; offset < length; ) {
    const codePoint = codePointAt(text, offset, length);
    step = advance(automaton, step, codePoint);
    if (step & BREAK && offset > start) break;
    offset += unitsIn(codePoint);
  }
  return offset;
}

/** The boundary `count` clusters after `start`, or the end of the text. */
export function skipClusters(text: string, start: number, count: number): number {
  const length = text.length;
  if (count >= length - start) return length;
  const automaton = graphemeAutomaton();
  let offset = start;
  for (let step = 0, seen = 0; offset < length; ) {
    const codePoint = codePointAt(text, offset, length);
    step = advance(automaton, step, codePoint);
    seen += step & BREAK;
    if (seen > count) break;
    offset += unitsIn(codePoint);
  }
  return offset;
}

export function countClustersBetween(text: string, start: number, end: number): number {
  const automaton = graphemeAutomaton();
  const { classes } = automaton;
  let offset = start;
  // Until something clings, no step depends on the last one, and the processor can run ahead.
  while (offset < end && classes[unitAt(text, offset)] < FIRST_CLINGING) offset++;
  if (offset > start) offset--;

  let count = offset - start;
  for (let step = 0; offset < end; ) {
    const codePoint = codePointAt(text, offset, end);
    step = advance(automaton, step, codePoint);
    // Added, not tested: in Indic text a branch here cannot be predicted.
    count += step & BREAK;
    offset += unitsIn(codePoint);
  }
  return count;
}

export function countClusters(text: string): number {
  return isPlain(text) ? text.length : countClustersBetween(text, 0, text.length);
}

export function splitClusters(text: string): string[] {
  if (isPlain(text)) return text.split("");
  const automaton = graphemeAutomaton();
  const length = text.length;
  const clusters: string[] = [];
  let start = 0;
  for (let offset = 0, step = 0; offset < length; ) {
    const codePoint = codePointAt(text, offset, length);
    step = advance(automaton, step, codePoint);
    if (step & BREAK && offset > 0) {
      clusters.push(text.slice(start, offset));
      start = offset;
    }
    offset += unitsIn(codePoint);
  }
  clusters.push(text.slice(start));
  return clusters;
}

export function* iterateClusters(text: string): Generator<string, undefined, undefined> {
  for (let start = 0; start < text.length; ) {
    const end = clusterEnd(text, start);
    yield text.slice(start, end);
    start = end;
  }
}

/** Whether the last cluster of `left` would take in the start of `right`. */
export function wouldJoin(left: string, right: string): boolean {
  const joined = left + right;
  let offset = 0;
  while (offset < left.length) offset = clusterEnd(joined, offset);
  return offset > left.length;
}

/** Whether one cluster holds an emoji sequence, as the width rule has it. */
export function holdsEmojiSequence(cluster: string): boolean {
  let step = 0;
  for (const character of cluster)
    step = advance(graphemeAutomaton(), step, character.codePointAt(0) as number);
  return (step & IN_EMOJI) !== 0;
}
