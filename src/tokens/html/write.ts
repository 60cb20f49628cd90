// The last step of an HTML stream: tokens go out as HTML, or as plain text.

import { escapeText, keepApart, openEndOf } from "../../html/escape.ts";
import { CDATA_END, CDATA_START } from "../../html/scanner.ts";
import type { Sink } from "../pass.ts";
import { PageToken } from "./page-token.ts";

/** What no filter touched is the HTML that it came from; all else is escaped. */
export function writeHtml(next: Sink): Sink {
  let openEnd = "";
  let isInCdata = false;
  // Where the last token ended in the input, if it was untouched.
  let followsAt = 0;
  return (token) => {
    if (!token) return next(token);
    const { index, kind, isLemma } = token;
    const original = PageToken.htmlOf(token, isInCdata);
    const isMarkup = kind === "markup" && original !== undefined;
    const isNewNeighbour = original === undefined || index !== followsAt;
    let text = original ?? escapeText(token.text);
    if (isMarkup) {
      isInCdata = original === CDATA_START;
    } else if (isInCdata) {
      // CDATA takes no entities, so what needs them, or would end it, is written between two sections.
      if (text !== token.text || (openEnd + text).includes(CDATA_END))
        text = CDATA_END + escapeText(token.text) + CDATA_START;
    } else if (isNewNeighbour) {
      // In "< b" a filter that drops the space would otherwise make a tag, and so would one that folds "<é".
      text = keepApart(openEnd, text);
    }
    followsAt = original === undefined ? -1 : index + original.length;
    openEnd = isMarkup ? "" : isInCdata ? (openEnd + text).slice(-2) : openEndOf(openEnd + text);
    next({ text, index, kind, isLemma });
  };
}

export function writePlainText(next: Sink): Sink {
  return (token) => {
    if (token?.kind !== "markup") next(token && { ...token });
  };
}
