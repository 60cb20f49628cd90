// Hides the middle of a text.

import { refuse, toAmount, toMapOptions, toText } from "../arguments.ts";
import { ClusterBoundaries, wouldJoin } from "../cluster/cluster-boundaries.ts";
import { skipClusters } from "../cluster/clusters.ts";
import { countClustersBetween } from "../cluster/count.ts";
import { splitClusters } from "../cluster/split.ts";
import { hasBidiControl, imbalanceOf } from "../cut/bidi.ts";
import { clearSeam } from "../cut/seam.ts";
import { isBlank } from "../data/blank.ts";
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

/** An end whose bidi controls do not pair up has them hidden too, and so has what would then join the fill. */
function keptEnd(end: string, cover: string): string {
  const { closers, strays } = imbalanceOf(end);
  if (closers === "" && strays.length === 0) return end;
  const hides = (cluster: string) =>
    hasBidiControl(cluster) || wouldJoin(cover, cluster) || wouldJoin(cluster, cover);
  return splitClusters(end)
    .map((cluster) => (hides(cluster) ? cover : cluster))
    .join("");
}

/**
 * Shows one `fill` for each cluster but those kept, so the result still tells the text's length. Where the ends to keep
 * would leave nothing visible to hide, it shows only the first cluster, and that only with `keepStart` and another to hide.
 * A cluster that would join the fill is hidden, and so is a bidi control whose partner is.
 *
 * @throws `RangeError` for a fill that is empty or joins itself, as an accent does.
 *
 * @example
 * mask("Zoë👋🏽a", { keepStart: 1, keepEnd: 1 }); // => "Z***a"
 * mask("Al", { keepStart: 1, keepEnd: 1 }); // => "A*"
 * mask("4821", { keepEnd: 4 }); // => "****"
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
  let start = skipClusters(source, 0, atStart);
  let end = clusters.skipBack(source.length, atEnd);
  if (isBlank(source.slice(start, end))) {
    const second = clusters.after(0);
    start = atStart > 0 && !isBlank(source.slice(second)) ? second : 0;
    end = source.length;
  }
  const { head, tail } = clearSeam(source, { head: start, tail: end }, cover, false);
  const hidden = cover.repeat(countClustersBetween(source, head, tail));
  return keptEnd(source.slice(0, head), cover) + hidden + keptEnd(source.slice(tail), cover);
}
