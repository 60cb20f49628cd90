// htmlparser2's tokenizer. Its Parser is not used: that gives no exact offsets, and is quadratic in unclosed tags.

import { Tokenizer, type TokenizerCallbacks } from "htmlparser2";

function ignore(): void {}

export function createTokenizer(decodeEntities: boolean, callbacks: Partial<TokenizerCallbacks>): Tokenizer {
  return new Tokenizer(
    { decodeEntities },
    {
      onattribdata: ignore,
      onattribend: ignore,
      onattribentity: ignore,
      onattribname: ignore,
      oncdata: ignore,
      onclosetag: ignore,
      oncomment: ignore,
      ondeclaration: ignore,
      onend: ignore,
      onopentagend: ignore,
      onopentagname: ignore,
      onprocessinginstruction: ignore,
      onselfclosingtag: ignore,
      ontext: ignore,
      ontextentity: ignore,
      ...callbacks,
    },
  );
}

export function checkPending(pending: number, maxPending: number): void {
  if (pending > maxPending) {
    throw new RangeError(
      `more than maxPendingCodeUnits (${maxPending}) are waiting for markup or an entity to end`,
    );
  }
}
