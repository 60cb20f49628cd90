// The properties that grapheme-string/unicode gives by name. Each has its own constants, so a bundle keeps only those it uses.

import { CODE_POINTS, eastAsianWidth, enumerated, generalCategory, script } from "../data.ts";
import { constant, encodeProperty, encodeRuns } from "../encode.ts";
import { bidiClass } from "./bidi.ts";
import { blocksTable } from "./blocks.ts";
import { BIDI_CLASSES, EAST_ASIAN_WIDTHS, GENERAL_CATEGORIES, LINE_BREAKS } from "./short-names.ts";

type Property = [name: string, valueAt: (codePoint: number) => string, shortNames?: Record<string, string>];

const PROPERTIES: Property[] = [
  ["GENERAL_CATEGORY", generalCategory, GENERAL_CATEGORIES],
  ["SCRIPT", script],
  ["EAST_ASIAN_WIDTH", eastAsianWidth, EAST_ASIAN_WIDTHS],
  ["GRAPHEME_BREAK", await enumerated("Grapheme_Cluster_Break")],
  ["WORD_BREAK", await enumerated("Word_Break")],
  ["SENTENCE_BREAK", await enumerated("Sentence_Break")],
  ["LINE_BREAK", await enumerated("Line_Break"), LINE_BREAKS],
  ["BIDI_CLASS", bidiClass, BIDI_CLASSES],
];

function declare([name, valueAt, shortNames]: Property): string[] {
  const numbers = new Map<string, number>();
  const runs = encodeRuns(
    Array.from({ length: CODE_POINTS }, (_, codePoint) => {
      const value = valueAt(codePoint);
      if (!numbers.has(value)) numbers.set(value, numbers.size);
      return numbers.get(value) as number;
    }),
  );
  const values = Array.from(numbers.keys(), (value) => {
    if (shortNames && !shortNames[value]) throw new Error(`short-names.ts lacks ${value}, of ${name}`);
    return shortNames?.[value] ?? value;
  });
  return [
    constant(`${name}_VALUES`, "The values, with spaces between.", values.join(" ")),
    constant(`${name}_RUNS`, "Which of the values each code point has, as runs.", runs),
  ];
}

/** Unicode promises that decimal digits come in runs of ten, from 0 to 9. */
function digitValuePlusOne(codePoint: number): number {
  let count = 0;
  while (generalCategory(codePoint - count) === "Decimal_Number") count++;
  return count && ((count - 1) % 10) + 1;
}

export const propertiesTable = () => [
  ...PROPERTIES.flatMap(declare),
  ...blocksTable(),
  constant(
    "DIGIT_VALUE_RUNS",
    "One more than the value of each decimal digit, as runs.",
    encodeProperty(digitValuePlusOne),
  ),
];
