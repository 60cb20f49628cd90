// How far apart two texts are, in clusters.

import { toAmount, toIterable, toOptions, toText } from "../arguments.ts";
import { skipClusters } from "../cluster/clusters.ts";
import { type Fold, foldClusters, MATCH_KEYS, type MatchOptions, toFold } from "../text/fold.ts";
import type { TextLike } from "../text-like.ts";
import { ClusterNumbers } from "./cluster-numbers.ts";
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

const KEYS = ["max"];

/** A text that others are compared with, and the options, checked. */
interface Origin {
  readonly numbers: ClusterNumbers;
  readonly fold: Fold | undefined;
  readonly max: number;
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

function toOrigin(text: string, options: DistanceOptions | undefined): Origin {
  const checked = toOptions(options, "options", KEYS, MATCH_KEYS);
  const { max = Infinity } = checked;
  const fold = toFold(checked);
  return {
    numbers: new ClusterNumbers(fold ? foldClusters(text, fold) : text),
    fold,
    max: toAmount(max, "max"),
  };
}

function distanceFrom({ numbers, fold }: Origin, other: string, max: number): number {
  const most = numbers.own.length + max;
  const key = !fold && other.length <= most ? other : keyWithin(other, fold, most);
  return key === undefined ? Infinity : levenshtein(numbers.own, numbers.of(key), numbers.kinds, max);
}

/**
 * The fewest clusters to insert, delete or replace to turn one text into another (Levenshtein), or `Infinity` if that
 * is over `max`. The work is at most the length times the distance, so set `max` for untrusted text.
 *
 * @example
 * distance("kitten", "sitting"); // => 3
 * distance("hi 👨‍👩‍👧", "hi 🙂"); // => 1
 * distance("kitten", "sitting", { max: 2 }); // => Infinity
 *
 * @group Text
 */
export function distance(a: TextLike, b: TextLike, options?: DistanceOptions): number {
  const first = toText(a, "a");
  const second = toText(b, "b");
  // With `max`, the longer text is read only as far as it can matter.
  const isFirstShorter = first.length <= second.length;
  const origin = toOrigin(isFirstShorter ? first : second, options);
  return distanceFrom(origin, isFirstShorter ? second : first, origin.max);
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
  const origin = toOrigin(toText(word, "word"), options);
  let nearest: Candidate | undefined;
  let toBeat = origin.max + 1;
  for (const candidate of toIterable(candidates, "candidates")) {
    const found = distanceFrom(origin, toText(candidate, "each of candidates"), toBeat - 1);
    if (found === 0) return candidate;
    if (found < toBeat) [nearest, toBeat] = [candidate, found];
  }
  return nearest;
}
