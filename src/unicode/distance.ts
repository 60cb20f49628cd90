// How far apart two texts are, in clusters.

import { toAmount, toIterable, toOptions, toText } from "../arguments.ts";
import { iterateClusters, skipClusters } from "../cluster/clusters.ts";
import { splitClusters } from "../cluster/split.ts";
import { type Fold, foldClusters, MATCH_KEYS, type MatchOptions, toFold } from "../text/fold.ts";
import type { TextLike } from "../text-like.ts";
import { levenshtein } from "./levenshtein.ts";

/**
 * How far to look, and which differences to overlook.
 *
 * @example
 * const options: DistanceOptions = { max: 2, ignoreAccents: true };
 * distance("crème", "cremes", options); // => 1
 *
 * @group Types
 */
export interface DistanceOptions extends MatchOptions {
  /** The greatest distance of interest, which bounds the work. Default `Infinity`. */
  readonly max?: number | undefined;
}

interface Ruler {
  readonly max: number;
  readonly distanceTo: (other: string, max: number) => number;
}

/**
 * `text` folded, or `undefined` as soon as that has more than `most` clusters. They are counted after folding, so that
 * the distance is 0 just where `equals` holds: ß is then two clusters, as ss is.
 */
function keyWithin(text: string, fold: Fold | undefined, most: number): string | undefined {
  for (let count = most + 1; ; count *= 2) {
    const start = text.slice(0, skipClusters(text, 0, count));
    const key = fold ? foldClusters(start, fold) : start;
    if (skipClusters(key, 0, most) < key.length) return undefined;
    if (start.length === text.length) return key;
  }
}

function rulerFrom(text: string, options: DistanceOptions | undefined): Ruler {
  const checked = toOptions(options, "options", ["max", ...MATCH_KEYS]);
  const { max = Infinity } = checked;
  const fold = toFold(checked);
  // Numbered, so that comparing two long clusters costs no more than two short ones.
  const numbers = new Map<string, number>();
  const own = Array.from(iterateClusters(fold ? foldClusters(text, fold) : text), (cluster) => {
    if (!numbers.has(cluster)) numbers.set(cluster, numbers.size);
    return numbers.get(cluster) as number;
  });
  const distanceTo = (other: string, most: number) => {
    const key = keyWithin(other, fold, own.length + most);
    if (key === undefined) return Infinity;
    return levenshtein(
      own,
      splitClusters(key).map((cluster) => numbers.get(cluster) ?? -1),
      most,
    );
  };
  return { max: toAmount(max, "max"), distanceTo };
}

/**
 * The fewest clusters to insert, delete or replace to turn one text into another (Levenshtein), or `Infinity` if that
 * is over `max`. The work is the length times the distance, so set `max` for untrusted text.
 *
 * @example
 * distance("kitten", "sitting"); // => 3
 * distance("hi 👨‍👩‍👧", "hi 🙂"); // => 1
 * distance("kitten", "sitting", { max: 2 }); // => Infinity
 *
 * @group Text
 */
export function distance(a: TextLike, b: TextLike, options?: DistanceOptions): number {
  const [shorter, longer] = [toText(a, "a"), toText(b, "b")].sort((one, other) => one.length - other.length);
  const { max, distanceTo } = rulerFrom(shorter, options);
  return distanceTo(longer, max);
}

/**
 * The first of the candidates nearest to `word` by {@link distance}, or `undefined` if none is within `max`.
 *
 * @example
 * closest("trunkate", ["count", "truncate", "wrap"]); // => "truncate"
 * closest("xyz", ["count", "wrap"], { max: 2 }); // => undefined
 *
 * @group Text
 */
export function closest<Candidate extends TextLike>(
  word: TextLike,
  candidates: Iterable<Candidate>,
  options?: DistanceOptions,
): Candidate | undefined {
  const { max, distanceTo } = rulerFrom(toText(word, "word"), options);
  let nearest: Candidate | undefined;
  let toBeat = max + 1;
  for (const candidate of toIterable(candidates, "candidates")) {
    const found = distanceTo(toText(candidate, "each of candidates"), toBeat - 1);
    if (found === 0) return candidate;
    if (found < toBeat) [nearest, toBeat] = [candidate, found];
  }
  return nearest;
}
