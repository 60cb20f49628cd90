// What a text is made of, cluster by cluster.

import { toMapOptions, toText } from "../arguments.ts";
import { splitClusters } from "../cluster/split.ts";
import { codePointAt, unitsIn } from "../data/utf16.ts";
import { utf8Size } from "../measure/unit.ts";
import { widthAt } from "../measure/width.ts";
import { toWidthRule, WIDTH_KEYS, type WidthOptions } from "../measure/width-rule.ts";
import type { TextLike } from "../text-like.ts";

/**
 * What {@link inspect} says of one cluster.
 *
 * @example
 * inspect("a山")[1]; // => { text: "山", offset: 1, width: 2, bytes: 3, codePoints: [0x5c71] }
 *
 * @group Types
 */
export interface ClusterDetails {
  /** The cluster. */
  readonly text: string;
  /** Where it starts, in code units. */
  readonly offset: number;
  /** The columns that it takes. */
  readonly width: number;
  /** Its size in UTF-8. */
  readonly bytes: number;
  /** Its code points. A lone surrogate is one. */
  readonly codePoints: readonly number[];
}

function codePointsOf(cluster: string): number[] {
  const codePoints = [codePointAt(cluster, 0)];
  for (let offset = unitsIn(codePoints[0]); offset < cluster.length; ) {
    const codePoint = codePointAt(cluster, offset);
    codePoints.push(codePoint);
    offset += unitsIn(codePoint);
  }
  return codePoints;
}

/**
 * Each cluster of a text, with its offset, width, size and code points.
 *
 * @example
 * inspect("e\u0301\u200b").map(({ codePoints }) => codePoints); // => [[0x65, 0x301], [0x200b]]
 *
 * @group Text
 */
export function inspect(text: TextLike, options?: WidthOptions | number): ClusterDetails[] {
  const clusters = splitClusters(toText(text, "text"));
  const rule = toWidthRule(toMapOptions(options, WIDTH_KEYS));
  let end = 0;
  let column = 0;
  return clusters.map((cluster) => {
    const codePoints = codePointsOf(cluster);
    const bytes = codePoints.reduce((sum, codePoint) => sum + utf8Size(codePoint), 0);
    const width = widthAt(cluster, column, rule);
    column += width;
    end += cluster.length;
    return { text: cluster, offset: end - cluster.length, width, bytes, codePoints };
  });
}
