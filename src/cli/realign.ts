// Moves the ends of chunks to where a text can be divided.

import { Failure } from "./failure.ts";
import { LONGEST_LINE } from "./input.ts";

/** Takes each chunk, and then none, and gives the text that is ready. */
export type Rewriter = (chunk?: string) => string;

/** Gives the text in chunks that end where `safeEnd` says. */
export function realigner(safeEnd: (text: string) => number): Rewriter {
  let held = "";
  let undecided = 0;
  return (chunk) => {
    if (chunk === undefined) return held;
    held += chunk;
    if (held.length > LONGEST_LINE)
      throw new Failure(`a cluster or an escape is longer than ${LONGEST_LINE} code units`);
    // What was held is read again only once it has doubled, so that a huge cluster takes linear time.
    if (held.length <= 2 * undecided) return "";
    const ready = held.slice(0, safeEnd(held));
    held = held.slice(ready.length);
    undecided = held.length;
    return ready;
  };
}
