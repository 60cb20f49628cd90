// Decodes the entities in a run of HTML text.

import type { Reader } from "../pass.ts";
import { checkPending, createTokenizer } from "./parser.ts";

const CANDIDATE = /&#?[a-z\d]+;?/gi;
const UNFINISHED = /&#?[a-z\d]*$/i;

/** Gives the text for the entity that `candidate` starts with, and the entity's length: 0 if there is none. */
function createDecoder(): (candidate: string) => [text: string, length: number] {
  let text = "";
  let length = 0;
  const tokenizer = createTokenizer(true, {
    ontextentity(codePoint, end) {
      // A number of hundreds of digits overflows to NaN.
      text += String.fromCodePoint(Number.isNaN(codePoint) ? 0xfffd : codePoint);
      length = end;
    },
  });
  return (candidate) => {
    [text, length] = ["", 0];
    tokenizer.reset();
    tokenizer.write(`${candidate} `);
    return [text, length];
  };
}

/** `onText` gets the text in pieces; for an entity, with the HTML that stood for it. It can go on after `end`. */
export function readEntities(onText: (text: string, entity?: string) => void, maxPending: number): Reader {
  const decode = createDecoder();
  // The start of what may be an entity. Held back, so that where a chunk ends makes no difference.
  let held = "";

  const release = (html: string) => {
    let copied = 0;
    for (const { 0: candidate, index } of html.includes("&") ? html.matchAll(CANDIDATE) : []) {
      const [text, length] = decode(candidate);
      if (length === 0) continue;
      onText(html.slice(copied, index));
      onText(text, candidate.slice(0, length));
      copied = index + length;
    }
    onText(html.slice(copied));
  };
  return {
    push(html) {
      const goesOn = held !== "" && !/[^a-z\d]/i.test(html);
      held += html;
      if (!goesOn) {
        const end = UNFINISHED.exec(held)?.index ?? held.length;
        release(held.slice(0, end));
        held = held.slice(end);
      }
      checkPending(held.length, maxPending);
    },
    end() {
      release(held);
      held = "";
    },
  };
}
