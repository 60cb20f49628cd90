// Finds and replaces lone surrogates, on hosts that lack the methods of ES2024 too.

/** The host's own check, where it has one, is several times as fast. */
export function isWellFormed(text: string): boolean {
  return (text as { isWellFormed?: () => boolean }).isWellFormed?.() ?? !/[\ud800-\udfff]/u.test(text);
}

export function toWellFormed(text: string): string {
  return isWellFormed(text) ? text : text.replace(/[\ud800-\udfff]/gu, "\ufffd");
}
