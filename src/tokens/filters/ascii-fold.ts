// Latin letters as ASCII.

import { LATIN_TO_ASCII } from "../../data/ascii.gen.ts";
import { decodeMapping } from "../../data/decode-mapping.ts";
import { isLatinOrGreek } from "../../text/fold.ts";
import type { Filter } from "../token.ts";
import { mapTokens } from "./map.ts";

const ACCENT = /[\u0300-\u036f]|[\u1ab0-\u1aff]|[\u1dc0-\u1dff]|[\ufe20-\ufe2f]/g;

let spellings: Map<number, string> | undefined;

/** The ASCII for a Latin letter, or `undefined`. */
function asciiOf(character: string): string | undefined {
  if (character < "\x80") return /[a-z]/i.test(character) ? character : undefined;
  spellings ??= decodeMapping(LATIN_TO_ASCII);
  const codePoint = character.codePointAt(0) as number;
  if (spellings.has(codePoint) || !isLatinOrGreek(codePoint)) return spellings.get(codePoint);
  // Ligatures, digraphs and fullwidth letters. The apostrophe is that of ŉ.
  const parts = character.normalize("NFKD").replace(ACCENT, "").replace("\u02bc", "'");
  return /^[a-z']+$/i.test(parts) ? parts : undefined;
}

function foldToAscii(text: string): string {
  if (!/[^ -~]/.test(text)) return text;
  const folded: string[] = [];
  let isOnLetter = false;
  for (const character of text) {
    if (isOnLetter && character.search(ACCENT) === 0) continue;
    const ascii = asciiOf(character);
    folded.push(ascii ?? (isOnLetter && character === "’" ? "'" : character));
    isOnLetter = ascii !== undefined;
  }
  return folded.join("");
}

/**
 * Writes Latin letters, and an apostrophe between them, in ASCII. Other scripts, symbols and emoji stay as they are.
 *
 * @example
 * tokenize("café Łódź Straße й").pipe(asciiFold()).join(); // => "cafe Lodz Strasse й"
 *
 * @group Filters
 */
export function asciiFold(): Filter {
  return mapTokens(foldToAscii);
}
