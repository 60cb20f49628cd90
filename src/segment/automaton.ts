// A set of boundary rules, as the generator compiled it: code point → class, and state × class → step (see step.ts).

import { decodeRuns, type Runs, valueAt } from "../unicode/decode.ts";
import { ROW_SHIFT, TAG_MASK, TAG_SHIFT } from "./step.ts";

/** The first two planes are looked up directly. The rest are a few long runs, rarely met. */
const FLAT_SIZE = 0x20000;

export interface Automaton {
  readonly classes: Uint8Array;
  readonly classRuns: Runs;
  readonly steps: Int32Array;
  /** The column after the last class, for the end of the text. */
  readonly endClass: number;
}

export function loadAutomaton(classData: string, stepData: string): Automaton {
  const classRuns = decodeRuns(classData);
  const classes = new Uint8Array(FLAT_SIZE);
  classRuns.values.forEach((value, run) => {
    classes.fill(value, classRuns.ends[run - 1], classRuns.ends[run]);
  });

  const endClass = Math.max(...classRuns.values) + 1;
  const columns = endClass + 1;
  const stepRuns = decodeRuns(stepData);
  const steps = new Int32Array(stepRuns.ends[stepRuns.ends.length - 1]);
  const states = steps.length / columns;
  for (let index = 0, run = 0; index < steps.length; index++) {
    if (index === stepRuns.ends[run]) run++;
    const step = stepRuns.values[run];
    // Stored by column, with a state's number; used by row, with the row's start.
    steps[(index % states) * columns + Math.floor(index / states)] =
      step + (((step >> ROW_SHIFT) * endClass) << ROW_SHIFT);
  }
  return { classes, classRuns, steps, endClass };
}

export function classOf(automaton: Automaton, codePoint: number): number {
  return codePoint < FLAT_SIZE ? automaton.classes[codePoint] : valueAt(automaton.classRuns, codePoint);
}

/** The step that reading `codePoint` takes after `step`. */
export function advance(automaton: Automaton, step: number, codePoint: number): number {
  return automaton.steps[(step >> ROW_SHIFT) + classOf(automaton, codePoint)];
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
  return automaton.steps[(step >> ROW_SHIFT) + automaton.endClass];
}

export function tagOf(automaton: Automaton, codePoint: number): number {
  return (advance(automaton, 0, codePoint) >> TAG_SHIFT) & TAG_MASK;
}
