// Full title-case mappings: those of UnicodeData.txt, and over them the unconditional ones of SpecialCasing.txt.

import { binary, generalCategory, mapping } from "../data.ts";
import { constant, encodeProperty } from "../encode.ts";
import { encodeCaseMapping } from "./case-folding.ts";

const isCased = await binary("Cased");
const titles = new Map([
  ...(await mapping("Simple_Case_Mapping/Titlecase")),
  ...(await mapping("Special_Casing/Titlecase")),
]);

export function titleCaseTable(): string[] {
  const changes = [...titles].filter(([from, to]) => to.length > 1 || to[0] !== from);
  return [
    constant(
      "TITLE_CASE",
      "The title case of each code point, for `decodeMapping`.",
      encodeCaseMapping(changes),
    ),
    constant(
      "CASED_OR_DIGIT",
      "Cased characters and decimal digits.",
      encodeProperty((codePoint) => isCased(codePoint) || generalCategory(codePoint) === "Decimal_Number"),
    ),
  ];
}
