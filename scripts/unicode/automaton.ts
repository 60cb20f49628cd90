// Derives the smallest automaton that answers as a list of rules does, in the form src/data/automaton.ts loads.

import { BREAK } from "../../src/data/step.ts";
import { CODE_POINTS } from "./data.ts";
import { constant, encodeRuns } from "./encode.ts";
import { Interpreter, type State } from "./interpreter.ts";
import type { Rule } from "./rule.ts";

export interface Algorithm<T> {
  traitsOf(codePoint: number): T;
  rules: readonly Rule<T>[];
  /** Further flags for a step. `memory` is what the previous step of the same segment left, or "". */
  annotate?(traits: T, memory: string): { flags: number; memory?: string };
  /** Classes are numbered in order of rank, so that the run time can tell groups of them apart with `<`. */
  rank?(traits: T): number;
}

export interface Step {
  next: number;
  flags: number;
}

export interface Automaton {
  classOf: number[];
  /** The rank of each class. */
  ranks: number[];
  /** A row for each state, the start first; a column for each class, then one for the end of the text. */
  rows: Step[][];
}

/** Numbers the distinct items in order of first appearance. */
function distinguish<T>(items: readonly T[], keyOf: (item: T) => unknown): { ids: number[]; distinct: T[] } {
  const known = new Map<string, number>();
  const distinct: T[] = [];
  const ids = items.map((item) => {
    const key = JSON.stringify(keyOf(item));
    const id = known.get(key) ?? distinct.push(item) - 1;
    known.set(key, id);
    return id;
  });
  return { ids, distinct };
}

function explore<T>(algorithm: Algorithm<T>, alphabet: readonly T[]): Step[][] {
  const interpreter = new Interpreter(algorithm.rules, algorithm.traitsOf);
  const states: { state: State; memory: string }[] = [{ state: interpreter.start, memory: "" }];
  const known = new Map<string, number>();
  const rows: Step[][] = [];
  for (const from of states) {
    const row = alphabet.map((traits) => {
      const { state, flags } = interpreter.step(from.state, traits);
      const extra = algorithm.annotate?.(traits, flags & BREAK ? "" : from.memory);
      const to = { state, memory: extra?.memory ?? "" };
      const key = JSON.stringify(to);
      const next = known.get(key) ?? states.push(to) - 1;
      known.set(key, next);
      return { next, flags: flags | (extra?.flags ?? 0) };
    });
    rows.push([...row, { next: 0, flags: interpreter.finish(from.state) }]);
  }
  return rows;
}

/** Moore's algorithm: states stay merged until some input tells them apart. */
function mergeStates(rows: Step[][]): Step[][] {
  let groups = rows.map(() => 0);
  for (let count = 1; ; ) {
    const regroup = (row: Step[]) => row.map(({ next, flags }) => ({ next: groups[next], flags }));
    const { ids, distinct } = distinguish(rows, regroup);
    groups = ids;
    if (distinct.length === count) return distinct.map(regroup);
    count = distinct.length;
  }
}

/** Puts each state after the one most like it, so that the columns fall into long runs. The start stays first. */
function orderStates(rows: Step[][]): Step[][] {
  const distance = (a: number, b: number) =>
    rows[a].reduce(
      (sum, { next, flags }, column) =>
        sum + Number(next !== rows[b][column].next) + Number(flags !== rows[b][column].flags),
      0,
    );
  const [start, ...left] = rows.keys();
  const order = [start];
  while (left.length > 0) {
    const distances = left.map((state) => distance(order[order.length - 1], state));
    order.push(...left.splice(distances.indexOf(Math.min(...distances)), 1));
  }
  return order.map((state) => rows[state].map(({ next, flags }) => ({ next: order.indexOf(next), flags })));
}

export function deriveAutomaton<T>(algorithm: Algorithm<T>): Automaton {
  const traits = distinguish(
    Array.from({ length: CODE_POINTS }, (_, codePoint) => algorithm.traitsOf(codePoint)),
    (item) => Object.values(item as object),
  );
  const rows = orderStates(mergeStates(explore(algorithm, traits.distinct)));
  const columns = distinguish(
    traits.distinct.map((item, column) => ({ column, rank: algorithm.rank?.(item) ?? 0 })),
    ({ column, rank }) => [rank, rows.map((row) => row[column])],
  );
  // Within a rank, the classes with the most runs get the smallest numbers, which gzip best.
  const runs = columns.distinct.map(() => 0);
  traits.ids.forEach((id, codePoint) => {
    if (columns.ids[id] !== columns.ids[traits.ids[codePoint - 1]]) runs[columns.ids[id]]++;
  });
  const runsOf = ({ column }: { column: number }) => runs[columns.ids[column]];
  const classes = columns.distinct.toSorted((a, b) => a.rank - b.rank || runsOf(b) - runsOf(a));
  const classOfTraits = columns.ids.map((id) => classes.indexOf(columns.distinct[id]));
  return {
    classOf: traits.ids.map((id) => classOfTraits[id]),
    ranks: classes.map(({ rank }) => rank),
    rows: rows.map((row) => [...classes.map(({ column }) => row[column]), row[row.length - 1]]),
  };
}

export function printClasses(name: string, { classOf }: Automaton): string {
  return constant(`${name}_CLASSES`, "The class of every code point, as runs.", encodeRuns(classOf));
}

/** The two dimensions; then all the next states and all the flags, column by column, which gzips best. */
export function printSteps(name: string, { rows }: Automaton): string {
  const steps = rows[0].flatMap((_, column) => rows.map((row) => row[column]));
  const bytes = [
    rows.length,
    rows[0].length,
    ...steps.map(({ next }) => next),
    ...steps.map(({ flags }) => flags),
  ];
  const size = `${rows.length} states by ${rows[0].length - 1} classes and the end of the text`;
  return constant(`${name}_STEPS`, `The steps of ${size}.`, encodeRuns(bytes));
}
