// Runs the scanner of HTML over input that arrives in chunks.

import { Nesting } from "../../html/nesting.ts";
import { Scanner } from "../../html/scanner.ts";
import { OPAQUE, RAW } from "../../html/traits.ts";
import type { TokenReader } from "../pass.ts";

export interface LexemeListener {
  /** Text in any pieces. `html` is what stood for it, which differs for an entity. */
  onText(text: string, html: string, isInCdata: boolean): void;
  /** A whole tag, comment or opaque element. */
  onMarkup(html: string, breaksLine: boolean): void;
}

/** Elements open beyond so many are let go, so that an endless page of unclosed tags fills no memory. */
const MOST_OPEN = 10_000;
/** Markup that has not ended is read again from its start, but in all at most so many times the input. */
const MOST_REREADING = 16;

export function readLexemes({ onText, onMarkup }: LexemeListener, maxPending: number): TokenReader {
  let breaksLine = false;
  const nesting = new Nesting(() => {
    breaksLine = true;
  }, false);
  const { stack } = nesting;
  const scanner = new Scanner(nesting);
  let unread = "";
  let markup = "";
  let allowance = 0;
  /** Matches input that could end what is unread. */
  let ending = /(?:)/;

  const checkPending = (pending: number) => {
    if (pending > maxPending) {
      throw new RangeError(
        `more than maxPendingCodeUnits (${maxPending}) are waiting for markup or an entity to end`,
      );
    }
  };
  const releaseMarkup = () => {
    checkPending(markup.length);
    if (markup !== "") onMarkup(markup, breaksLine);
    markup = "";
    breaksLine = false;
  };
  const scan = (isWhole: boolean) => {
    scanner.load(unread, isWhole);
    for (let lexeme = scanner.next(); lexeme; lexeme = scanner.next()) {
      const html = unread.slice(scanner.start, scanner.end);
      const isOpaque = stack.top.inherited & OPAQUE;
      if (lexeme === "markup" || isOpaque) markup += html;
      else onText(scanner.text, html, scanner.isInCdata);
      if (!isOpaque && lexeme === "markup") releaseMarkup();
      if (stack.top.depth > MOST_OPEN && !isOpaque && !(stack.top.traits & RAW)) stack.close(MOST_OPEN / 2);
    }
    unread = unread.slice(scanner.end);
    allowance -= unread.length;
    ending = unread.length < MOST_REREADING ? /(?:)/ : unread[0] === "&" ? /[^\da-f]/i : />/;
  };

  return {
    push(html) {
      unread += html;
      allowance += MOST_REREADING * html.length;
      if ((ending.test(html) && allowance >= 0) || markup.length + unread.length > maxPending) scan(false);
      checkPending(markup.length + unread.length);
    },
    end() {
      scan(true);
      releaseMarkup();
    },
  };
}
