// The letters whose accents a search may overlook.

import { generalCategory, script } from "../data.ts";
import { constant, encodeProperty } from "../encode.ts";

const isLatinOrGreek = (codePoint: number) =>
  generalCategory(codePoint).endsWith("_Letter") && ["Latin", "Greek"].includes(script(codePoint));

export function looseFoldTable(): string[] {
  return [
    constant("LATIN_OR_GREEK", "The letters of the Latin and Greek scripts.", encodeProperty(isLatinOrGreek)),
  ];
}
