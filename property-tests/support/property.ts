// States a property as a test. A failure prints its seed and the smallest counterexample.
// SEED picks other inputs (`random` for new ones each time), and RUNS how many.

import test from "ava";
import fc from "fast-check";

const { SEED = "18", RUNS = "1000" } = process.env;

export const parameters = {
  numRuns: Number(RUNS),
  includeErrorInReport: true,
  ...(SEED === "random" ? {} : { seed: Number(SEED) }),
};

/** `check` throws, through `node:assert`, for inputs on which the property does not hold. */
export function property(title, arbitraries, check) {
  test.serial(title, async (t) => {
    const holds = fc.asyncProperty(...arbitraries, async (...values) => {
      await check(...values);
    });
    await t.notThrowsAsync(fc.assert(holds, parameters));
  });
}
