// The properties of UTS #51 that say what can start an emoji.

import { binary, isPictographic } from "../data.ts";
import { constant, encodeProperty } from "../encode.ts";

const isEmoji = await binary("Emoji");
const hasEmojiPresentation = await binary("Emoji_Presentation");
const isModifierBase = await binary("Emoji_Modifier_Base");

export function emojiTable(): string[] {
  return [
    constant(
      "EMOJI_PICTOGRAPH",
      "Emoji characters, less digits, regional indicators and other parts of sequences.",
      encodeProperty((codePoint) => isEmoji(codePoint) && isPictographic(codePoint)),
    ),
    constant(
      "EMOJI_PRESENTATION",
      "What is drawn as an emoji by default.",
      encodeProperty(hasEmojiPresentation),
    ),
    constant("EMOJI_MODIFIER_BASE", "What takes a skin tone.", encodeProperty(isModifierBase)),
  ];
}
