// Colours and links in the input.

import { type Escape, escapeAfter, strip } from "../terminal/escapes.ts";
import { Style } from "../terminal/style.ts";
import { escapeUnsafe, forOutput } from "./escape.ts";
import type { Chunks } from "./input.ts";
import { type Rewriter, realigner } from "./realign.ts";

/** A line with no ESC is plain text, whatever C1 controls it has: U+009D would swallow the rest of it. */
export function isStyled(text: string): boolean {
  return text.includes("\x1b");
}

/** The text without its escapes. None runs past the end of its line. */
export function shownOf(text: string): string {
  return isStyled(text) ? text.replace(/[^\r\n]+/g, (line) => (isStyled(line) ? strip(line) : line)) : text;
}

/** Where an escape starts that may not be over, or else the length. */
function beforeOpenEscape(text: string): number {
  const start = text.lastIndexOf("\x1b");
  if (start < 0) return text.length;
  const last = text.slice(start);
  return /[\r\n]/.test(last) || /\P{Cc}/u.test(strip(last)) ? text.length : start;
}

/** `shownOf`, for a text that arrives in chunks. */
export function escapeStripper(): Rewriter {
  const realign = realigner(beforeOpenEscape);
  return (chunk) => shownOf(realign(chunk));
}

export async function* withoutEscapes(chunks: Chunks): AsyncGenerator<string> {
  const shown = escapeStripper();
  for await (const chunk of chunks) yield shown(chunk);
  yield shown();
}

/** Styles and links, and the two escapes that `grep` and `tput` write along with a style. */
function isHarmless({ kind, sequence }: Escape): boolean {
  // biome-ignore lint/suspicious/noControlCharactersInRegex: they are what it looks for
  return kind === "sgr" || kind === "link" || /^\x1b(?:\[0?K|\(B)$/.test(sequence);
}

/** The lines of one file, each made to stand alone, though a style in the file may run over several. */
export class StyledLines {
  readonly #style = new Style();
  readonly #isForTerminal = process.stdout.isTTY;

  /** A terminal is shown every other escape as text, before any cut, so that a limit holds for what is seen. */
  next(line: string): string {
    if (line === "") return line;
    const opener = this.#style.opener();
    const body = opener || isStyled(line) ? this.#follow(line) : forOutput(line);
    return opener + body + this.#style.closer();
  }

  /** Keeps track of the style, and leaves out what may not be written. */
  #follow(line: string): string {
    let written = "";
    let copied = 0;
    for (
      let last: Escape | undefined, mark = escapeAfter(line);
      mark;
      last = mark, mark = escapeAfter(line, mark)
    ) {
      const isKept = this.#isForTerminal ? isHarmless(mark) : mark.kind !== "broken";
      if (isKept) this.#style.apply(mark);
      if (isKept && !this.#isForTerminal) continue;
      const start = mark.start + (last?.hidden ?? 0);
      written += forOutput(line.slice(copied, start));
      copied = mark.sourceEnd;
      if (!this.#isForTerminal) continue;
      written += isKept ? mark.sequence : escapeUnsafe(line.slice(start, copied));
      // Under tmux, `tput sgr0` ends with a shift to the usual character set.
      if (isKept && line[copied] === "\x0f") copied++;
    }
    return written + forOutput(line.slice(copied));
  }
}
