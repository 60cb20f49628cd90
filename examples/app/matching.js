import { highlight, looseFold } from "grapheme-string";

const MATCHING = {
  fold: looseFold(),
  // While a Hindi syllable is being typed, the query ends inside a character.
  partial: true,
  // WebKit would draw an Arabic word apart at the edge of a mark.
  keepJoined: true,
};

/** The text as `highlight`'s parts, or `undefined` if nothing in it matches. */
export function matchesIn(text, query) {
  const parts = highlight(text, query, MATCHING);
  return parts.some(({ isMatch }) => isMatch) ? parts : undefined;
}
