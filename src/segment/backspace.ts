// How much the Backspace key deletes.

import { toText } from "../arguments.ts";
import { ClusterBoundaries, wouldJoin } from "../cluster/cluster-boundaries.ts";
import { holdsEmojiSequence } from "../cluster/emoji-sequence.ts";
import { splitsPair, stepBack } from "../data/utf16.ts";
import type { TextLike } from "../text-like.ts";
import { toOffset } from "./segmenter.ts";

const VARIATION_SELECTOR = /[\u180b-\u180d]|\u180f|[\ufe00-\ufe0f]|[\u{e0100}-\u{e01ef}]/u;

/** Subdivision flags and bare keycaps, which the width rule has no need to know as emoji. */
const OTHER_SEQUENCE = /^(?:\u{1f3f4}[\u{e0020}-\u{e007f}]+|[0-9#*]\u20e3)$/u;

/**
 * The last code point of an emoji, unlike an accent or a joiner that was put after it.
 * Anchored at both ends: with `$` alone, V8 in Node 26 misses a character of two code units.
 */
const EMOJI_END = /^(?:\ufe0f|\u20e3|[\u{1f3fb}-\u{1f3ff}]|[\u{1f1e6}-\u{1f1ff}])$/u;

function endsInEmoji(cluster: string, last: number): boolean {
  if (OTHER_SEQUENCE.test(cluster)) return true;
  const isJoinedPictograph = cluster[last - 1] === "\u200d" && !wouldJoin("a", cluster.slice(last));
  return (isJoinedPictograph || EMOJI_END.test(cluster.slice(last))) && holdsEmojiSequence(cluster);
}

/**
 * The code unit offset to delete back to from `offset`, as browsers do it: an emoji, a flag or CRLF goes whole, and
 * otherwise one code point goes, with its variation selector. So a mistyped accent or vowel sign can be corrected alone.
 *
 * @example
 * backspace("ok👍🏽", 6); // => 2
 * backspace("कि", 2); // => 1
 *
 * @group Helpers
 */
export function backspace(text: TextLike, offset: number): number {
  const source = toText(text, "text");
  const end = Math.min(toOffset(offset), source.length);
  if (end <= 0) return 0;
  if (splitsPair(source, end)) return end - 1;

  const last = stepBack(source, end);
  let start = new ClusterBoundaries(source).before(end);
  // A prepended character is in the cluster, but is no part of the emoji after it.
  for (const character of source.slice(start, last)) {
    if (!wouldJoin(character, "a")) break;
    start += character.length;
  }
  const cluster = source.slice(start, end);
  if (cluster === "\r\n" || endsInEmoji(cluster, last - start)) return start;
  const previous = start < last ? stepBack(source, last) : last;
  const isSelected =
    VARIATION_SELECTOR.test(source.slice(last, end)) &&
    !VARIATION_SELECTOR.test(source.slice(previous, last));
  return isSelected ? previous : last;
}
