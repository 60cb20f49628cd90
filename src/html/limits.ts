// How much markup is read. Within these limits, time is linear and a heap of 512 MB is enough.

/** A browser nests only 512 deep. */
const DEEPEST = 200_000;
/** Elements, attributes and runs of text, which a cut holds in memory. */
const MOST_HELD = 1_000_000;
/** Besides these, one tag or attribute may be opened again for every two code units of the input. */
const FREE_REOPENINGS = 20_000;

export function checkDepth(depth: number): void {
  if (depth > DEEPEST) throw new RangeError(`html must nest at most ${DEEPEST} elements deep`);
}

export function checkHeld(count: number): void {
  if (count > MOST_HELD)
    throw new RangeError(
      `html that is cut must have at most ${MOST_HELD} elements, attributes and runs of text`,
    );
}

/** Formatting that was left open is opened again in each block, and all that is open in each piece. */
export function checkReopened(count: number, html: string): void {
  if (count > FREE_REOPENINGS + html.length / 2) {
    throw new RangeError(
      `html must not need more tags and attributes opened again than half its length plus ${FREE_REOPENINGS}`,
    );
  }
}
