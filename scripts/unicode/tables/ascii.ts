// The ASCII for Latin letters, read from their names, since Ł, ø and many more have no decomposition.

import { VERSION } from "../data.ts";
import { constant } from "../encode.ts";
import { encodeCaseMapping } from "./case-folding.ts";

const names: Map<number, string> = (await import(`@unicode/unicode-${VERSION}/Names/index.mjs`)).default;

/** Letters whose names do not spell them. */
const SPELLINGS: Record<string, string> = {
  "SHARP S": "SS",
  THORN: "TH",
  ETH: "D",
  ENG: "N",
  KRA: "Q",
  SCHWA: "E",
  EZH: "Z",
  GAMMA: "G",
};

const LETTER_NAME = new RegExp(
  "^LATIN (SMALL|CAPITAL) (?:LETTER|LIGATURE) (?:(?:AFRICAN|BARRED|DOTLESS|LONG|OPEN|REVERSED|SCRIPT|TURNED) )?" +
    `([A-Z]|AE|OE|IJ|${Object.keys(SPELLINGS).join("|")})(?: BAR| WITH (?!SMALL).*)?$`,
);

export function asciiTable(): string[] {
  const entries = [...names].flatMap(([codePoint, name]): [number, number[]][] => {
    const [, size, letter] = LETTER_NAME.exec(name) ?? [];
    if (!letter || codePoint < 0x80) return [];
    const capitals = SPELLINGS[letter] ?? letter;
    const ascii = size === "SMALL" ? capitals.toLowerCase() : capitals;
    return [[codePoint, Array.from(ascii, (character) => character.charCodeAt(0))]];
  });
  return [
    constant(
      "LATIN_TO_ASCII",
      "The ASCII for a Latin letter, for `decodeMapping`.",
      encodeCaseMapping(entries),
    ),
  ];
}
