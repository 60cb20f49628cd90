// Builds a text from any number of pieces.

const BATCH = 1000;

/** Joins in batches: `+=` or one array would hold tens of bytes for each piece until the end. */
export function joinEach<T>(items: Iterable<T>, toPiece: (item: T) => string): string {
  const batch: string[] = [];
  let joined = "";
  for (const item of items) if (batch.push(toPiece(item)) > BATCH) joined += batch.splice(0).join("");
  return joined + batch.join("");
}
