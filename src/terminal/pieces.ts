// The writer: cuts pieces out of styled text so that each stands alone. It opens the style in force, and closes what it leaves open.

import { checkGrowth } from "../marks/growth.ts";
import { type Escape, read, type Styled, unstyled } from "./escapes.ts";
import { Style } from "./style.ts";

/**
 * What the pieces are. As `"lines"` or `"cells"`, those of one link share an `id`, by which a terminal knows them for
 * one. `"cells"` hold no escapes but styles and links.
 */
type Use = "cuts" | "lines" | "cells";

/** Pieces must be taken in order. Their offsets are in the shown text. */
export class Pieces {
  /** Whether an escape that is neither a style nor a link has been passed. */
  hasOthers = false;
  #styled: Styled;
  readonly #use: Use;
  #style = new Style();
  #next: Escape | undefined;
  /** The code units that opening links again has added. */
  #repeated = 0;

  constructor(styled: Styled, use: Use = "cuts") {
    this.#styled = styled;
    this.#use = use;
    this.#next = styled.next();
  }

  /** To try a piece without taking it. */
  copy(): Pieces {
    // Not from the text itself, whose first escape may be far in.
    const copy = new Pieces(unstyled(""), this.#use);
    copy.#styled = this.#styled;
    copy.#next = this.#next;
    copy.#style = this.#style.copy();
    return copy;
  }

  /** `marker` goes at the end, in the style of the last character, or of the next if the piece is empty. */
  take(start: number, end: number, marker = ""): string {
    const { text } = this.#styled;
    if (start >= end && !marker) return "";
    // The escapes at the two ends of the text are kept as they were written.
    let piece = start > 0 ? this.passTo(start, start, end) + this.#reopen() : "";
    piece += this.#write(start, end, end === text.length && !marker ? end : Math.max(start, end - 1));
    if (!marker) return piece + this.#style.closer();
    const styledMarker = read(marker);
    const inner = new Pieces(styledMarker);
    inner.#style = this.#style.copy();
    return piece + inner.#write(0, styledMarker.text.length, Infinity) + inner.#style.closer();
  }

  /**
   * Passes the escapes up to `offset`. Gives those from `keptFrom` on that are no style, such as "erase to the end of
   * the line". `end` is that of the piece to come.
   */
  passTo(offset: number, keptFrom = 0, end: number = offset): string {
    let kept = "";
    while (this.#next && this.#next.start <= offset) {
      const { kind, start, sequence } = this.#pass(this.#next, end);
      if ((kind === "other" || kind === "reset") && start >= keptFrom) kept += sequence;
    }
    return this.#use === "cells" ? "" : kept;
  }

  /** The escapes that are left, to follow a piece that has closed its own styles. */
  rest(): string {
    this.#style = new Style();
    const { length } = this.#styled.text;
    return this.#write(length, length, length) + this.#style.closer();
  }

  /** A style is short, but a link may have any length. */
  #reopen(): string {
    const opener = this.#style.opener();
    if (this.#style.isLinked) {
      const { sourceLength } = this.#styled;
      this.#repeated += opener.length + this.#style.closer().length;
      checkGrowth(sourceLength + this.#repeated, sourceLength);
    }
    return opener;
  }

  /** The text from `start` to `end`, with the escapes up to `last` but for the broken ones. */
  #write(start: number, end: number, last: number): string {
    const { text } = this.#styled;
    let written = "";
    let copied = start;
    while (this.#next && this.#next.start <= last) {
      const isCell = this.#use === "cells";
      const closer = isCell && this.#next.kind === "reset" ? this.#style.closer() : undefined;
      const mark = this.#pass(this.#next, end);
      if (mark.kind === "broken" || (isCell && mark.kind === "other")) continue;
      written += text.slice(copied, mark.start) + (closer ?? mark.sequence);
      copied = Math.max(copied, mark.start);
    }
    return written + text.slice(copied, end);
  }

  #pass(next: Escape, end: number): Escape {
    this.#next = this.#styled.next(next);
    const mark = this.#use !== "cuts" && next.kind === "link" && this.#linkEnd() > end ? withId(next) : next;
    this.#style.apply(mark);
    if (mark.kind === "other") this.hasOthers = true;
    return mark;
  }

  #linkEnd(): number {
    let mark = this.#next;
    while (mark && mark.kind !== "link" && mark.kind !== "reset") mark = this.#styled.next(mark);
    return mark ? mark.start : this.#styled.text.length;
  }
}

/** An `id` joins only links to one address, so the link's place is enough to keep it from the others. */
function withId(link: Escape): Escape {
  const sequence = link.sequence.replace(
    // biome-ignore lint/suspicious/noControlCharactersInRegex: a link with no address is the end of one
    /;([^;]*);(?![\x07\x1b\x9c])/,
    (whole, parameters: string) =>
      /(?:^|:)id=[^:]/.test(parameters) ? whole : `;id=gs${link.sourceEnd}${parameters && `:${parameters}`};`,
  );
  return { ...link, sequence };
}

/** The start of a text, standing alone. */
export function firstPiece(styled: Styled, end: number = styled.text.length): string {
  return new Pieces(styled).take(0, end);
}
