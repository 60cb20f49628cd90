// Explicit bidirectional formatting (UAX #9, section 2).

const POP_EMBEDDING = "\u202c";
const POP_ISOLATE = "\u2069";

/** What closes the embeddings, overrides and isolates that are still open at the end of `text`, innermost first. */
export function bidiClosers(text: string): string {
  const open: string[] = [];
  let isolates = 0;
  // biome-ignore lint/suspicious/noControlCharactersInRegex: these controls end a paragraph
  for (const [control] of text.matchAll(/[\u202a-\u202e\u2066-\u2069\n\r\x1c-\x1e\x85\u2029]/g)) {
    if (control === POP_ISOLATE) {
      // It also ends the embeddings opened inside its isolate.
      if (isolates > 0) {
        open.length = open.lastIndexOf(POP_ISOLATE);
        isolates--;
      }
    } else if (control === POP_EMBEDDING) {
      if (open[open.length - 1] === POP_EMBEDDING) open.pop();
    } else if (control >= "\u2066") {
      open.push(POP_ISOLATE);
      isolates++;
    } else if (control >= "\u202a") {
      open.push(POP_EMBEDDING);
    } else {
      open.length = 0;
      isolates = 0;
    }
  }
  return open.reverse().join("");
}
