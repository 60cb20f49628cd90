/** The segments that a scanner gives for `chunks`. */
export function scan(segmenter, chunks, options) {
  const scanner = segmenter.scanner(options);
  return [...chunks.flatMap((chunk) => scanner.push(chunk)), ...scanner.end()];
}
