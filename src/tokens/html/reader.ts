// The tokens of a page: markup as it is, and words with their entities decoded.

import { wordKindOf } from "../../segment/words.ts";
import type { Reader } from "../pass.ts";
import type { Emit, TokenKind } from "../token.ts";
import { readWords } from "../word-reader.ts";
import { readEntities } from "./entities.ts";
import { readMarkup } from "./markup.ts";
import { PageToken } from "./page-token.ts";

export function readHtml(emit: Emit, maxPending: number): Reader {
  let index = 0;
  const found = (text: string, html: string, kind: TokenKind) => {
    emit(new PageToken(text, html, index, kind));
    index += html.length;
  };

  // Offsets in the decoded text: how much has gone to the word scanner, and how much has come back.
  let scanned = 0;
  let returned = 0;
  const entities: { start: number; end: number; html: string }[] = [];
  let used = 0;

  const restoreEntities = (word: string) => {
    const start = returned;
    returned += word.length;
    let html = "";
    let copied = start;
    for (; used < entities.length && entities[used].start < returned; used++) {
      html += word.slice(copied - start, entities[used].start - start) + entities[used].html;
      copied = entities[used].end;
    }
    if (used * 2 > entities.length) {
      entities.splice(0, used);
      used = 0;
    }
    return html + word.slice(copied - start);
  };

  const wordReader = readWords((word) => found(word, restoreEntities(word), wordKindOf(word)), maxPending);
  const textReader = readEntities((text, html) => {
    if (html !== undefined) entities.push({ start: scanned, end: scanned + text.length, html });
    scanned += text.length;
    if (text !== "") wordReader.push(text);
  }, maxPending);
  const endText = () => {
    textReader.end();
    wordReader.end();
  };
  const markupReader = readMarkup(
    textReader.push,
    (markup) => {
      endText();
      found(markup, markup, "markup");
    },
    maxPending,
  );
  return {
    push: markupReader.push,
    end() {
      markupReader.end();
      endText();
    },
  };
}
