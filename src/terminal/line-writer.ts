// Writes the planned lines of styled text.

import { toText } from "../arguments.ts";
import type { Layout, Line } from "../layout/line.ts";
import { toLayout, type WrapOptions } from "../layout/wrap.ts";
import type { Limit } from "../limit/limit.ts";
import { hasEscapes, read, type Styled } from "./escapes.ts";
import { firstPiece, Pieces } from "./pieces.ts";
import { expandStyledTabs } from "./replace.ts";

/** The planner sees the indents and the ellipsis as they are shown. */
export interface StyledLayout extends Layout {
  readonly styledIndents: readonly Styled[];
  readonly writtenEllipsis: string;
}

/** The texts among the options, which may have styles of their own. */
export function extrasOf({ indent = "", hangingIndent = "", ellipsis = "" }: WrapOptions): string[] {
  return [toText(indent, "indent"), toText(hangingIndent, "hangingIndent"), toText(ellipsis, "ellipsis")];
}

export function toStyledLayout(limit: Limit, options: WrapOptions): StyledLayout {
  const extras = extrasOf(options);
  const [indent, hanging, ellipsis] = extras.map(read);
  const layout = toLayout(
    limit,
    extras.some(hasEscapes)
      ? { ...options, indent: indent.text, hangingIndent: hanging.text, ellipsis: ellipsis.text }
      : options,
  );
  const styledIndents = [indent, hanging].map((styled) => expandStyledTabs(styled, layout.bounds.rule));
  return Object.assign(layout, { styledIndents, writtenEllipsis: extras[2] });
}

/** Lines must be written in order. */
export class LineWriter {
  /** What to plan the lines on. */
  readonly text: string;
  readonly #layout: StyledLayout;
  readonly #pieces: Pieces;
  /** What a line that holds all the text is, unless tabs have changed it. */
  readonly #source: string | undefined;
  /** The start of the last line's paragraph. */
  #paragraph = -1;
  /** How far the lines so far reach. */
  #reached = 0;

  constructor(source: string, layout: StyledLayout) {
    const original = read(source);
    const styled = expandStyledTabs(original, layout.bounds.rule, true);
    this.text = styled.text;
    this.#layout = layout;
    this.#pieces = new Pieces(styled, "lines");
    this.#source = styled === original ? source : undefined;
  }

  /** `line` is in the paragraph that starts at `at` and has `length`. */
  write(line: Line, at: number, length: number): string {
    const written = this.#writeWith(this.#pieces, line, at, length);
    this.#paragraph = at;
    this.#reached = at + line.next;
    return written;
  }

  /** What `write` would give. */
  preview(line: Line, at: number, length: number): string {
    return this.#writeWith(this.#pieces.copy(), line, at, length);
  }

  /** The escapes after the final line break, such as the one that shows the cursor again, unless text was left out. */
  rest(): string {
    const left = this.text.slice(this.#reached);
    return left !== "" && !/[^\s\x85]/.test(left) ? this.#pieces.rest() : "";
  }

  #writeWith(pieces: Pieces, line: Line, at: number, length: number): string {
    const { prefix, start, end, suffix, next, hasEllipsis } = line;
    if (this.#source !== undefined && end - start === this.text.length && prefix === "") return this.#source;
    const { styledIndents, ellipsis, writtenEllipsis } = this.#layout;
    const lead = prefix && firstPiece(styledIndents[at === this.#paragraph ? 1 : 0], prefix.length);
    // Before an ellipsis, the suffix has only bidi closers.
    const marker = hasEllipsis ? suffix.slice(0, -ellipsis.length) + writtenEllipsis : suffix;
    const content = pieces.take(at + start, at + end, marker);
    // Escapes that are no style stay with the line that they came after, though the spaces around them go.
    return lead + content + pieces.passTo(at + (next < length ? next - 1 : next));
  }
}
