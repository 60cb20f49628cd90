// What a cluster is in a name: a letter, an emoji, a bracket.

import { holdsEmojiSequence } from "../cluster/emoji-sequence.ts";
import { lazyProperty } from "../data/decode.ts";
import { NAME_FLAGS, PICTOGRAPH } from "../data/labels.gen.ts";
import { codePointAt } from "../data/utf16.ts";

const flagsAt = /* @__PURE__ */ lazyProperty(NAME_FLAGS);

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
