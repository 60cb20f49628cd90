// Binary search.

/** How many of the rising `values` are below `value`, which is also the index of the first that is not. */
export function countBelow(values: ArrayLike<number>, value: number): number {
  let low = 0;
  for (let high = values.length; low < high; ) {
    const middle = (low + high) >>> 1;
    if (values[middle] < value) low = middle + 1;
    else high = middle;
  }
  return low;
}
