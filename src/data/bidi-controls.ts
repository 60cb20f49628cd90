// The explicit bidirectional formatting characters of UAX #9, section 2. Each is a cluster of its own.

export const FIRST_EMBEDDING = 0x202a;
export const POP_EMBEDDING = 0x202c;
export const LAST_EMBEDDING = 0x202e;
export const FIRST_ISOLATE = 0x2066;
export const POP_ISOLATE = 0x2069;

export function isBidiControl(codePoint: number): boolean {
  // One comparison rules out all the letters and emoji, below the controls and above them.
  const isNear = (codePoint - FIRST_EMBEDDING) >>> 0 <= POP_ISOLATE - FIRST_EMBEDDING;
  return isNear && (codePoint <= LAST_EMBEDDING || codePoint >= FIRST_ISOLATE);
}
