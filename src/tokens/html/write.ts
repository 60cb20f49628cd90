// The last step of an HTML stream: tokens go out as HTML, or as plain text.

import type { Sink } from "../pass.ts";
import { PageToken } from "./page-token.ts";

const ENTITIES: Record<string, string> = { "&": "&amp;", "<": "&lt;", ">": "&gt;" };

/** Text that is harmless where it stood, but that other text after it could turn into a tag or an entity. */
const OPEN_END = /(?:<(?:\/[a-z]*)?|&#?[a-z\d]*)$/i;

function couldContinue(openEnd: string, html: string): boolean {
  if (openEnd === "<") return /^[a-z/!?]/i.test(html);
  return (openEnd[0] === "&" ? /^[a-z\d#;]/i : /^[a-z/>\t\n\f\r ]/i).test(html);
}

/** What no filter touched is the HTML that it came from; all else is escaped. */
export function writeHtml(next: Sink): Sink {
  let openEnd = "";
  // Where the last token ended in the input, if it was untouched.
  let followsAt = 0;
  return (token) => {
    if (!token) return next(token);
    const { index, kind, isLemma } = token;
    const original = PageToken.htmlOf(token);
    let text = original ?? token.text.replace(/[&<>]/g, (character) => ENTITIES[character]);
    // In "< b" a filter that drops the space would otherwise make a tag, and so would one that folds "<é".
    const isNewNeighbour = original === undefined || index !== followsAt;
    if (isNewNeighbour && openEnd !== "" && couldContinue(openEnd, text)) {
      text = `&#${text.charCodeAt(0)};${text.slice(1)}`;
    }
    followsAt = original === undefined ? -1 : index + original.length;
    // Three characters say which kind of open end it is.
    openEnd = kind === "markup" && original ? "" : (OPEN_END.exec(openEnd + text)?.[0].slice(0, 3) ?? "");
    next({ text, index, kind, isLemma });
  };
}

export function writePlainText(next: Sink): Sink {
  return (token) => {
    if (token?.kind !== "markup") next(token && { ...token });
  };
}
