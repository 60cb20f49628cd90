// Reads the strings in the generated tables. scripts/unicode/encode.ts writes them.

/** The commonest characters of minified code come first, so that gzip can give code and tables one short alphabet. */
export const DIGITS = "0etnrio(),s=.aucldfph{}mg;byx1w:v>?&<[]+-|!ETSA";
/** A number ends with one of this many first digits. The others go before it, in a base of their own. */
export const LAST_DIGITS = 35;

export function decodeNumbers(data: string): number[] {
  const numbers: number[] = [];
  let high = 0;
  for (const character of data) {
    const digit = DIGITS.indexOf(character);
    if (digit < LAST_DIGITS) numbers.push(high * LAST_DIGITS + digit);
    high = digit < LAST_DIGITS ? 0 : high * (DIGITS.length - LAST_DIGITS) + digit - LAST_DIGITS;
  }
  return numbers;
}

/** A long list of numbers in which neighbours are mostly equal. */
interface Runs {
  readonly ends: readonly number[];
  readonly values: readonly number[];
}

function decodeRuns(data: string): Runs {
  const ends = decodeNumbers(data);
  const values = ends.splice(ends.length / 2);
  for (let run = 1; run < ends.length; run++) ends[run] += ends[run - 1];
  return { ends, values };
}

function valueAt({ ends, values }: Runs, index: number): number {
  let low = 0;
  for (let high = ends.length - 1; low < high; ) {
    const middle = (low + high) >> 1;
    if (ends[middle] > index) high = middle;
    else low = middle + 1;
  }
  return values[low];
}

/** A property of code points. Its table is decoded on first use. */
export function lazyProperty(data: string): (codePoint: number) => number {
  let runs: Runs | undefined;
  return (codePoint) => {
    runs ??= decodeRuns(data);
    return valueAt(runs, codePoint);
  };
}

/** A case mapping: for each code point, its distance from the last and its length, then what it maps to. */
export function decodeMapping(data: string): Map<number, string> {
  const numbers = decodeNumbers(data);
  const mapping = new Map<number, string>();
  for (let index = 0, from = 0, shift = 0; index < numbers.length; ) {
    const header = numbers[index++];
    const zigzag = numbers[index++];
    const rest = numbers.slice(index, index + (header % 3));
    index += rest.length;
    from += Math.floor(header / 3);
    shift += (zigzag >> 1) ^ -(zigzag & 1);
    mapping.set(from, String.fromCodePoint(from + shift, ...rest));
  }
  return mapping;
}
