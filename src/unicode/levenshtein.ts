// Levenshtein distance by Ukkonen's diagonals: the work is the shorter length times the distance.

const UNREACHED = -(2 ** 30);

/** The fewest insertions, deletions and substitutions between two lists, or `Infinity` if that is over `max`. */
export function levenshtein(a: readonly number[], b: readonly number[], max: number): number {
  const [short, long] = a.length <= b.length ? [a, b] : [b, a];
  const goal = long.length - short.length;
  const bound = Math.min(max, long.length);
  if (goal > bound) return Infinity;

  // Diagonal d pairs short[i] with long[i + d]. Each entry is how far along `short` so many edits can get on it.
  const middle = Math.min(bound, short.length) + 1;
  let before = new Int32Array(middle + bound + 2).fill(UNREACHED);
  let reach = before.slice();
  before[middle] = -1;
  for (let edits = 0; edits <= bound; edits++) {
    // Only the diagonals from which the edits that are left can get to the goal.
    const last = Math.min(edits, goal + bound - edits);
    for (let diagonal = Math.max(-edits, goal - bound + edits); diagonal <= last; diagonal++) {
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
