// The letters for an avatar.

import { toChoice, toMapOptions, toText } from "../arguments.ts";
import { ClusterBoundaries, wouldJoin } from "../cluster/cluster-boundaries.ts";
import { clusterEnd } from "../cluster/clusters.ts";
import { isTrimmedAt } from "../cluster/white-space.ts";
import { ALPHANUMERIC, CLOSES, OPENS, PICTOGRAPH, THAI_OR_LAO } from "../data/labels.gen.ts";
import { codePointAt } from "../data/utf16.ts";
import { toLanguage } from "../text/locale.ts";
import type { TextLike } from "../text-like.ts";
import { upperCase } from "./casing.ts";
import { areDrawnJoined, NON_JOINER } from "./joining.ts";
import { flagsAt, flagsBetween, flagsOf } from "./name-flags.ts";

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

const KEYS = ["locale", "max"];
const MAXIMA = [2, 1];

/** A title may run into the name with no space after its dot, as in `Dr.Rao`. */
const TITLES = /^(?:(?:Dr|Prof|Mrs?|Ms|Mx)(?:\.|$))+/;
const SUFFIX = /^(?:Jr|Sr|III?|IV|Ph\.?D)$/;

function hasOpeningBracket(name: string): boolean {
  const { length } = name;
  for (let offset = 0; offset < length; offset++) if (flagsAt(codePointAt(name, offset)) & OPENS) return true;
  return false;
}

/** A bracket that has no partner is only punctuation. */
function withoutBrackets(name: string): string {
  const kept: string[] = [];
  /** For each open bracket, how many pieces were kept before it. */
  const open: number[] = [];
  let copied = 0;
  for (let start = 0, end = 0; start < name.length; start = end) {
    end = clusterEnd(name, start);
    const flags = flagsBetween(name, start, end);
    if (flags & OPENS) {
      open.push(kept.push(name.slice(copied, start)));
      copied = start;
    }
    if (flags & CLOSES && open.length > 0) {
      kept.length = open.pop() as number;
      copied = end;
    }
  }
  return kept.join("") + name.slice(copied);
}

interface Word {
  /** From the first of its clusters that count to the last. */
  readonly text: string;
  /** Where the search for the next word goes on. */
  readonly past: number;
}

/** The nearest word on the way from `from` to `stop`, which may lead backward. A cluster counts if it has one of `flags`. */
function nextWord(clusters: ClusterBoundaries, from: number, stop: number, flags: number): Word | undefined {
  const { text } = clusters;
  let wordStart = text.length;
  let wordEnd = 0;
  let past = from;
  while (past !== stop) {
    const next = past < stop ? clusters.after(past) : clusters.before(past);
    const start = Math.min(past, next);
    const end = Math.max(past, next);
    past = next;
    if (flagsBetween(text, start, end) & flags) {
      wordStart = Math.min(wordStart, start);
      wordEnd = Math.max(wordEnd, end);
    } else if (wordEnd > 0 && isTrimmedAt(text, start) && isTrimmedAt(text, end - 1)) break;
  }
  return wordEnd > 0 ? { text: text.slice(wordStart, wordEnd), past } : undefined;
}

function firstAfterTitles(clusters: ClusterBoundaries): Word | undefined {
  const wordAfter = (within: ClusterBoundaries, from: number) =>
    nextWord(within, from, within.text.length, ALPHANUMERIC);
  for (let word = wordAfter(clusters, 0); word; word = wordAfter(clusters, word.past)) {
    if (!TITLES.test(word.text)) return word;
    const rest = wordAfter(new ClusterBoundaries(word.text.replace(TITLES, "")), 0);
    if (rest) return { text: rest.text, past: word.past };
  }
  return undefined;
}

type OuterWords = [first: string, last: string | undefined];

/** The first word and any last, past titles and suffixes. `undefined` if those are all. */
function outerNames(name: string): OuterWords | undefined {
  const clusters = new ClusterBoundaries(name);
  const first = firstAfterTitles(clusters);
  if (!first) return undefined;
  let last = nextWord(clusters, name.length, first.past, ALPHANUMERIC);
  while (last && SUFFIX.test(last.text)) last = nextWord(clusters, last.past, first.past, ALPHANUMERIC);
  return last || !SUFFIX.test(first.text) ? [first.text, last?.text] : undefined;
}

/** For a name that has nothing better: titles, suffixes and emoji count too. */
function outerWords(name: string): OuterWords | undefined {
  const clusters = new ClusterBoundaries(name);
  const flags = ALPHANUMERIC | THAI_OR_LAO | PICTOGRAPH;
  const first = nextWord(clusters, 0, name.length, flags);
  return first && [first.text, nextWord(clusters, name.length, first.past, flags)?.text];
}

function initialOf(word: string, language: string): string {
  if (flagsBetween(word, 0, 1) & THAI_OR_LAO) return word[0];
  const cluster = word.slice(0, clusterEnd(word, 0));
  const upper = upperCase(cluster, language);
  return clusterEnd(upper, 0) === upper.length ? upper : cluster;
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
 * @example
 * // Two letters of a name that has one word.
 * function twoLetters(name: string) {
 *   const word = name.split(/\s+/).find((each) => /^\p{L}.*[^.]$/u.test(each) && initials(each) === initials(name));
 *   return word ? initials(word) + sliceGraphemes(word.replace(/[^\p{L}\p{M}]/gu, ""), 1, 2) : initials(name);
 * }
 * ["🌻 zoë", "Dr. Dana (Desk)", "O'Brien", "Mira Holt", ""].map(twoLetters); // => ["Zo", "Da", "OB", "MH", ""]
 *
 * @group Cut and lay out
 */
export function initials(name: TextLike, options?: InitialsOptions): string;
/** For `map`. It is a signature of its own so that `initials(name, 1)` does not compile. */
export function initials(name: TextLike): string;
export function initials(name: TextLike, options?: InitialsOptions | number): string {
  const text = toText(name, "name");
  const given = toMapOptions(options, KEYS);
  const language = toLanguage(given.locale);
  const max = toChoice(given.max, "max", MAXIMA);
  const words =
    (hasOpeningBracket(text) ? outerNames(withoutBrackets(text)) : undefined) ??
    outerNames(text) ??
    outerWords(text);
  if (!words) return "";
  const [first, last] = words;
  const left = initialOf(first, language);
  return last && max === 2 ? keepApart(left, initialOf(last, language)) : left;
}
