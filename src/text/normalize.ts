// Normalisation in linear time.

const LONGEST_PIECE = 256;

/** The host sorts a run of marks in quadratic time, so a cluster longer than any in real text is taken in pieces. */
export function normalizeCluster(cluster: string, form: "NFC" | "NFD" | "NFKD"): string {
  if (cluster.length <= LONGEST_PIECE) return cluster.normalize(form);
  return cluster.replace(new RegExp(`[\\s\\S]{1,${LONGEST_PIECE}}`, "gu"), (piece) => piece.normalize(form));
}
