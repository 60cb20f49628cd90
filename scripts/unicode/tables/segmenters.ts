// The automata for words, sentences, line breaks and legacy clusters. Each goes in a file of its own.

import { TAG_SHIFT } from "../../../src/data/step.ts";
import * as tags from "../../../src/segment/tags.ts";
import { type Algorithm, deriveAutomaton, printClasses, printSteps } from "../automaton.ts";
import { binary, generalCategory, isPictographic, isWhiteSpace, script } from "../data.ts";
import { graphemeRules, graphemeTraits } from "../rules/grapheme.ts";
import { lineRules, lineTraits } from "../rules/line.ts";
import { sentenceRules, sentenceTraits } from "../rules/sentence.ts";
import { wordRules, wordTraits } from "../rules/word.ts";

const isIdeographic = await binary("Ideographic");

function table<T>(
  name: string,
  { traitsOf, rules }: Algorithm<T>,
  tagOf?: (traits: T, codePoint: number) => number,
): string[] {
  const automaton = deriveAutomaton<T & { tag: number }>({
    traitsOf(codePoint) {
      const traits = traitsOf(codePoint);
      return { ...traits, tag: tagOf?.(traits, codePoint) ?? 0 };
    },
    rules,
    annotate: ({ tag }) => ({ flags: tag << TAG_SHIFT }),
  });
  return [printClasses(name, automaton), printSteps(name, automaton)];
}

function wordTag({ wordBreak }: { wordBreak: string }, codePoint: number): number {
  if (wordBreak === "Extend") return 0;
  if (isWhiteSpace(codePoint)) return tags.SPACE;
  if (wordBreak === "Katakana" || (script(codePoint) === "Hiragana" && !isPictographic(codePoint))) {
    return tags.KANA;
  }
  const isLetter = wordBreak === "ALetter" || generalCategory(codePoint).endsWith("_Letter");
  if (isIdeographic(codePoint) || (isLetter && script(codePoint) === "Han")) return tags.IDEOGRAPH;
  if (isLetter) return isPictographic(codePoint) ? tags.PICTOGRAPHIC_LETTER : tags.LETTER;
  if (generalCategory(codePoint) === "Decimal_Number" || wordBreak === "Numeric") return tags.NUMBER;
  return isPictographic(codePoint) || wordBreak === "Regional_Indicator" ? tags.EMOJI : 0;
}

function sentenceTag({ sentenceBreak }: { sentenceBreak: string }): number {
  if (sentenceBreak === "Sp") return tags.SPACE;
  if (sentenceBreak === "Extend" || sentenceBreak === "Format") return tags.MARK;
  return ["Upper", "Lower", "Numeric"].includes(sentenceBreak) ? tags.CASED_OR_DIGIT : 0;
}

export const wordTable = () => table("WORD", { traitsOf: wordTraits, rules: wordRules }, wordTag);

export const sentenceTable = () =>
  table("SENTENCE", { traitsOf: sentenceTraits, rules: sentenceRules }, sentenceTag);

export const lineTable = () => table("LINE", { traitsOf: lineTraits, rules: lineRules });

const EXTENDED_ONLY = ["GB9a", "GB9b", "GB9c"];

export const legacyGraphemeTable = () =>
  table("LEGACY_GRAPHEME", {
    traitsOf: graphemeTraits,
    rules: graphemeRules.filter(({ name }) => !EXTENDED_ONLY.includes(name)),
  });
