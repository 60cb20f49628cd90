// Hides the middle of a text.

import { refuse, toAmount, toMapOptions, toText } from "../arguments.ts";
import { ClusterBoundaries, wouldJoin } from "../cluster/cluster-boundaries.ts";
import { skipClusters } from "../cluster/clusters.ts";
import { countClustersBetween } from "../cluster/count.ts";
import { clearSeam } from "../cut/seam.ts";
import type { TextLike } from "../text-like.ts";

/**
 * What {@link mask} leaves in sight, and what it shows for the rest.
 *
 * @example
 * const options: MaskOptions = { keepEnd: 4, fill: "•" };
 * mask("5550123", options); // => "•••0123"
 *
 * @group Types
 */
export interface MaskOptions {
  /** How many clusters to keep at the start. Default 0. */
  readonly keepStart?: number | undefined;
  /** How many to keep at the end. Default 0. */
  readonly keepEnd?: number | undefined;
  /** Stands for each hidden cluster. Default `"*"`. */
  readonly fill?: TextLike | undefined;
}

const KEYS = ["keepStart", "keepEnd", "fill"];

/**
 * Shows one `fill` for each cluster but those kept. At least one is always hidden: the end gives way first, then the
 * start. So is a cluster that would join the fill. The result still tells the text's length.
 *
 * @throws `RangeError` for a fill that is empty or joins itself, as an accent does.
 *
 * @example
 * mask("Zoë👋🏽a", { keepStart: 1, keepEnd: 1 }); // => "Z***a"
 * mask("Al", { keepStart: 1, keepEnd: 1 }); // => "A*"
 *
 * @group Cut and lay out
 */
export function mask(text: TextLike, options?: MaskOptions): string;
/** For `map`. It is a signature of its own so that `mask(text, 4)` does not compile. */
export function mask(text: TextLike): string;
export function mask(text: TextLike, options?: MaskOptions | number): string {
  const source = toText(text, "text");
  const { keepStart = 0, keepEnd = 0, fill = "*" } = toMapOptions(options, KEYS);
  const atStart = toAmount(keepStart, "keepStart");
  const atEnd = toAmount(keepEnd, "keepEnd");
  const cover = toText(fill, "fill");
  if (cover === "" || wouldJoin(cover, cover))
    refuse(RangeError, "fill", "a text that can be repeated", cover);
  if (source === "") return "";

  const clusters = new ClusterBoundaries(source);
  const start = Math.min(skipClusters(source, 0, atStart), clusters.before(source.length));
  const end = Math.max(clusters.skipBack(source.length, atEnd), clusters.after(start));
  const { head, tail } = clearSeam(source, { head: start, tail: end }, cover, false);
  return source.slice(0, head) + cover.repeat(countClustersBetween(source, head, tail)) + source.slice(tail);
}
