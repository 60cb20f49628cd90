// The states that an automaton may be in after some code points, when what came before them is not known.

import { type Automaton, advance } from "../data/automaton.ts";
import { ROW_SHIFT } from "../data/step.ts";

/** Each set is worked out once and remembers where each class leads, so a long run of marks costs a look-up apiece. */
export class StateSet {
  /** One step for each of the states. */
  readonly steps: readonly number[];
  readonly #automaton: Automaton;
  readonly #known: Map<string, StateSet>;
  readonly #next: StateSet[] = [];

  constructor(automaton: Automaton, steps: readonly number[], known: Map<string, StateSet>) {
    this.steps = steps;
    this.#automaton = automaton;
    this.#known = known;
  }

  after(codePoint: number): StateSet {
    const column = this.#automaton.classes[codePoint];
    this.#next[column] ??= this.#setOf(this.steps.map((step) => advance(this.#automaton, step, codePoint)));
    return this.#next[column];
  }

  #setOf(steps: readonly number[]): StateSet {
    const distinct = [...new Map(steps.map((step) => [step >> ROW_SHIFT, step])).values()];
    const key = distinct.sort((a, b) => a - b).join();
    const set = this.#known.get(key) ?? new StateSet(this.#automaton, distinct, this.#known);
    this.#known.set(key, set);
    return set;
  }
}

const fullSets = /* @__PURE__ */ new WeakMap<Automaton, StateSet>();

export function allStates(automaton: Automaton): StateSet {
  let set = fullSets.get(automaton);
  if (!set) {
    const { steps, columns } = automaton;
    const everyState = Array.from(
      { length: steps.length / columns },
      (_, row) => (row * columns) << ROW_SHIFT,
    );
    set = new StateSet(automaton, everyState, new Map());
    fullSets.set(automaton, set);
  }
  return set;
}
