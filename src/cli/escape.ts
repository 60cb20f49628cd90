// Shows the characters that would otherwise drive a terminal.

/** Controls, line separators and the controls of bidirectional text. */
const UNSAFE = /[\p{Cc}\u2028\u2029\u061c\u200e\u200f\u202a-\u202e\u2066-\u2069]/gu;

/** Most segments have nothing to escape, and a test takes a fraction of the time of a replacement. */
const NEEDS_ESCAPE = new RegExp(`\\\\|${UNSAFE.source}`, "u");

const SHORT_ESCAPES: Record<string, string> = { "\n": "\\n", "\r": "\\r", "\t": "\\t" };

export function hex(codePoint: number): string {
  return codePoint.toString(16).toUpperCase().padStart(4, "0");
}

/** As JSON and JavaScript would write it. */
export function escapeCharacter(character: string): string {
  const codePoint = character.codePointAt(0) as number;
  return SHORT_ESCAPES[character] ?? (codePoint > 0xffff ? `\\u{${hex(codePoint)}}` : `\\u${hex(codePoint)}`);
}

export function escapeUnsafe(text: string): string {
  return NEEDS_ESCAPE.test(text) ? text.replace(UNSAFE, escapeCharacter) : text;
}

/** One line for any text, from which the text can be got back. */
export function escapeLine(text: string): string {
  return `${NEEDS_ESCAPE.test(text) ? escapeUnsafe(text.replaceAll("\\", "\\\\")) : text}\n`;
}

export function jsonLine(record: object): string {
  return `${escapeUnsafe(JSON.stringify(record))}\n`;
}

/** Running text is escaped only for a terminal; a pipe or a file gets it as it is. */
export function forOutput(text: string): string {
  if (!process.stdout.isTTY) return text;
  return text.replace(UNSAFE, (character) =>
    "\t\n".includes(character) ? character : escapeCharacter(character),
  );
}
