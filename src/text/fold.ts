// What the match options make of a cluster before it is compared.

import { toFlag, toFunction, toText } from "../arguments.ts";
import { iterateClusters } from "../cluster/iterate.ts";
import { foldText } from "../data/case-folding.ts";
import { lazyProperty } from "../data/decode.ts";
import { LATIN_OR_GREEK } from "../data/loose-fold.gen.ts";
import { joinEach } from "./join.ts";
import { isTurkic, toLanguage } from "./locale.ts";
import { memoize } from "./memoize.ts";

/**
 * Which differences a comparison overlooks. Without them it is exact.
 *
 * @example
 * gs("Straße").includes("STRASSE", { ignoreCase: true }); // => true
 * gs("crème").equals("creme", { ignoreAccents: true }); // => true
 *
 * @group Types
 */
export interface MatchOptions {
  /** Compares under full case folding: `"ss"` finds `"ß"`, and `"s"` does not. */
  readonly ignoreCase?: boolean | undefined;
  /** As `canonical`, and overlooks the accents on Latin and Greek letters. */
  readonly ignoreAccents?: boolean | undefined;
  /** Canonically equivalent text is equal, such as `é` in one code point and in two. */
  readonly canonical?: boolean | undefined;
  /** With `ignoreCase`, `"tr"` and `"az"` fold the dotted and dotless i their own way. */
  readonly locale?: string | undefined;
  /**
   * What a cluster counts as, after the other options; `""` for nothing, which a match may span but not start or end with.
   * It is applied to the text and to the pattern,
   * and offsets stay those of the original. A pattern that folds to nothing is compared as it is. See `looseFold`.
   */
  readonly fold?: ((cluster: string) => string) | undefined;
}

export const MATCH_KEYS: readonly (keyof MatchOptions)[] = [
  "ignoreCase",
  "ignoreAccents",
  "canonical",
  "locale",
  "fold",
];

export interface Fold {
  (cluster: string): string;
  /** Whether a run of clusters that fold to a space counts as one. Only `looseFold` asks for that. */
  readonly mergesSpaces?: boolean | undefined;
}

/** Whether a cluster with this key stands for its whole run. */
export function isMerged(key: string, fold: Fold): boolean {
  return key === " " && fold.mergesSpaces === true;
}

/** `fold`, made to treat runs of spaces as `model` does. */
export function spacedLike(model: Fold | undefined, fold: (cluster: string) => string): Fold {
  return Object.assign(fold, { mergesSpaces: model?.mergesSpaces });
}

const MOST_CLUSTERS = 20_000;

const ownFolds = /* @__PURE__ */ new WeakSet<Fold>();

/** A fold of our own gives the same key for the same cluster, so each is worked out once. A caller's might not. */
export function remembered(workOut: Fold): Fold {
  const fold = spacedLike(workOut, memoize(workOut, MOST_CLUSTERS));
  ownFolds.add(fold);
  return fold;
}

export function isOwn(fold: Fold): boolean {
  return ownFolds.has(fold);
}

export const isLatinOrGreek: (codePoint: number) => number = /* @__PURE__ */ lazyProperty(LATIN_OR_GREEK);

const ACCENT = /[\u0300-\u036f\u1ab0-\u1aff\u1dc0-\u1dff]/;

function stripAccents(cluster: string): string {
  if (!ACCENT.test(cluster)) return cluster;
  let isOnLetter = 0;
  return joinEach(cluster, (character) => {
    isOnLetter ||= isLatinOrGreek(character.codePointAt(0) as number);
    return isOnLetter && ACCENT.test(character) ? "" : character;
  });
}

/** The differences that the standard options overlook, as bits. */
const CASE = 1;
const TURKIC_CASE = 2;
const SPELLING = 4;
const ACCENTS = 8;

function foldOverlooking(cluster: string, overlooked: number): string {
  const isCanonical = overlooked & SPELLING;
  let key = cluster;
  // Composed first, so that the I inside İ or Î is not taken for a dotless one.
  if (overlooked & TURKIC_CASE)
    key = (isCanonical ? key.normalize("NFC") : key).replace("İ", "i").replace("I", "ı");
  if (isCanonical) key = key.normalize("NFD");
  if (overlooked & ACCENTS) key = stripAccents(key);
  if (!(overlooked & CASE)) return key;
  return isCanonical ? foldText(key).normalize("NFD") : foldText(key);
}

/** By what they overlook. */
const standardFolds: Fold[] = [];

function toStandardFold({ ignoreCase, ignoreAccents, canonical, locale }: MatchOptions): Fold | undefined {
  const language = toLanguage(locale);
  let overlooked = 0;
  if (toFlag(ignoreCase, "ignoreCase")) overlooked |= isTurkic(language) ? CASE | TURKIC_CASE : CASE;
  if (toFlag(ignoreAccents, "ignoreAccents")) overlooked |= SPELLING | ACCENTS;
  if (toFlag(canonical, "canonical")) overlooked |= SPELLING;
  if (overlooked === 0) return undefined;
  standardFolds[overlooked] ??= remembered((cluster) => foldOverlooking(cluster, overlooked));
  return standardFolds[overlooked];
}

/** `undefined` where the comparison is exact. */
export function toFold(options: MatchOptions): Fold | undefined {
  const { fold } = options;
  const standard = toStandardFold(options);
  if (fold === undefined) return standard;
  if (!standard && isOwn(fold)) return fold;
  return followedBy(standard ?? String, toFunction(fold, "fold"));
}

function followedBy(standard: Fold, fold: Fold): Fold {
  return spacedLike(fold, (cluster) => toText(fold(standard(cluster)), "the result of fold"));
}

/** `fold`, for the clusters of one text in order. A space that goes on with a merged run gives nothing. */
export function inSequence(fold: Fold): Fold {
  if (!fold.mergesSpaces) return fold;
  let last = "";
  return (cluster) => {
    const key = fold(cluster);
    if (key === " " && last === " ") return "";
    last = key || last;
    return key;
  };
}

export function foldClusters(text: string, fold: Fold): string {
  return joinEach(iterateClusters(text), inSequence(fold));
}
