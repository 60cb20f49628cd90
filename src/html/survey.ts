// What the writer of pieces must know of the source beside its text.

import { ListNumbers } from "./lists.ts";
import { Nesting } from "./nesting.ts";
import { Scanner } from "./scanner.ts";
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
  /**
   * Where the last piece stops: before a closing `</body></html>`, or a tag, comment or script that the source never
   * ends and that would swallow end tags; or else at the end of the source.
   */
  readonly end: number;
  /** From the start of each `br`, and of each piece of white space that shows, to its end. */
  readonly #blankEnds = new Map<number, number>();
  /** From the end of each of those, and of each end tag, to its start. */
  readonly #trailerStarts = new Map<number, number>();

  constructor(html: string) {
    let isBr = false;
    let pageEnd: number | undefined;
    const nesting = new Nesting(({ name, inherited }) => {
      isBr ||= name === "br" && !(inherited & HIDDEN);
    }, true);
    const { stack } = nesting;
    const scanner = new Scanner(nesting);
    // Told that more may follow, the scanner stops before what has not ended.
    scanner.load(html, false);
    for (let lexeme = scanner.next(); lexeme; lexeme = scanner.next()) {
      const { start, end } = scanner;
      const { tag } = stack.top;
      const isMarkup = lexeme === "markup";
      const isBlank = isMarkup ? isBr : !(stack.inherited & HIDDEN) && scanner.text.trim() === "";
      isBr = false;
      if (isBlank) this.#blankEnds.set(start, end);
      if (isBlank || (isMarkup && html.startsWith("</", start))) this.#trailerStarts.set(end, start);
      if (tag?.end === end) this.lists.note(stack, tag);
      if (isMarkup && PAGE_END_TAG.test(html.slice(start, end))) pageEnd ??= start;
      else if (!isBlank) pageEnd = undefined;
    }
    this.end = pageEnd ?? scanner.end;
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
