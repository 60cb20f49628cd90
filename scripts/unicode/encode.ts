// Writes numbers as the printable strings that src/data/decode.ts reads.

import { DIGITS, LAST_DIGITS } from "../../src/data/decode.ts";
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

/** Bytes, as `decodeTable` reads them. Lengths and values are kept apart, because they gzip better so. */
export function encodeRuns(bytes: readonly number[]): string {
  const runs: { length: number; value: number }[] = [];
  for (const value of bytes) {
    if (value > 0xff) throw new RangeError(`${value} is not a byte`);
    const last = runs.at(-1);
    if (last?.value === value) last.length++;
    else runs.push({ length: 1, value });
  }
  const isNew = ({ value }: { value: number }, index: number) => value !== (runs[index - 2]?.value ?? 0);
  const lengths = runs.map((run, index) => 2 * (run.length - 1) + Number(isNew(run, index)));
  const values = runs.filter(isNew).map(({ value }) => value);
  return encodeNumbers([...lengths, ...values.reverse()]);
}

export function encodeProperty(valueAt: (codePoint: number) => number | boolean): string {
  return encodeRuns(Array.from({ length: CODE_POINTS }, (_, codePoint) => Number(valueAt(codePoint))));
}

/** One `export const` of a generated file. */
export function constant(name: string, comment: string, value: string | number): string {
  const type = typeof value === "string" ? ": string" : "";
  const line = `export const ${name}${type} = ${JSON.stringify(value)};`;
  // Laid out as Biome would, which checks these files too.
  return `/** ${comment} */\n${line.length > 110 ? line.replace(" = ", " =\n  ") : line}\n`;
}
