// A token as it was found in a page.

import type { Token, TokenKind } from "../token.ts";

/** Its HTML is private, so a filter can neither forge it nor carry it over to a changed copy. */
export class PageToken implements Token {
  text: string;
  index: number;
  kind: TokenKind;
  isLemma = false;
  readonly #found: string;
  readonly #html: string;
  readonly #isInCdata: boolean | undefined;

  constructor(text: string, html: string, index: number, kind: TokenKind, isInCdata: boolean) {
    this.text = this.#found = text;
    this.#html = html;
    this.#isInCdata = kind === "markup" ? undefined : isInCdata;
    this.index = index;
    this.kind = kind;
  }

  /** The HTML that a token came from, or `undefined` if a filter made or changed it, or it is text that lost its CDATA section. */
  static htmlOf(token: Token, isInCdata: boolean): string | undefined {
    if (!(#html in token) || token.text !== token.#found) return undefined;
    return token.#isInCdata === undefined || token.#isInCdata === isInCdata ? token.#html : undefined;
  }
}
