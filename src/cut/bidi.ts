// Keeps bidi controls from reaching out of the part of a text that a cut leaves.

import { ClusterBoundaries } from "../cluster/cluster-boundaries.ts";
import {
  ANY_BIDI_CONTROL,
  FIRST_EMBEDDING,
  FIRST_ISOLATE,
  POP_EMBEDDING,
  POP_ISOLATE,
} from "../data/bidi-controls.ts";
import { unitAt } from "../data/utf16.ts";

/** What a text lacks, and has too much of, to stand alone. */
export interface Imbalance {
  /** What closes the embeddings, overrides and isolates that are open at its end, innermost first. */
  readonly closers: string;
  /** The offsets of the closers that close nothing in it, in rising order. They could close what stands around it. */
  readonly strays: readonly number[];
}

export const BALANCED: Imbalance = { closers: "", strays: [] };

export function hasBidiControl(text: string): boolean {
  return ANY_BIDI_CONTROL.test(text);
}

export function isBidiCloser(unit: number): boolean {
  return unit === POP_EMBEDDING || unit === POP_ISOLATE;
}

/** Of the text from `start` on. */
export function imbalanceOf(text: string, start = 0): Imbalance {
  if (!hasBidiControl(text.slice(start))) return BALANCED;
  const open: string[] = [];
  const strays: number[] = [];
  let isolates = 0;
  // biome-ignore lint/suspicious/noControlCharactersInRegex: these controls end a paragraph, and all that is open in it
  const controls = /[\u202a-\u202e\u2066-\u2069\n\r\x1c-\x1e\x85\u2029]/g;
  for (controls.lastIndex = start; controls.test(text); ) {
    const offset = controls.lastIndex - 1;
    const control = unitAt(text, offset);
    if (control === POP_ISOLATE && isolates > 0) {
      // It also ends the embeddings opened inside its isolate.
      open.length = open.lastIndexOf(text[offset]);
      isolates--;
    } else if (isBidiCloser(control)) {
      if (open[open.length - 1] === text[offset]) open.pop();
      else strays.push(offset);
    } else if (control >= FIRST_ISOLATE) {
      open.push(String.fromCharCode(POP_ISOLATE));
      isolates++;
    } else if (control >= FIRST_EMBEDDING) {
      open.push(String.fromCharCode(POP_EMBEDDING));
    } else {
      open.length = 0;
      isolates = 0;
    }
  }
  return { closers: open.reverse().join(""), strays };
}

export function bidiClosers(text: string): string {
  return imbalanceOf(text).closers;
}

/** The text from `start` on, without the code units at `strays`. */
export function withoutStrays(text: string, start: number, strays: readonly number[]): string {
  if (strays.length === 0) return String.prototype.slice.call(text, start);
  let kept = "";
  let from = start;
  for (const stray of strays) {
    kept += text.slice(from, stray);
    from = stray + 1;
  }
  return kept + text.slice(from);
}

/**
 * Where the end of a text can start, from `start` on, so that dropping its strays joins no clusters: a closer may be all
 * that parts two halves of a flag.
 */
export function pastPartingClosers(text: string, start: number): number {
  if (imbalanceOf(text, start).strays.length === 0) return start;
  const clusters = new ClusterBoundaries(text);
  let past = start;
  for (const { index, 0: run } of text.slice(start).matchAll(/[\u202c\u2069]+/g)) {
    const end = start + index + run.length;
    if (index > 0 && end < text.length && clusters.joins(start + index, text, end)) past = end;
  }
  return past;
}
