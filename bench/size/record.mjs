// The sizes as they were last recorded, and how far one may grow before it must be recorded again.

import { readFileSync, writeFileSync } from "node:fs";

const FILE = new URL("record.json", import.meta.url);
const PERCENT_TOO_MUCH = 3;

export const readRecord = () => JSON.parse(readFileSync(FILE, "utf8"));

export const writeRecord = (record) => writeFileSync(FILE, `${JSON.stringify(record, null, 2)}\n`);

/** A message for each of `sizes` that has outgrown its record, or has none. */
export const overRecord = (sizes, recorded = {}) =>
  Object.entries(sizes)
    .filter(([name, size]) => 100 * size >= (100 + PERCENT_TOO_MUCH) * (recorded[name] ?? 0))
    .map(
      ([name, size]) =>
        `${name} is ${size} bytes, ${PERCENT_TOO_MUCH}% or more over its record of ${recorded[name] ?? 0}. ` +
        "If users gain by that, run `npm run bench -- size --record`, and say what they gain in the commit.",
    );
