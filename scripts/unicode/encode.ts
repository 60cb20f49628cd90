// Writes numbers as the printable strings that src/unicode/decode.ts reads.

import { DIGITS, LAST_DIGITS } from "../../src/unicode/decode.ts";
import { CODE_POINTS } from "./data.ts";

export function encodeNumbers(numbers: readonly number[]): string {
  return numbers.map(encodeNumber).join("");
}

function encodeNumber(number: number): string {
  if (!Number.isInteger(number) || number < 0) throw new RangeError(`cannot encode ${number}`);
  const base = DIGITS.length - LAST_DIGITS;
  let text = DIGITS[number % LAST_DIGITS];
  for (let rest = Math.floor(number / LAST_DIGITS); rest > 0; rest = Math.floor(rest / base)) {
    text = DIGITS[LAST_DIGITS + (rest % base)] + text;
  }
  return text;
}

/** All the runs' lengths, then all their values: kept apart, they gzip better. */
export function encodeRuns(values: readonly number[]): string {
  const runs: { length: number; value: number }[] = [];
  for (const value of values) {
    const last = runs.at(-1);
    if (last?.value === value) last.length++;
    else runs.push({ length: 1, value });
  }
  return encodeNumbers([...runs.map((run) => run.length), ...runs.map((run) => run.value)]);
}

export function encodeProperty(valueAt: (codePoint: number) => number | boolean): string {
  return encodeRuns(Array.from({ length: CODE_POINTS }, (_, codePoint) => Number(valueAt(codePoint))));
}

/** One `export const` of a generated file. */
export function constant(name: string, comment: string, value: string | number): string {
  const type = typeof value === "string" ? ": string" : "";
  return `/** ${comment} */\nexport const ${name}${type} = ${JSON.stringify(value)};\n`;
}
