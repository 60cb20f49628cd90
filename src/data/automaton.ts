// A set of boundary rules, as the generator compiled it: code point → class, and state × class → step (see step.ts).

import { decodeTable } from "./decode.ts";
import { ROW_SHIFT, TAG_MASK, TAG_SHIFT } from "./step.ts";

export interface Automaton {
  /** One byte for each code point. */
  readonly classes: Uint8Array;
  readonly steps: Int32Array;
  /** One for each class, and a last one for the end of the text. */
  readonly columns: number;
}

export function loadAutomaton(classData: string, stepData: string): Automaton {
  const stored = decodeTable(stepData);
  const [states, columns] = stored;
  const steps = new Int32Array(states * columns).map((_, index) => {
    // Stored by column, with a state's number; used by row, with the row's start.
    const at = 2 + (index % columns) * states + ((index / columns) | 0);
    return ((stored[at] * columns) << ROW_SHIFT) | stored[at + states * columns];
  });
  return { classes: decodeTable(classData), steps, columns };
}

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
