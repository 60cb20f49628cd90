// A set of boundary rules, as the generator compiled it: code point → class, and state × class → step (see step.ts).

import { decodeNumbers } from "../unicode/decode.ts";
import { ROW_SHIFT, TAG_MASK, TAG_SHIFT } from "./step.ts";

export interface Automaton {
  /** One byte for each code point. Class 0 is never written, so most of its pages take no memory. */
  readonly classes: Uint8Array;
  readonly steps: Int32Array;
  /** One for each class, and a last one for the end of the text. */
  readonly columns: number;
}

export function loadAutomaton(classData: string, stepData: string): Automaton {
  const runs = decodeNumbers(classData);
  const classes = new Uint8Array(0x110000);
  let end = 0;
  runs.splice(runs.length / 2).forEach((value, run) => {
    end += runs[run];
    if (value) classes.fill(value, end - runs[run], end);
  });

  const stored = decodeNumbers(stepData);
  const columns = stored.pop() as number;
  const size = stored.length / 2;
  const steps = new Int32Array(size).map((_, index) => {
    // Stored by column, with a state's number; used by row, with the row's start.
    const at = ((index % columns) * size + index - (index % columns)) / columns;
    return ((stored[at] * columns) << ROW_SHIFT) | stored[size + at];
  });
  return { classes, steps, columns };
}

/**
 * The step that reading `codePoint` takes after `step`. The hot loops spell this out: V8 checks a module's function
 * anew at each call, and with the helpers for code points that doubled the cost of a step.
 */
export function advance({ classes, steps }: Automaton, step: number, codePoint: number): number {
  return steps[(step >> ROW_SHIFT) + classes[codePoint]];
}

/** An automaton that is built on first use. */
export function lazyAutomaton(classData: string, stepData: string): () => Automaton {
  let loaded: Automaton | undefined;
  return () => {
    loaded ??= loadAutomaton(classData, stepData);
    return loaded;
  };
}

/** The step for the end of the text. */
export function finish(automaton: Automaton, step: number): number {
  return automaton.steps[(step >> ROW_SHIFT) + automaton.columns - 1];
}

export function tagOf(automaton: Automaton, codePoint: number): number {
  return (advance(automaton, 0, codePoint) >> TAG_SHIFT) & TAG_MASK;
}
