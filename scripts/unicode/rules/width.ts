// Display width, as docs/width.md states it.

import { AMBIGUOUS, CONTROL, IN_EMOJI, NARROW, TAG_SHIFT, WIDE, ZERO } from "../../../src/data/step.ts";
import { binary, eastAsianWidth, generalCategory, isDefaultIgnorable, isPictographic } from "../data.ts";

export interface WidthTraits {
  width: number;
  /** The second halves of emoji sequences that this code point can come right before. */
  opens: string;
  /** Which second half of an emoji sequence this code point is. */
  completes: string;
  isRegionalIndicator: boolean;
}

const isConcatenationMark = await binary("Prepended_Concatenation_Mark");
const isEmoji = await binary("Emoji");
const isModifier = await binary("Emoji_Modifier");
const isModifierBase = await binary("Emoji_Modifier_Base");
const isRegionalIndicator = await binary("Regional_Indicator");

const UNSPACED = ["Format", "Line_Separator", "Paragraph_Separator", "Nonspacing_Mark", "Enclosing_Mark"];

function widthOf(codePoint: number): number {
  const category = generalCategory(codePoint);
  const isTrailingJamo =
    (codePoint >= 0x1160 && codePoint <= 0x11ff) || (codePoint >= 0xd7b0 && codePoint <= 0xd7ff);
  if (category === "Control") return CONTROL;
  if (codePoint === 0x115f) return WIDE;
  if (isConcatenationMark(codePoint)) return NARROW;
  if (UNSPACED.includes(category) || isDefaultIgnorable(codePoint) || isTrailingJamo) return ZERO;
  const type = eastAsianWidth(codePoint);
  if (type === "wide" || type === "fullwidth") return WIDE;
  return type === "ambiguous" ? AMBIGUOUS : NARROW;
}

const EMOJI_SEQUENCES = [
  { name: "presentation", first: isEmoji, second: (codePoint: number) => codePoint === 0xfe0f },
  { name: "tone", first: isModifierBase, second: isModifier },
  { name: "joined", first: (codePoint: number) => codePoint === 0x200d, second: isPictographic },
];

export function widthTraits(codePoint: number): WidthTraits {
  return {
    width: widthOf(codePoint),
    opens: EMOJI_SEQUENCES.flatMap(({ name, first }) => (first(codePoint) ? name : [])).join(),
    completes: EMOJI_SEQUENCES.find(({ second }) => second(codePoint))?.name ?? "",
    isRegionalIndicator: isRegionalIndicator(codePoint),
  };
}

/** Tags each step with its code point's width, and flags every step of a cluster from its first emoji sequence on. */
export function annotateWidth(traits: WidthTraits, memory: string): { flags: number; memory: string } {
  const flags = traits.width << TAG_SHIFT;
  const inEmoji =
    memory === "emoji" ||
    traits.isRegionalIndicator ||
    (traits.completes !== "" && memory.includes(traits.completes));
  return inEmoji ? { flags: flags | IN_EMOJI, memory: "emoji" } : { flags, memory: traits.opens };
}
