// What the writer of pieces must know of the source beside its text.

import { unitAt } from "../data/utf16.ts";
import { ListNumbers } from "./lists.ts";
import { Nesting } from "./nesting.ts";
import { type Lexeme, Scanner } from "./scanner.ts";
import type { Stack } from "./stack.ts";
import { HIDDEN } from "./traits.ts";

/** These close nothing, so the elements are still open at the end of the last piece, and get their end tags there. */
const PAGE_END_TAG = /^<\/(?:body|html)\s*>$/i;

/** The start tags of what shows with no text. */
const MEDIA_TAG =
  /^<(?:audio|button|canvas|embed|hr|iframe|image|img|input|meter|object|progress|select|svg|textarea|video)[\s/>]/i;

export function hasMedia(html: string): boolean {
  const scanner = new Scanner(new Nesting(() => {}, true));
  scanner.load(html, true);
  for (let lexeme = scanner.next(); lexeme; lexeme = scanner.next()) {
    if (lexeme === "markup" && MEDIA_TAG.test(html.slice(scanner.start, scanner.end))) return true;
  }
  return false;
}

export class Survey {
  readonly lists: ListNumbers = new ListNumbers();
  /** From the start of each `br`, and of each piece of white space that shows, to its end. */
  readonly #blankEnds = new Map<number, number>();
  /** From the end of each of those, and of each end tag, to its start. */
  readonly #trailerStarts = new Map<number, number>();
  readonly #html: string;
  #end: number | undefined;

  constructor(html: string) {
    this.#html = html;
  }

  /**
   * Where the last piece stops: before a closing `</body></html>`, or a tag, comment or script that the source never
   * ends and that would swallow end tags; or else at the end of the source.
   */
  get end(): number {
    return this.#end ?? this.#html.length;
  }

  /** To be called for each lexeme, as it is read. */
  note(lexeme: Lexeme, { start, end, text, isUnended }: Scanner, stack: Stack, isBr: boolean): void {
    const html = this.#html;
    const { tag } = stack.top;
    const isMarkup = lexeme === "markup";
    const isEndTag = isMarkup && unitAt(html, start + 1) === 0x2f && unitAt(html, start) === 0x3c;
    const isBlank = isMarkup ? isBr : !(stack.inherited & HIDDEN) && text.trim() === "";
    if (isBlank) this.#blankEnds.set(start, end);
    if (isBlank || isEndTag) this.#trailerStarts.set(end, start);
    if (tag?.end === end) this.lists.note(stack, tag);
    const isPageEnd =
      isEndTag && end - start >= "</body>".length && PAGE_END_TAG.test(html.slice(start, end));
    if (isPageEnd || isUnended) this.#end ??= start;
    else if (!isBlank) this.#end = undefined;
  }

  /** `start`, moved past white space, but not past `most`. */
  skipBlanks(start: number, most: number): number {
    let position = start;
    while (position < most && this.#blankEnds.has(position))
      position = this.#blankEnds.get(position) as number;
    return Math.min(position, most);
  }

  /** `end`, moved back over white space and end tags, but not past `least`. */
  skipTrailers(end: number, least: number): number {
    let position = end;
    while (position > least && this.#trailerStarts.has(position))
      position = this.#trailerStarts.get(position) as number;
    return Math.max(position, least);
  }
}
