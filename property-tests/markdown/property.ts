// States a property of Markdown as a test.

import test from "ava";
import fc from "fast-check";
import { parameters } from "../support/property.ts";

/** The judge takes milliseconds for a document, so these have a share of the usual runs. */
export function property(title, share, arbitraries, check) {
  test.serial(title, (t) => {
    const numRuns = Math.ceil(parameters.numRuns * share);
    t.notThrows(() => fc.assert(fc.property(...arbitraries, check), { ...parameters, numRuns }));
  });
}
