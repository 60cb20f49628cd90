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

  constructor(text: string, html: string, index: number, kind: TokenKind) {
    this.text = this.#found = text;
    this.#html = html;
    this.index = index;
    this.kind = kind;
  }

  /** The HTML that a token came from, or `undefined` if a filter made or changed it. */
  static htmlOf(token: Token): string | undefined {
    return #html in token && token.text === token.#found ? token.#html : undefined;
  }
}
