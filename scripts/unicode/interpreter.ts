// Applies a list of rules to text, one character at a time, slowly. automaton.ts records every answer in a table.

import assert from "node:assert/strict";
import { BREAK, HOLD, HOLDING, RELEASE } from "../../src/data/step.ts";
import {
  type AbsorbRule,
  type BoundaryRule,
  END,
  type Pattern,
  type Rule,
  START,
  type Test,
  type Token,
} from "./rule.ts";

/** Places inside patterns, as indexes into the interpreter's nodes. */
type Places = number[];

/** A rule whose `before` matched at a position, and how far its `after` has come. */
interface Candidate {
  splits: boolean;
  places: Places;
}

/** All that the rules remember of the text so far. It is plain data, so equal states have equal JSON. */
export interface State {
  /** For each rule, how far its `before` has come. */
  progress: Places[];
  /** The rules still competing for an earlier position. */
  held: Candidate[];
  canAbsorb: boolean;
}

const MATCHED = 0;

export class Interpreter<T> {
  readonly #nodes: { test?: Test<T>; next: Places }[] = [{ next: [] }];
  readonly #rules: { splits: boolean; before: Places; after: Places; seesAbsorbed: boolean }[] = [];
  readonly #absorb: AbsorbRule<T> | undefined;
  readonly #orphan: T | undefined;

  constructor(rules: readonly Rule<T>[], traitsOf: (codePoint: number) => T) {
    for (const rule of rules) {
      if ("absorbed" in rule) this.#absorb = rule;
      else this.#add(rule, this.#absorb === undefined);
    }
    if (this.#absorb?.orphan !== undefined) this.#orphan = traitsOf(this.#absorb.orphan);
  }

  get start(): State {
    const progress = this.#rules.map(({ before }) =>
      this.#close([...before, ...this.#advance(before, START)]),
    );
    return { progress, held: [], canAbsorb: false };
  }

  /** Reads one more character. The flags are those of src/data/step.ts. */
  step(state: State, token: T): { state: State; flags: number } {
    const isAbsorbable = this.#absorb?.absorbed(token) === true;
    const isAbsorbed = isAbsorbable && state.canAbsorb;
    const seen = isAbsorbable ? (this.#orphan ?? token) : token;

    const candidates: Candidate[] = [];
    const progress = this.#rules.map(({ splits, before, after, seesAbsorbed }, index) => {
      const places = state.progress[index];
      if (isAbsorbed && !seesAbsorbed) return places;
      const next = seesAbsorbed ? token : seen;
      if (places.includes(MATCHED)) candidates.push(this.#look({ splits, places: after }, next));
      return this.#close([...before, ...this.#advance(places, next)]);
    });
    if (isAbsorbed) candidates.push({ splits: false, places: [MATCHED] });

    const earlier = decide(isAbsorbed ? state.held : state.held.map((held) => this.#look(held, seen)));
    const here = decide(candidates);
    assert(
      earlier.open.length === 0 || (here.open.length === 0 && !here.splits),
      "one held position at a time",
    );
    const held = [...earlier.open, ...here.open];
    return {
      state: {
        progress,
        held,
        canAbsorb: this.#absorb?.base(token) === true,
      },
      flags:
        (earlier.splits ? RELEASE : 0) |
        (here.splits ? BREAK : 0) |
        (here.open.length > 0 ? HOLD : 0) |
        (held.length > 0 ? HOLDING : 0),
    };
  }

  /** The flags for the end of the text. */
  finish(state: State): number {
    return decide(state.held.map((held) => this.#look(held, END))).splits ? RELEASE : 0;
  }

  #add({ splits, before, after }: BoundaryRule<T>, seesAbsorbed: boolean): void {
    const enter = (pattern?: Pattern<T>) =>
      this.#close([pattern ? this.#compile(pattern, MATCHED) : MATCHED]);
    this.#rules.push({ splits, before: enter(before), after: enter(after), seesAbsorbed });
  }

  #compile(pattern: Pattern<T>, then: number): number {
    if (typeof pattern === "function") return this.#nodes.push({ test: pattern, next: [then] }) - 1;
    if ("sequence" in pattern) {
      return pattern.sequence.reduceRight((next: number, part) => this.#compile(part, next), then);
    }
    const loop = this.#nodes.push({ next: [] }) - 1;
    this.#nodes[loop].next = [then, this.#compile(pattern.many, loop)];
    return loop;
  }

  /** Adds the places that can be reached without reading a character. */
  #close(places: Places): Places {
    const reached = new Set(places);
    for (const place of reached) {
      const { test, next } = this.#nodes[place];
      if (!test) for (const other of next) reached.add(other);
    }
    return [...reached].sort((a, b) => a - b);
  }

  #advance(places: Places, token: Token<T>): Places {
    return this.#close(
      places.flatMap((place) => (this.#nodes[place].test?.(token) ? this.#nodes[place].next : [])),
    );
  }

  #look(candidate: Candidate, token: Token<T>): Candidate {
    if (candidate.places.includes(MATCHED)) return candidate;
    return { splits: candidate.splits, places: this.#advance(candidate.places, token) };
  }
}

/** The first rule that matches wins. A position stays open only while the rules that could still win disagree. */
function decide(candidates: Candidate[]): { splits: boolean; open: Candidate[] } {
  if (candidates.length === 0) return { splits: false, open: [] };
  const winner = candidates.findIndex(({ places }) => places.includes(MATCHED));
  assert(winner >= 0, "the last rule must match everywhere");
  const alive = candidates.slice(0, winner + 1).filter(({ places }) => places.length > 0);
  const { splits } = candidates[winner];
  return alive.every((other) => other.splits === splits)
    ? { splits, open: [] }
    : { splits: false, open: alive };
}
