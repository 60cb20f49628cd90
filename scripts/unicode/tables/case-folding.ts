// Full case folding: the common (C) and full (F) mappings of CaseFolding.txt.

import { mapping } from "../data.ts";
import { constant, encodeNumbers } from "../encode.ts";

const folds = [...(await mapping("Case_Folding/C")), ...(await mapping("Case_Folding/F"))];

/** Signed distances as whole numbers: 0, -1, 1, -2, ... */
const zigzag = (distance: number) => (distance < 0 ? -2 * distance - 1 : 2 * distance);

/** Neighbours mostly move by the same distance, so this is long runs of the same few numbers. */
export function encodeCaseMapping(entries: Iterable<[number, number[]]>): string {
  let [lastFrom, lastShift] = [0, 0];
  const numbers = [...entries]
    .sort(([a], [b]) => a - b)
    .flatMap(([from, [first, ...rest]]) => {
      const record = [(from - lastFrom) * 3 + rest.length, zigzag(first - from - lastShift), ...rest];
      [lastFrom, lastShift] = [from, first - from];
      return record;
    });
  return encodeNumbers(numbers);
}

export function caseFoldingTable(): string[] {
  return [
    constant("CASE_FOLDING", "What each code point folds to, for `decodeMapping`.", encodeCaseMapping(folds)),
  ];
}
