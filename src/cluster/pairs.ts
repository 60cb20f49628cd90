// What two neighbouring code points say about a boundary between them. Most pairs settle it, whatever came before.

import type { Automaton } from "../data/automaton.ts";
import { BREAK, ROW_SHIFT } from "../data/step.ts";
import { graphemeAutomaton } from "./clusters.ts";

/** In a closure the tables are constants to V8. Each pair of classes is tried once, after every state. */
function createJudge({ classes, steps, columns }: Automaton): typeof judgePair {
  // A verdict has a bit for each thing that can happen.
  const PARTS = 1;
  const JOINS = 2;
  const verdicts = new Uint8Array(columns * columns);
  const tryStates = (first: number, second: number) => {
    let verdict = 0;
    for (let row = 0; row < steps.length; row += columns)
      verdict |= steps[(steps[row + first] >> ROW_SHIFT) + second] & BREAK ? PARTS : JOINS;
    return verdict;
  };
  return (before, after) => {
    const pair = classes[before] * columns + classes[after];
    verdicts[pair] ||= tryStates(classes[before], classes[after]);
    return verdicts[pair] === (PARTS | JOINS) ? undefined : verdicts[pair] === PARTS;
  };
}

let judge: typeof judgePair | undefined;

/** Whether a cluster ends between two code points. `undefined` if that depends on the text before them. */
export function judgePair(before: number, after: number): boolean | undefined {
  judge ??= createJudge(graphemeAutomaton());
  return judge(before, after);
}
