// What a cluster is in a name: a letter, an emoji, a bracket.

import { holdsEmojiSequence } from "../cluster/emoji-sequence.ts";
import { lazyProperty } from "../data/decode.ts";
import { NAME_FLAGS, PICTOGRAPH } from "../data/labels.gen.ts";
import { codePointAt, unitAt } from "../data/utf16.ts";

export const flagsAt: (codePoint: number) => number = /* @__PURE__ */ lazyProperty(NAME_FLAGS);

/** The flags of the cluster's first code point that has any. A keycap is an emoji, not a digit. */
export function flagsOf(cluster: string): number {
  if (cluster.length === 1) return flagsAt(codePointAt(cluster, 0));
  if (holdsEmojiSequence(cluster)) return PICTOGRAPH;
  for (const character of cluster) {
    const flags = flagsAt(codePointAt(character, 0));
    if (flags) return flags;
  }
  return 0;
}

/** `flagsOf` the cluster from `start` to `end`. Most are one code unit, and are not sliced. */
export function flagsBetween(text: string, start: number, end: number): number {
  return end - start === 1 ? flagsAt(unitAt(text, start)) : flagsOf(text.slice(start, end));
}
