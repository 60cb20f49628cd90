// Each piece opens again the markup that it starts inside, so a little input could ask for any amount of output.

const MOST_GROWTH = 50;

/** Refuses `written` code units of output for `read` of input, if they are too many. Call it as the output grows. */
export function checkGrowth(written: number, read: number): void {
  if (written > MOST_GROWTH * read) {
    throw new RangeError(
      `the markup that each cut repeats would make the output over ${MOST_GROWTH} times as long as the input`,
    );
  }
}
