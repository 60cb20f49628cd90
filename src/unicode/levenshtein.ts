// Levenshtein distance between two lists of small whole numbers. Diagonals are quick where the lists are alike, however
// long they are, and bit vectors where they are not.

type Items = readonly number[];

const UNREACHED = -(2 ** 30);

/** Ukkonen's method. `Infinity` if the distance is over `bound`, which is at least the difference in length. */
function byDiagonals(short: Items, long: Items, bound: number): number {
  const goal = long.length - short.length;
  // Diagonal d pairs short[i] with long[i + d]. Each entry is how far along `short` so many edits can get on it.
  const middle = Math.min(bound, short.length) + 1;
  let before = new Array<number>(middle + bound + 2).fill(UNREACHED);
  let reach = before.slice();
  before[middle] = -1;
  for (let edits = 0; edits <= bound; edits++) {
    // Only the diagonals from which the edits that are left can get to the goal.
    const last = Math.min(edits, goal + bound - edits);
    for (let diagonal = Math.max(0 - edits, goal - bound + edits); diagonal <= last; diagonal++) {
      const at = middle + diagonal;
      const end = Math.min(short.length, long.length - diagonal);
      let index = Math.min(end, Math.max(before[at - 1], before[at] + 1, before[at + 1] + 1));
      while (index < end && short[index] === long[index + diagonal]) index++;
      if (diagonal === goal && index === end) return edits;
      reach[at] = index;
    }
    [before, reach] = [reach, before];
  }
  return Infinity;
}

const ROWS_IN_A_STRIPE = 32;

/** For each item, a bit for each row of the current stripe that holds it. It is all zeros between calls. */
let rowsOfItem: Int32Array | undefined;

/**
 * Myers' method (Journal of the ACM 46(3), 1999). Neighbours in the table of distances differ by at most 1, so 32 cells of
 * a column are two bit vectors: where the value rises from the cell above, and where it falls. The table is filled in
 * stripes of 32 rows, each from left to right.
 */
function byBitVectors(rows: Items, columns: Items, kinds: number): number {
  if (!rowsOfItem || rowsOfItem.length < kinds) rowsOfItem = new Int32Array(2 * kinds);
  const masks = rowsOfItem;
  const width = columns.length;
  // How each cell above the stripe differs from its left neighbour: bit 0 for a rise, and bit 1 for a fall.
  const above = new Array<number>(width);
  let distance = width;
  for (let top = 0; top < rows.length; top += ROWS_IN_A_STRIPE) {
    const height = Math.min(ROWS_IN_A_STRIPE, rows.length - top);
    for (let row = 0; row < height; row++) masks[rows[top + row]] |= 1 << row;
    let rises = -1;
    let falls = 0;
    for (let column = 0; column < width; column++) {
      const carry = top === 0 ? 1 : above[column];
      const matches = masks[columns[column]];
      const seeds = matches | (carry >> 1);
      // The cells that equal the one above and to the left. The sum carries a match down a run of rises.
      const level = (((seeds & rises) + rises) ^ rises) | seeds | falls;
      const risesAcross = falls | ~(level | rises);
      const fallsAcross = rises & level;
      above[column] = (risesAcross >>> 31) | ((fallsAcross >>> 31) << 1);
      const risesAbove = (risesAcross << 1) | (carry & 1);
      const fallsAbove = (fallsAcross << 1) | (carry >> 1);
      rises = fallsAbove | ~(level | risesAbove);
      falls = risesAbove & level;
    }
    for (let row = 0; row < height; row++) {
      distance += ((rises >> row) & 1) - ((falls >> row) & 1);
      masks[rows[top + row]] = 0;
    }
  }
  return distance;
}

/** Diagonals cost about the square of their bound. They are given up after this share of the steps that bit vectors take. */
const TRIAL_SHARE = 1 / 8;

/**
 * The fewest insertions, deletions and substitutions between two lists, or `Infinity` if that is over `max`.
 * Every item is below `kinds`.
 */
export function levenshtein(a: Items, b: Items, kinds: number, max: number): number {
  const short = a.length <= b.length ? a : b;
  const long = short === a ? b : a;
  const least = long.length - short.length;
  if (least > max) return Infinity;
  if (short.length > ROWS_IN_A_STRIPE) {
    const steps = (short.length / ROWS_IN_A_STRIPE) * long.length;
    const bound = Math.min(max, Math.floor(Math.sqrt(steps * TRIAL_SHARE)));
    const found = least <= bound ? byDiagonals(short, long, bound) : Infinity;
    if (found <= bound || bound === max) return found;
  }
  const distance = byBitVectors(short, long, kinds);
  return distance <= max ? distance : Infinity;
}
