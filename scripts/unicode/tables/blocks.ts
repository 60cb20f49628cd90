// The blocks. There are more than a byte can number, so they are kept as a list of where each starts.

import { CODE_POINTS, enumerated } from "../data.ts";
import { constant } from "../encode.ts";

const blockOf = await enumerated("Block");

/** The names that no rule gives back. */
const IRREGULAR: Record<string, string> = {
  Cypro_Minoan: "Cypro-Minoan",
  Latin_1_Supplement: "Latin-1 Supplement",
  No_Block: "No_Block",
  Phags_Pa: "Phags-pa",
  Sutton_SignWriting: "Sutton SignWriting",
  Tulu_Tigalari: "Tulu-Tigalari",
};

/** The data package spells names as identifiers. This gives the spelling of Blocks.txt, which a test compares. */
function spell(identifier: string): string {
  return (
    IRREGULAR[identifier] ??
    identifier
      .replaceAll("_", " ")
      .replace(/ (?:And|For) /g, (word) => word.toLowerCase())
      .replace(/(?<!Extension|Linear) ([A-Z])$/, "-$1")
  );
}

export function blocksTable(): string[] {
  const starts: number[] = [];
  for (let codePoint = 0; codePoint < CODE_POINTS; codePoint++) {
    if (codePoint === 0 || blockOf(codePoint) !== blockOf(codePoint - 1)) starts.push(codePoint);
  }
  return [
    constant(
      "BLOCK_STARTS",
      "Where each block, or gap between blocks, starts: in hexadecimal, with spaces between.",
      starts.map((start) => start.toString(16)).join(" "),
    ),
    constant(
      "BLOCK_NAMES",
      "The name of each, with semicolons between.",
      starts.map((start) => spell(blockOf(start))).join(";"),
    ),
  ];
}
