// Extended grapheme clusters, read forward. Every `start` and `end` here is a cluster boundary.

import { type Automaton, loadAutomaton } from "../data/automaton.ts";
import { FIRST_CLINGING, GRAPHEME_CLASSES, GRAPHEME_STEPS } from "../data/grapheme.gen.ts";
import { BREAK, ROW_SHIFT } from "../data/step.ts";

let loaded: Automaton | undefined;

/** As `lazyAutomaton`, spelled out: through its closure, cuts and wraps were a few percent slower. */
export function graphemeAutomaton(): Automaton {
  loaded ??= loadAutomaton(GRAPHEME_CLASSES, GRAPHEME_STEPS);
  return loaded;
}

const FIRST_COMBINING_MARK = 0x300;
const MAY_COMBINE = /[\u0300-\uffff]/;

/** Whether every code unit is a cluster, as in nearly all Latin text. V8 answers the RegExp without reading a one-byte string. */
export function isPlain(text: string): boolean {
  // A look at one code unit spares most text in other scripts the RegExp, and a tenth of the time of a count.
  if (text && String.prototype.charCodeAt.call(text, 0) >= FIRST_COMBINING_MARK) return false;
  return !MAY_COMBINE.test(text) && String.prototype.indexOf.call(text, "\r") < 0;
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
  const next = start + 1;
  return next < text.length && standsAlone(text, start) && standsAlone(text, next)
    ? next
    : skipClusters(text, start, 1);
}

let unitStrings: string[] | undefined;

/** The strings of one code unit that have been made so far. Whatever gives out many clusters is bound by allocation. */
export function knownUnitStrings(): string[] {
  unitStrings ??= new Array(0x10000);
  return unitStrings;
}

/** A slice that is not empty, such as a cluster. */
export function clusterBetween(text: string, start: number, end: number): string {
  if (end - start > 1) return String.prototype.substring.call(text, start, end);
  const known = knownUnitStrings();
  const unit = String.prototype.charCodeAt.call(text, start);
  known[unit] ??= String.fromCharCode(unit);
  return known[unit];
}
