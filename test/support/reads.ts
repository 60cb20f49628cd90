/** How many code units or code points `run` reads one by one, by either of the methods that the loops use. */
export function countReads(run) {
  const originals = ["charCodeAt", "codePointAt"].map((name) => [name, String.prototype[name]]);
  let count = 0;
  for (const [name, read] of originals) {
    String.prototype[name] = function (index) {
      count++;
      return read.call(this, index);
    };
  }
  try {
    run();
  } finally {
    for (const [name, read] of originals) String.prototype[name] = read;
  }
  return count;
}
