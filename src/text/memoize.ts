// Remembers what was worked out from short texts.

import { copyOf } from "../data/utf16.ts";

const LONGEST_INPUT = 64;

/** Gives what `workOut` gives, and holds at most `most` results. */
export function memoize<T>(workOut: (input: string) => T, most: number): (input: string) => T {
  const results = new Map<string, T>();
  return (input) => {
    let result = results.get(input);
    if (result !== undefined) return result;
    if (input.length > LONGEST_INPUT) return workOut(input);
    // Copied, because a slice would keep its whole text alive.
    const copy = copyOf(input);
    result = workOut(copy);
    if (results.size === most) results.clear();
    results.set(copy, result);
    return result;
  };
}
