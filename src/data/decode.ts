// Reads the strings in the generated tables. scripts/unicode/encode.ts writes them.

/** Common characters of minified code, in the order that gzipped best: code and tables then share one short alphabet. */
export const DIGITS = "=(toen)si>+:fl}1?-&;0|pc[hx3d<amy,ru].{2!bwSvg";
/** A number ends with one of this many first digits. The others go before it, in a base of their own. */
export const LAST_DIGITS = 32;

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

/**
 * A table that was stored as runs of equal bytes. It has a byte for each code point, but zeros are never written,
 * so most of its pages take no memory.
 */
export function decodeTable(data: string): Uint8Array {
  const table = new Uint8Array(0x110000);
  const numbers = decodeNumbers(data);
  let end = 0;
  let value = 0;
  let previous = 0;
  // Each run is its length and one bit. Most go back to the value before; the bit takes a new one from the far end.
  for (const run of numbers) {
    const start = end;
    const next = run & 1 ? (numbers.pop() as number) : previous;
    previous = value;
    value = next;
    end += (run >> 1) + 1;
    if (value) table.fill(value, start, end);
  }
  return table;
}

/** A property of code points. Its table is decoded on first use. */
export function lazyProperty(data: string): (codePoint: number) => number {
  let table: Uint8Array | undefined;
  return (codePoint) => {
    table ??= decodeTable(data);
    return table[codePoint];
  };
}
