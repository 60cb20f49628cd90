// Properties of one code point. Values are spelled as in Unicode's data files.

import { isBranded, refuse } from "../arguments.ts";
import { lazyProperty } from "../data/decode.ts";
import {
  BIDI_CLASS_RUNS,
  BIDI_CLASS_VALUES,
  BLOCK_NAMES,
  BLOCK_STARTS,
  DIGIT_VALUE_RUNS,
  EAST_ASIAN_WIDTH_RUNS,
  EAST_ASIAN_WIDTH_VALUES,
  GENERAL_CATEGORY_RUNS,
  GENERAL_CATEGORY_VALUES,
  GRAPHEME_BREAK_RUNS,
  GRAPHEME_BREAK_VALUES,
  LINE_BREAK_RUNS,
  LINE_BREAK_VALUES,
  SCRIPT_RUNS,
  SCRIPT_VALUES,
  SENTENCE_BREAK_RUNS,
  SENTENCE_BREAK_VALUES,
  WORD_BREAK_RUNS,
  WORD_BREAK_VALUES,
} from "../data/properties.gen.ts";
import { countBelow } from "../data/sorted.ts";
import { unitsIn } from "../data/utf16.ts";
import type { TextLike } from "../text-like.ts";

/**
 * The values of {@link generalCategory}. The first letter is the major class: letter, mark, number, punctuation,
 * symbol, separator (Z) or other (C).
 *
 * @example
 * const marks: GeneralCategory[] = ["Mn", "Mc", "Me"];
 * marks.includes(generalCategory(0x301)); // => true
 *
 * @group Types
 */
export type GeneralCategory =
  | `L${"u" | "l" | "t" | "m" | "o"}`
  | `M${"n" | "c" | "e"}`
  | `N${"d" | "l" | "o"}`
  | `P${"c" | "d" | "s" | "e" | "i" | "f" | "o"}`
  | `S${"m" | "c" | "k" | "o"}`
  | `Z${"s" | "l" | "p"}`
  | `C${"c" | "f" | "s" | "o" | "n"}`;

/**
 * The values of {@link eastAsianWidth}: ambiguous, fullwidth, halfwidth, neutral, narrow and wide.
 *
 * @example
 * const widths: EastAsianWidth[] = Array.from("±Ａｶक!山", (character) => eastAsianWidth(character));
 * widths; // => ["A", "F", "H", "N", "Na", "W"]
 *
 * @group Types
 */
export type EastAsianWidth = "A" | "F" | "H" | "N" | "Na" | "W";

function toCodePoint(value: unknown): number {
  if (typeof value === "number") {
    if (Number.isInteger(value) && value >= 0 && value <= 0x10ffff) return value;
    refuse(RangeError, "codePoint", "a whole number from 0 to 0x10FFFF", value);
  }
  const text = isBranded(value) ? value.text : value;
  if (typeof text !== "string")
    refuse(TypeError, "codePoint", "a number, a string or a GraphemeString", value);
  const first = text.codePointAt(0);
  if (first !== undefined && unitsIn(first) === text.length) return first;
  return refuse(RangeError, "codePoint", "a text of exactly one code point", text);
}

function namedProperty<Value extends string>(runs: string, values: string): (codePoint: unknown) => Value {
  const numberOf = lazyProperty(runs);
  let names: Value[] | undefined;
  return (codePoint) => {
    names ??= values.split(" ") as Value[];
    return names[numberOf(toCodePoint(codePoint))];
  };
}

const generalCategoryOf = /* @__PURE__ */ namedProperty<GeneralCategory>(
  GENERAL_CATEGORY_RUNS,
  GENERAL_CATEGORY_VALUES,
);

/**
 * The General_Category of a code point, in two letters. An unassigned one is `"Cn"`.
 *
 * @example
 * generalCategory("é"); // => "Ll"
 * generalCategory(0x200d); // => "Cf"
 *
 * @group Properties
 */
export function generalCategory(codePoint: number | TextLike): GeneralCategory {
  return generalCategoryOf(codePoint);
}

const scriptOf = /* @__PURE__ */ namedProperty(SCRIPT_RUNS, SCRIPT_VALUES);

/**
 * The Script of a code point, by its long name. What many scripts share is `"Common"` or `"Inherited"`, and an
 * unassigned code point is `"Unknown"`.
 *
 * @example
 * Array.from("aа1", (character) => script(character)); // => ["Latin", "Cyrillic", "Common"]
 *
 * @group Properties
 */
