// Tells an emoji sequence from a cluster that only starts like one.

import { advance } from "../data/automaton.ts";
import { IN_EMOJI } from "../data/step.ts";
import { graphemeAutomaton } from "./clusters.ts";

/** Whether one cluster holds an emoji sequence, as the width rule has it. */
export function holdsEmojiSequence(cluster: string): boolean {
  let step = 0;
  for (const character of cluster)
    step = advance(graphemeAutomaton(), step, character.codePointAt(0) as number);
  return (step & IN_EMOJI) !== 0;
}
