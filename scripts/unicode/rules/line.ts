// Line break opportunities: UAX #14, section 6.

import { eastAsianWidth, enumerated, generalCategory, isPictographic } from "../data.ts";
import { absorb, eot, join, many, not, oneOf, type Rule, sequence, sot, split, where } from "../rule.ts";

export interface LineTraits {
  lineBreak: string;
  /** The general category of a quotation mark. */
  quote: string;
  isEastAsian: boolean;
  isDottedCircle: boolean;
  isUnassignedPictographic: boolean;
}

const lineBreak = await enumerated("Line_Break");

/** LB1, with the standard's default for each class that it leaves open. */
function resolve(value: string, category: string): string {
  if (value === "Complex_Context" && ["Nonspacing_Mark", "Spacing_Mark"].includes(category))
    return "Combining_Mark";
  if (["Ambiguous", "Surrogate", "Unknown", "Complex_Context"].includes(value)) return "Alphabetic";
  return value === "Conditional_Japanese_Starter" ? "Nonstarter" : value;
}

export function lineTraits(codePoint: number): LineTraits {
  const category = generalCategory(codePoint);
  const resolved = resolve(lineBreak(codePoint), category);
  return {
    lineBreak: resolved,
    quote: resolved === "Quotation" ? category : "",
    isEastAsian: ["fullwidth", "wide", "halfwidth"].includes(eastAsianWidth(codePoint)),
    isDottedCircle: codePoint === 0x25cc,
    isUnassignedPictographic: category === "Unassigned" && isPictographic(codePoint),
  };
}

const is = (value: string) => where<LineTraits>((traits) => traits.lineBreak === value);

const [BK, CR, LF, NL] = ["Mandatory_Break", "Carriage_Return", "Line_Feed", "Next_Line"].map(is);
const [SP, ZW, ZWJ, CM, WJ, GL] = ["Space", "ZWSpace", "ZWJ", "Combining_Mark", "Word_Joiner", "Glue"].map(
  is,
);
const [BA, BB, B2, CB] = ["Break_After", "Break_Before", "Break_Both", "Contingent_Break"].map(is);
const [HY, HH, NS, IN] = ["Hyphen", "Unambiguous_Hyphen", "Nonstarter", "Inseparable"].map(is);
const [OP, CL, CP] = ["Open_Punctuation", "Close_Punctuation", "Close_Parenthesis"].map(is);
const [QU, EX, SY] = ["Quotation", "Exclamation", "Break_Symbols"].map(is);
const [NU, IS, PR, PO] = ["Numeric", "Infix_Numeric", "Prefix_Numeric", "Postfix_Numeric"].map(is);
const [AL, HL, ID] = ["Alphabetic", "Hebrew_Letter", "Ideographic"].map(is);
const [EB, EM, RI] = ["E_Base", "E_Modifier", "Regional_Indicator"].map(is);
const [JL, JV, JT, H2, H3] = ["JL", "JV", "JT", "H2", "H3"].map(is);
const [AK, AP, AS, VF, VI] = ["Aksara", "Aksara_Prebase", "Aksara_Start", "Virama_Final", "Virama"].map(is);

const InitialQuote = where<LineTraits>((traits) => traits.quote === "Initial_Punctuation");
const FinalQuote = where<LineTraits>((traits) => traits.quote === "Final_Punctuation");
const EastAsian = where<LineTraits>((traits) => traits.isEastAsian);
const DottedCircle = where<LineTraits>((traits) => traits.isDottedCircle);
const UnassignedPictographic = where<LineTraits>((traits) => traits.isUnassignedPictographic);
const Hard = oneOf(BK, CR, LF, NL);
const Letter = oneOf(AL, HL);
const Hangul = oneOf(JL, JV, JT, H2, H3);
const Aksara = oneOf(AK, DottedCircle, AS);
const digits = sequence(NU, many(oneOf(SY, IS)));

const except = (test: typeof QU, excluded: typeof QU) =>
  where<LineTraits>((traits) => test(traits) && !excluded(traits));

