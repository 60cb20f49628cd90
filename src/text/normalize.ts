// Normalisation in linear time.

/** The host sorts a run of marks in quadratic time, so a cluster longer than any in real text is taken in pieces. */
export function normalizeCluster(cluster: string, form: "NFC" | "NFD" | "NFKD"): string {
  const LONGEST_PIECE = 256;
  if (cluster.length <= LONGEST_PIECE) return cluster.normalize(form);
  return cluster.replace(new RegExp(`[\\s\\S]{1,${LONGEST_PIECE}}`, "gu"), (piece) => piece.normalize(form));
}
