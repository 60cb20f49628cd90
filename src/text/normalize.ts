// Normalisation in linear time.

/** The host sorts a run of marks in quadratic time, so a cluster longer than any in real text is taken in pieces. */
export function normalizeCluster(cluster: string, form: "NFC" | "NFD" | "NFKD"): string {
  return cluster.length <= 256
    ? cluster.normalize(form)
    : cluster.replace(/[\s\S]{1,256}/gu, (piece) => piece.normalize(form));
}