export const lineRules: Rule<LineTraits>[] = [
  // No line may end here, but the first segment starts here.
  split("LB2", { before: sot }),
  split("LB4", { before: BK }),
  join("LB5", { before: CR, after: LF }),
  split("LB5", { before: oneOf(CR, LF, NL) }),
  join("LB6", { after: Hard }),
  join("LB7", { after: oneOf(SP, ZW) }),
  split("LB8", { before: sequence(ZW, many(SP)) }),
  join("LB8a", { before: ZWJ }),
  absorb("LB9, LB10", { base: not(Hard, SP, ZW), absorbed: oneOf(CM, ZWJ), orphan: 0x41 }),
  join("LB11", { after: WJ }),
  join("LB11", { before: WJ }),
  join("LB12", { before: GL }),
  join("LB12a", { before: not(SP, HY, HH), after: GL }),
  join("LB13", { after: oneOf(CL, CP, EX, SY) }),
  join("LB14", { before: sequence(OP, many(SP)) }),
  join("LB15a", { before: sequence(oneOf(sot, Hard, OP, QU, GL, SP, ZW), InitialQuote, many(SP)) }),
  join("LB15b", { after: sequence(FinalQuote, oneOf(SP, GL, WJ, CL, QU, CP, EX, IS, SY, Hard, ZW, eot)) }),
  split("LB15c", { before: SP, after: sequence(IS, NU) }),
  join("LB15d", { after: IS }),
  join("LB16", { before: sequence(oneOf(CL, CP), many(SP)), after: NS }),
  join("LB17", { before: sequence(B2, many(SP)), after: B2 }),
  split("LB18", { before: SP }),
  join("LB19", { after: except(QU, InitialQuote) }),
  join("LB19", { before: except(QU, FinalQuote) }),
  join("LB19a", { before: not(EastAsian), after: QU }),
  join("LB19a", { after: sequence(QU, oneOf(not(EastAsian), eot)) }),
  join("LB19a", { before: QU, after: not(EastAsian) }),
  join("LB19a", { before: sequence(oneOf(sot, not(EastAsian)), QU) }),
  split("LB20", { after: CB }),
  split("LB20", { before: CB }),
  join("LB20a", { before: sequence(oneOf(sot, Hard, SP, ZW, CB, GL), oneOf(HY, HH)), after: Letter }),
  join("LB21", { after: oneOf(BA, HH, HY, NS) }),
  join("LB21", { before: BB }),
  join("LB21a", { before: sequence(HL, oneOf(HY, HH)), after: not(HL) }),
  join("LB21b", { before: SY, after: HL }),
  join("LB22", { after: IN }),
  join("LB23", { before: Letter, after: NU }),
  join("LB23", { before: NU, after: Letter }),
  join("LB23a", { before: PR, after: oneOf(ID, EB, EM) }),
  join("LB23a", { before: oneOf(ID, EB, EM), after: PO }),
  join("LB24", { before: oneOf(PR, PO), after: Letter }),
  join("LB24", { before: Letter, after: oneOf(PR, PO) }),
  join("LB25", { before: sequence(digits, oneOf(CL, CP)), after: oneOf(PO, PR) }),
  join("LB25", { before: digits, after: oneOf(PO, PR, NU) }),
  join("LB25", { before: oneOf(PO, PR), after: sequence(OP, NU) }),
  join("LB25", { before: oneOf(PO, PR), after: sequence(OP, IS, NU) }),
  join("LB25", { before: oneOf(PO, PR, HY, IS), after: NU }),
  join("LB26", { before: JL, after: oneOf(JL, JV, H2, H3) }),
  join("LB26", { before: oneOf(JV, H2), after: oneOf(JV, JT) }),
  join("LB26", { before: oneOf(JT, H3), after: JT }),
  join("LB27", { before: Hangul, after: PO }),
  join("LB27", { before: PR, after: Hangul }),
  join("LB28", { before: Letter, after: Letter }),
  join("LB28a", { before: AP, after: Aksara }),
  join("LB28a", { before: Aksara, after: oneOf(VF, VI) }),
  join("LB28a", { before: sequence(Aksara, VI), after: oneOf(AK, DottedCircle) }),
  join("LB28a", { before: Aksara, after: sequence(Aksara, VF) }),
  join("LB29", { before: IS, after: Letter }),
  join("LB30", { before: oneOf(Letter, NU), after: except(OP, EastAsian) }),
  join("LB30", { before: except(CP, EastAsian), after: oneOf(Letter, NU) }),
  join("LB30a", { before: sequence(oneOf(sot, not(RI)), many(RI, RI), RI), after: RI }),
  join("LB30b", { before: oneOf(EB, UnassignedPictographic), after: EM }),
  split("LB31", {}),
];
