// Whether a text is one emoji, by the grammar of UTS #51.

import { toText } from "../arguments.ts";
import { lazyProperty } from "../data/decode.ts";
import { EMOJI_MODIFIER_BASE, EMOJI_PICTOGRAPH, EMOJI_PRESENTATION } from "../data/emoji.gen.ts";
import { unitsIn } from "../data/utf16.ts";
import type { TextLike } from "../text-like.ts";

const isPictograph = /* @__PURE__ */ lazyProperty(EMOJI_PICTOGRAPH);
const hasEmojiPresentation = /* @__PURE__ */ lazyProperty(EMOJI_PRESENTATION);
const isModifierBase = /* @__PURE__ */ lazyProperty(EMOJI_MODIFIER_BASE);

const KEYCAP_FLAG_OR_SKIN_TONE = /^(?:[#*0-9]\ufe0f?\u20e3|[\u{1f1e6}-\u{1f1ff}]{2}|[\u{1f3fb}-\u{1f3ff}])$/u;
/** What can follow a pictograph: the emoji selector, then a skin tone or the tags of a regional flag. */
const SUFFIX = /^\ufe0f?(?:([\u{1f3fb}-\u{1f3ff}])\ufe0f?|[\u{e0020}-\u{e007e}]{1,30}\u{e007f})?$/u;

function isElement(element: string): boolean {
  const base = element.codePointAt(0);
  if (base === undefined || !isPictograph(base)) return false;
  const suffix = SUFFIX.exec(element.slice(unitsIn(base)));
  return suffix !== null && (suffix[1] === undefined || isModifierBase(base) === 1);
}

/**
 * Whether a text is exactly one emoji: a pictograph, flag, keycap or joined sequence, whether or not fonts have it.
 * A character that is text by default, such as `©` or `❤`, counts only with U+FE0F or in a sequence.
 *
 * @example
 * ["👍🏽", "🇳🇿", "1️⃣", "❤\ufe0f"].every((cluster) => isEmoji(cluster)); // => true
 * ["1", "©", "👍👍", ""].some((cluster) => isEmoji(cluster)); // => false
 *
 * @group Text
 */
export function isEmoji(cluster: TextLike): boolean {
  const text = toText(cluster, "cluster");
  if (KEYCAP_FLAG_OR_SKIN_TONE.test(text)) return true;
  if (!text.split("\u200d").every(isElement)) return false;
  const first = text.codePointAt(0) as number;
  return text.length > unitsIn(first) || hasEmojiPresentation(first) === 1;
}
