// The tokens of a page: markup as it is, and words with their entities decoded.

import { wordKindOf } from "../../segment/words.ts";
import type { TokenReader } from "../pass.ts";
import type { Emit, TokenKind } from "../token.ts";
import { readWords } from "../word-reader.ts";
import { readLexemes } from "./lexemes.ts";
import { PageToken } from "./page-token.ts";

/** With `separatesBlocks`, a line break is added where only the edge of a block, or a `br`, parts two texts. */
export function readHtml(emit: Emit, maxPending: number, separatesBlocks: boolean): TokenReader {
  let index = 0;
  let isInCdata = false;
  let lastWord = " ";
  let owesBreak = false;
  const found = (text: string, html: string, kind: TokenKind) => {
    emit(new PageToken(text, html, index, kind, isInCdata));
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

  const wordReader = readWords((word) => {
    if (owesBreak && /\S\S/.test(lastWord.slice(-1) + word[0])) found("\n", "", "space");
    owesBreak = false;
    lastWord = word;
    found(word, restoreEntities(word), wordKindOf(word));
  }, maxPending);
  const lexemeReader = readLexemes(
    {
      onText(text, html, isCdata) {
        if (html !== text) entities.push({ start: scanned, end: scanned + text.length, html });
        scanned += text.length;
        isInCdata = isCdata;
        wordReader.push(text);
      },
      onMarkup(html, breaksLine) {
        wordReader.end();
        owesBreak ||= breaksLine && separatesBlocks;
        found(html, html, "markup");
      },
    },
    maxPending,
  );
  return {
    push: lexemeReader.push,
    end() {
      lexemeReader.end();
      wordReader.end();
    },
  };
}
