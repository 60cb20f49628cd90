// Grapheme cluster boundaries: UAX #29, section 3.1.1.

import { enumerated, isPictographic } from "../data.ts";
import { join, many, not, oneOf, type Rule, sequence, sot, split, where } from "../rule.ts";

export interface GraphemeTraits {
  graphemeBreak: string;
  conjunctBreak: string;
  isPictographic: boolean;
}

const graphemeBreak = await enumerated("Grapheme_Cluster_Break");
const conjunctBreak = await enumerated("Indic_Conjunct_Break");

export function graphemeTraits(codePoint: number): GraphemeTraits {
  return {
    graphemeBreak: graphemeBreak(codePoint),
    conjunctBreak: conjunctBreak(codePoint),
    isPictographic: isPictographic(codePoint),
  };
}

const is = (value: string) => where<GraphemeTraits>((traits) => traits.graphemeBreak === value);
const inConjunct = (value: string) => where<GraphemeTraits>((traits) => traits.conjunctBreak === value);

const [CR, LF, Control, Extend, ZWJ] = ["CR", "LF", "Control", "Extend", "ZWJ"].map(is);
const [Prepend, SpacingMark, RI] = ["Prepend", "SpacingMark", "Regional_Indicator"].map(is);
const [L, V, T, LV, LVT] = ["L", "V", "T", "LV", "LVT"].map(is);
const [Linker, ConjunctExtend, Consonant] = ["Linker", "Extend", "Consonant"].map(inConjunct);
const Pictographic = where<GraphemeTraits>((traits) => traits.isPictographic);

export const graphemeRules: Rule<GraphemeTraits>[] = [
  split("GB1", { before: sot }),
  join("GB3", { before: CR, after: LF }),
  split("GB4", { before: oneOf(Control, CR, LF) }),
  split("GB5", { after: oneOf(Control, CR, LF) }),
  join("GB6", { before: L, after: oneOf(L, V, LV, LVT) }),
  join("GB7", { before: oneOf(LV, V), after: oneOf(V, T) }),
  join("GB8", { before: oneOf(LVT, T), after: T }),
  join("GB9", { after: oneOf(Extend, ZWJ) }),
  join("GB9a", { after: SpacingMark }),
  join("GB9b", { before: Prepend }),
  join("GB9c", { before: sequence(Linker, many(ConjunctExtend)), after: Consonant }),
  join("GB11", { before: sequence(Pictographic, many(Extend), ZWJ), after: Pictographic }),
  join("GB12", { before: sequence(sot, many(RI, RI), RI), after: RI }),
  join("GB13", { before: sequence(not(RI), many(RI, RI), RI), after: RI }),
  split("GB999", {}),
];
