// Cuts pieces out of styled text so that each stands alone: it opens the style in force, and closes what it leaves open.

import { HARD_BREAK } from "../cluster/hard-breaks.ts";
import { tabWidths } from "../measure/tabs.ts";
import type { WidthRule } from "../measure/width-rule.ts";
import { parse, replaceShown, type Styled } from "./escapes.ts";
import { Style } from "./style.ts";

/** Pieces must be taken in order. Their offsets are in the text without escapes. */
export class Pieces {
  readonly #styled: Styled;
  readonly #style = new Style();
  #passed = 0;

  constructor(styled: Styled) {
    this.#styled = styled;
  }

  /** `marker` goes at the end, in the style of the last character, or of the next if the piece is empty. */
  take(start: number, end: number, marker = ""): string {
    const { plain, escapes } = this.#styled;
    if (start >= end && marker === "") return "";
    // The escapes at the two ends of the text are kept as they were written.
    let piece = start > 0 ? this.passTo(start, start) + this.#style.opener() : "";
    let copied = start;
    const last = end === plain.length && marker === "" ? end : Math.max(start, end - 1);
    for (; this.#passed < escapes.length && escapes[this.#passed].offset <= last; this.#passed++) {
      const next = escapes[this.#passed];
      if (next.kind === "broken") continue;
      piece += plain.slice(copied, next.offset) + next.sequence;
      copied = next.offset;
      this.#style.apply(next);
    }
    piece += plain.slice(copied, end);
    if (marker === "") return piece + this.#style.closer();

    const shown = parse(marker);
    const style = this.#style.copy();
    for (const next of shown.escapes) style.apply(next);
    return piece + written(shown) + style.closer();
  }

  /** Passes the escapes up to `offset`. Gives those from `keptFrom` on that are no style, such as "erase to the end of the line". */
  passTo(offset: number, keptFrom = 0): string {
    const { escapes } = this.#styled;
    let kept = "";
    for (; this.#passed < escapes.length && escapes[this.#passed].offset <= offset; this.#passed++) {
      const next = escapes[this.#passed];
      if (next.kind === "other" && next.offset >= keptFrom) kept += next.sequence;
      this.#style.apply(next);
    }
    return kept;
  }
}

/** The text with its escapes back in place, but for the broken ones. */
function written({ plain, escapes }: Styled): string {
  let text = "";
  let copied = 0;
  for (const { offset, sequence, kind } of escapes) {
    text += plain.slice(copied, offset) + (kind === "broken" ? "" : sequence);
    copied = offset;
  }
  return text + plain.slice(copied);
}

/** The start of a text, standing alone. */
export function firstPiece(styled: Styled, end: number): string {
  return new Pieces(styled).take(0, end);
}

/** As `expandTabs`. With `byLine`, the stops are counted from the start of each line. */
export function expandStyledTabs(styled: Styled, rule: WidthRule, byLine = false): Styled {
  if (rule.tabSize === 0 || !styled.plain.includes("\t")) return styled;
  const lines = byLine ? styled.plain.split(HARD_BREAK) : [styled.plain];
  const widths = lines.flatMap((line) => tabWidths(line, rule)).values();
  return replaceShown(styled, /\t/g, () => " ".repeat(widths.next().value as number));
}

/** Where each of the `lines` of `plain` starts. */
export function lineStarts(plain: string, lines: readonly string[]): number[] {
  let next = 0;
  return lines.map(({ length }) => {
    const start = next;
    next += length + (plain.startsWith("\r\n", start + length) ? 2 : 1);
    return start;
  });
}