export function script(codePoint: number | TextLike): string {
  return scriptOf(codePoint);
}

const eastAsianWidthOf = /* @__PURE__ */ namedProperty<EastAsianWidth>(
  EAST_ASIAN_WIDTH_RUNS,
  EAST_ASIAN_WIDTH_VALUES,
);

/**
 * The East_Asian_Width of a code point (UAX #11). For the columns that text takes, use `displayWidth`.
 *
 * @example
 * eastAsianWidth("山"); // => "W"
 *
 * @group Properties
 */
export function eastAsianWidth(codePoint: number | TextLike): EastAsianWidth {
  return eastAsianWidthOf(codePoint);
}

const graphemeBreakOf = /* @__PURE__ */ namedProperty(GRAPHEME_BREAK_RUNS, GRAPHEME_BREAK_VALUES);

/**
 * The Grapheme_Cluster_Break of a code point (UAX #29), by its long name.
 *
 * @example
 * graphemeBreak(0x301); // => "Extend"
 * graphemeBreak("a"); // => "Other"
 *
 * @group Properties
 */
export function graphemeBreak(codePoint: number | TextLike): string {
  return graphemeBreakOf(codePoint);
}

const wordBreakOf = /* @__PURE__ */ namedProperty(WORD_BREAK_RUNS, WORD_BREAK_VALUES);

/**
 * The Word_Break of a code point (UAX #29), by its long name.
 *
 * @example
 * wordBreak("."); // => "MidNumLet"
 *
 * @group Properties
 */
export function wordBreak(codePoint: number | TextLike): string {
  return wordBreakOf(codePoint);
}

const sentenceBreakOf = /* @__PURE__ */ namedProperty(SENTENCE_BREAK_RUNS, SENTENCE_BREAK_VALUES);

/**
 * The Sentence_Break of a code point (UAX #29), by its long name.
 *
 * @example
 * sentenceBreak("?"); // => "STerm"
 *
 * @group Properties
 */
export function sentenceBreak(codePoint: number | TextLike): string {
  return sentenceBreakOf(codePoint);
}

const lineBreakOf = /* @__PURE__ */ namedProperty(LINE_BREAK_RUNS, LINE_BREAK_VALUES);

/**
 * The Line_Break of a code point (UAX #14), by its short name, before any rule resolves it.
 *
 * @example
 * lineBreak(0xa0); // => "GL"
 * lineBreak("ก"); // => "SA"
 *
 * @group Properties
 */
export function lineBreak(codePoint: number | TextLike): string {
  return lineBreakOf(codePoint);
}

const bidiClassOf = /* @__PURE__ */ namedProperty(BIDI_CLASS_RUNS, BIDI_CLASS_VALUES);

/**
 * The Bidi_Class of a code point (UAX #9), by its short name. `"R"` and `"AL"` are the letters that run from right to
 * left. An unassigned code point has the default of its range.
 *
 * @example
 * Array.from("aאب1", (character) => bidiClass(character)); // => ["L", "R", "AL", "EN"]
 *
 * @group Properties
 */
export function bidiClass(codePoint: number | TextLike): string {
  return bidiClassOf(codePoint);
}

let blocks: { readonly starts: number[]; readonly names: string[] } | undefined;

/**
 * The Block of a code point, spelled as in Blocks.txt, or `"No_Block"`. A block is only a range: to tell what language
 * a letter may belong to, use {@link script}.
 *
 * @example
 * block("é"); // => "Latin-1 Supplement"
 * block(0x2fe0); // => "No_Block"
 *
 * @group Properties
 */
export function block(codePoint: number | TextLike): string {
  blocks ??= {
    starts: BLOCK_STARTS.split(" ").map((start) => Number.parseInt(start, 16)),
    names: BLOCK_NAMES.split(";"),
  };
  return blocks.names[countBelow(blocks.starts, toCodePoint(codePoint) + 1) - 1];
}

const digitValuePlusOne = /* @__PURE__ */ lazyProperty(DIGIT_VALUE_RUNS);

/**
 * The value of a decimal digit of any script, from 0 to 9. Anything else gives `undefined`, even `"²"` and `"五"`.
 *
 * @example
 * Array.from("7४٣²", (character) => digitValue(character)); // => [7, 4, 3, undefined]
 *
 * @group Properties
 */
export function digitValue(codePoint: number | TextLike): number | undefined {
  const value = digitValuePlusOne(toCodePoint(codePoint)) - 1;
  return value < 0 ? undefined : value;
}
