/** A string or bytes, cut into chunks of these lengths, and then the rest. */
export function chunksOf(input, lengths) {
  const offsets = [0];
  for (const length of lengths) offsets.push(offsets.at(-1) + length);
  return offsets.map((start, at) => input.slice(start, offsets[at + 1]));
}
