// The letters for an avatar.

import { toText } from "../arguments.ts";
import { countClusters, holdsEmojiSequence, iterateClusters, wouldJoin } from "../cluster/clusters.ts";
import { lazyProperty } from "../data/decode.ts";
import { INITIAL } from "../data/labels.gen.ts";
import type { TextLike } from "../text-like.ts";

const isInitialCodePoint = /* @__PURE__ */ lazyProperty(INITIAL);

function canBeInitial(cluster: string): boolean {
  for (const character of cluster) if (isInitialCodePoint(character.codePointAt(0) as number)) return true;
  return holdsEmojiSequence(cluster);
}

function upperCase(cluster: string): string {
  const upper = cluster.toUpperCase();
  return countClusters(upper) === 1 ? upper : cluster;
}

/**
 * The first letter, digit or emoji of a name's first and last words, for an avatar. White space separates words, and a
 * word with none of these is passed over. Each is upper-cased where that keeps it one cluster.
 *
 * @example
 * initials("émile de la (Tour)"); // => "ÉT"
 * initials("🇮🇪 Sam"); // => "🇮🇪S"
 *
 * @group Cut and lay out
 */
export function initials(name: TextLike): string {
  let first = "";
  let last = "";
  let wantsInitial = true;
  for (const cluster of iterateClusters(toText(name, "name"))) {
    if (cluster.trim() === "") {
      wantsInitial = true;
    } else if (wantsInitial && canBeInitial(cluster)) {
      wantsInitial = false;
      if (first === "") first = cluster;
      else last = cluster;
    }
  }
  const [left, right] = [upperCase(first), upperCase(last)];
  // Two lone regional indicators would make a flag that is not in the name.
  return wouldJoin(left, right) ? left : left + right;
}
