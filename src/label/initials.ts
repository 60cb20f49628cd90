// The letters for an avatar.

import { toChoice, toMapOptions, toText } from "../arguments.ts";
import { wouldJoin } from "../cluster/cluster-boundaries.ts";
import { iterateClusters } from "../cluster/clusters.ts";
import { countClusters } from "../cluster/count.ts";
import { ALPHANUMERIC, CLOSES, OPENS, PICTOGRAPH, THAI_OR_LAO } from "../data/labels.gen.ts";
import { toLanguage } from "../text/locale.ts";
import type { TextLike } from "../text-like.ts";
import { upperCase } from "./casing.ts";
import { areDrawnJoined, NON_JOINER } from "./joining.ts";
import { flagsOf } from "./name-flags.ts";

/**
 * How many initials, and in which language.
 *
 * @example
 * const options: InitialsOptions = { locale: "tr", max: 1 };
 * initials("ismail yılmaz", options); // => "İ"
 *
 * @group Types
 */
export interface InitialsOptions {
  /** A language tag. In Turkish and Azerbaijani `i` gives `İ`, and Greek capitals lose their accent. */
  readonly locale?: string | undefined;
  /** Default 2. */
  readonly max?: 1 | 2 | undefined;
}

/** A title may run into the name with no space after its dot, as in `Dr.Rao`. */
const TITLES = /^(?:(?:Dr|Prof|Mrs?|Ms|Mx)(?:\.|$))+/;
const SUFFIX = /^(?:Jr|Sr|III?|IV|Ph\.?D)$/;

/** A bracket that has no partner is only punctuation. */
function withoutBrackets(name: string): string {
  const kept: string[] = [];
  /** For each open bracket, how many pieces were kept before it. */
  const open: number[] = [];
  let copied = 0;
  let end = 0;
  for (const cluster of iterateClusters(name)) {
    const flags = flagsOf(cluster);
    if (flags & OPENS) {
      open.push(kept.push(name.slice(copied, end)));
      copied = end;
    }
    end += cluster.length;
    if (flags & CLOSES && open.length > 0) {
      kept.length = open.pop() as number;
      copied = end;
    }
  }
  return kept.join("") + name.slice(copied);
}

/** Each word, from the first of its clusters that `counts` to the last. A word with none is passed over. */
function* wordsOf(
  name: string,
  counts: (cluster: string) => boolean,
): Generator<string, undefined, undefined> {
  let start = -1;
  let end = 0;
  let offset = 0;
  for (const cluster of iterateClusters(name)) {
    if (counts(cluster)) {
      if (start < 0) start = offset;
      end = offset + cluster.length;
    } else if (start >= 0 && cluster.trim() === "") {
      yield name.slice(start, end);
      start = -1;
    }
    offset += cluster.length;
  }
  if (start >= 0) yield name.slice(start, end);
}

const isLetter = (cluster: string) => (flagsOf(cluster) & ALPHANUMERIC) !== 0;
const isLetterOrEmoji = (cluster: string) =>
  (flagsOf(cluster) & (ALPHANUMERIC | THAI_OR_LAO | PICTOGRAPH)) !== 0;

/** The first word and, if there is another, the last. `undefined` if there is none. */
function outerWords(words: Iterable<string>, skipsTitles: boolean): string[] | undefined {
  let first: string | undefined;
  let outer: string[] | undefined;
  for (const whole of words) {
    const [word]: Iterable<string> =
      skipsTitles && !first ? wordsOf(whole.replace(TITLES, ""), isLetter) : [whole];
    if (word === undefined) continue;
    if (!(skipsTitles && SUFFIX.test(word))) outer = first ? [first, word] : [word];
    first ??= word;
  }
  return outer;
}

function initialOf(word: string, language: string): string {
  if (flagsOf(word[0]) & THAI_OR_LAO) return word[0];
  const [cluster] = iterateClusters(word);
  const upper = upperCase(cluster, language);
  return countClusters(upper) === 1 ? upper : cluster;
}

function keepApart(left: string, right: string): string {
  if (!areDrawnJoined(left, right) && !wouldJoin(left, right)) return left + right;
  // Two lone regional indicators would make a flag that is not in the name.
  const areLetters = flagsOf(left) & flagsOf(right) & ALPHANUMERIC;
  return areLetters && !wouldJoin(left + NON_JOINER, right) ? left + NON_JOINER + right : left;
}

/**
 * The first letter or digit of a name's first and last words, for an avatar. White space separates words. It skips what
 * is in brackets, emoji, leading titles (Dr, Prof, Mr, Mrs, Ms, Mx) and final suffixes (Jr, Sr, II to IV, PhD), in exactly
 * this case and with or without a dot, unless nothing would remain. Each initial is upper-cased where that keeps it one cluster, and Thai and Lao give the bare
 * first consonant. U+200C stands between two letters that would join.
 *
 * @example
 * initials("Dr. émile de la Tour (Sales)"); // => "ÉT"
 * initials("🇮🇪 Sam"); // => "S"
 * initials("سارا محمدی"); // => "س\u200cم"
 *
 * @group Cut and lay out
 */
export function initials(name: TextLike, options?: InitialsOptions): string;
/** For `map`. It is a signature of its own so that `initials(name, 1)` does not compile. */
export function initials(name: TextLike): string;
export function initials(name: TextLike, options?: InitialsOptions | number): string {
  const text = toText(name, "name");
  const given = toMapOptions(options, ["locale", "max"]);
  const language = toLanguage(given.locale);
  const max = toChoice(given.max, "max", [2, 1]);
  const words =
    outerWords(wordsOf(withoutBrackets(text), isLetter), true) ??
    outerWords(wordsOf(text, isLetter), true) ??
    outerWords(wordsOf(text, isLetterOrEmoji), false) ??
    [];
  const [left = "", right] = words.slice(0, max).map((word) => initialOf(word, language));
  return right ? keepApart(left, right) : left;
}
