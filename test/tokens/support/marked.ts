import { tokenize } from "../../../src/tokens/index.ts";

/** The filtered text, with each lemma in brackets. */
export const marked = (text, ...filters) =>
  Array.from(tokenize(text).pipe(...filters), (token) =>
    token.isLemma ? `[${token.text}]` : token.text,
  ).join("");
