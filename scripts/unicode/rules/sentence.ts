// Sentence boundaries: UAX #29, section 5.1.1.

import { enumerated } from "../data.ts";
import { absorb, join, many, not, oneOf, type Rule, sequence, sot, split, where } from "../rule.ts";

export interface SentenceTraits {
  sentenceBreak: string;
}

const sentenceBreak = await enumerated("Sentence_Break");

export function sentenceTraits(codePoint: number): SentenceTraits {
  return { sentenceBreak: sentenceBreak(codePoint) };
}

const is = (value: string) => where<SentenceTraits>((traits) => traits.sentenceBreak === value);

const [CR, LF, Sep, Extend, Format, Sp] = ["CR", "LF", "Sep", "Extend", "Format", "Sp"].map(is);
const [Lower, Upper, OLetter, Numeric] = ["Lower", "Upper", "OLetter", "Numeric"].map(is);
const [ATerm, STerm, SContinue, Close] = ["ATerm", "STerm", "SContinue", "Close"].map(is);
const ParaSep = oneOf(Sep, CR, LF);
const SATerm = oneOf(STerm, ATerm);

export const sentenceRules: Rule<SentenceTraits>[] = [
  split("SB1", { before: sot }),
  join("SB3", { before: CR, after: LF }),
  split("SB4", { before: ParaSep }),
  absorb("SB5", { base: not(ParaSep), absorbed: oneOf(Extend, Format) }),
  join("SB6", { before: ATerm, after: Numeric }),
  join("SB7", { before: sequence(oneOf(Upper, Lower), ATerm), after: Upper }),
  join("SB8", {
    before: sequence(ATerm, many(Close), many(Sp)),
    after: sequence(many(not(OLetter, Upper, Lower, ParaSep, SATerm)), Lower),
  }),
  join("SB8a", { before: sequence(SATerm, many(Close), many(Sp)), after: oneOf(SContinue, SATerm) }),
  join("SB9", { before: sequence(SATerm, many(Close)), after: oneOf(Close, Sp, ParaSep) }),
  join("SB10", { before: sequence(SATerm, many(Close), many(Sp)), after: oneOf(Sp, ParaSep) }),
  // The standard's optional ParaSep at the end is SB4 over again.
  split("SB11", { before: sequence(SATerm, many(Close), many(Sp)) }),
  join("SB998", {}),
];
