// Word boundaries: UAX #29, section 4.1.1.

import { enumerated, isPictographic } from "../data.ts";
import { absorb, join, many, not, oneOf, type Rule, sequence, sot, split, where } from "../rule.ts";

export interface WordTraits {
  wordBreak: string;
  isPictographic: boolean;
}

const wordBreak = await enumerated("Word_Break");

export function wordTraits(codePoint: number): WordTraits {
  return { wordBreak: wordBreak(codePoint), isPictographic: isPictographic(codePoint) };
}

const is = (value: string) => where<WordTraits>((traits) => traits.wordBreak === value);

const [CR, LF, Newline, Extend, Format, ZWJ] = ["CR", "LF", "Newline", "Extend", "Format", "ZWJ"].map(is);
const [ALetter, Hebrew, Katakana, Numeric] = ["ALetter", "Hebrew_Letter", "Katakana", "Numeric"].map(is);
const [MidLetter, MidNum, MidNumLet, ExtendNumLet] = ["MidLetter", "MidNum", "MidNumLet", "ExtendNumLet"].map(
  is,
);
const [SingleQuote, DoubleQuote, WSegSpace, RI] = [
  "Single_Quote",
  "Double_Quote",
  "WSegSpace",
  "Regional_Indicator",
].map(is);
const Pictographic = where<WordTraits>((traits) => traits.isPictographic);
const AHLetter = oneOf(ALetter, Hebrew);
const MidNumLetQ = oneOf(MidNumLet, SingleQuote);

export const wordRules: Rule<WordTraits>[] = [
  split("WB1", { before: sot }),
  join("WB3", { before: CR, after: LF }),
  split("WB3a", { before: oneOf(Newline, CR, LF) }),
  split("WB3b", { after: oneOf(Newline, CR, LF) }),
  join("WB3c", { before: ZWJ, after: Pictographic }),
  join("WB3d", { before: WSegSpace, after: WSegSpace }),
  absorb("WB4", { base: not(Newline, CR, LF), absorbed: oneOf(Extend, Format, ZWJ) }),
  join("WB5", { before: AHLetter, after: AHLetter }),
  join("WB6", { before: AHLetter, after: sequence(oneOf(MidLetter, MidNumLetQ), AHLetter) }),
  join("WB7", { before: sequence(AHLetter, oneOf(MidLetter, MidNumLetQ)), after: AHLetter }),
  join("WB7a", { before: Hebrew, after: SingleQuote }),
  join("WB7b", { before: Hebrew, after: sequence(DoubleQuote, Hebrew) }),
  join("WB7c", { before: sequence(Hebrew, DoubleQuote), after: Hebrew }),
  join("WB8", { before: Numeric, after: Numeric }),
  join("WB9", { before: AHLetter, after: Numeric }),
  join("WB10", { before: Numeric, after: AHLetter }),
  join("WB11", { before: sequence(Numeric, oneOf(MidNum, MidNumLetQ)), after: Numeric }),
  join("WB12", { before: Numeric, after: sequence(oneOf(MidNum, MidNumLetQ), Numeric) }),
  join("WB13", { before: Katakana, after: Katakana }),
  join("WB13a", { before: oneOf(AHLetter, Numeric, Katakana, ExtendNumLet), after: ExtendNumLet }),
  join("WB13b", { before: ExtendNumLet, after: oneOf(AHLetter, Numeric, Katakana) }),
  join("WB15", { before: sequence(sot, many(RI, RI), RI), after: RI }),
  join("WB16", { before: sequence(not(RI), many(RI, RI), RI), after: RI }),
  split("WB999", {}),
];
