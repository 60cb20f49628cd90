// The properties that grapheme-string/unicode gives by name. Each is two constants, so a bundle keeps only those it uses.

import { CODE_POINTS, eastAsianWidth, enumerated, generalCategory, script } from "../data.ts";
import { constant, encodeRuns } from "../encode.ts";
import { EAST_ASIAN_WIDTHS, GENERAL_CATEGORIES, LINE_BREAKS } from "./short-names.ts";

type Property = [name: string, valueAt: (codePoint: number) => string, shortNames?: Record<string, string>];

const PROPERTIES: Property[] = [
  ["GENERAL_CATEGORY", generalCategory, GENERAL_CATEGORIES],
  ["SCRIPT", script],
  ["EAST_ASIAN_WIDTH", eastAsianWidth, EAST_ASIAN_WIDTHS],
  ["GRAPHEME_BREAK", await enumerated("Grapheme_Cluster_Break")],
  ["WORD_BREAK", await enumerated("Word_Break")],
  ["SENTENCE_BREAK", await enumerated("Sentence_Break")],
  ["LINE_BREAK", await enumerated("Line_Break"), LINE_BREAKS],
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

export const propertiesTable = () => PROPERTIES.flatMap(declare);
