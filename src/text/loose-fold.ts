// What a search box should ignore.

import { refuse, toOptions, toText } from "../arguments.ts";
import { splitClusters } from "../cluster/split.ts";
import { LATIN_TO_ASCII } from "../data/ascii.gen.ts";
import { foldText } from "../data/case-folding.ts";
import { lazyProperty } from "../data/decode.ts";
import { decodeMapping } from "../data/decode-mapping.ts";
import {
  ACCENT,
  CYRILLIC,
  EMOJI_GLUE,
  HAMZA,
  IGNORED,
  LOOSE_KINDS,
  PICTOGRAPH,
  PLAIN_SPELLINGS,
} from "../data/loose-fold.gen.ts";
import { codePointAt } from "../data/utf16.ts";
import type { TextLike } from "../text-like.ts";
import { type Fold, foldClusters, isLatinOrGreek, remembered, spacedLike } from "./fold.ts";
import { joinEach } from "./join.ts";
import { memoize } from "./memoize.ts";
import { normalizeCluster } from "./normalize.ts";

/**
 * What {@link looseFold} must not ignore.
 *
 * @example
 * const spanish: LooseFoldOptions = { keep: "ñ" };
 * gs("Año").equals("ano", { fold: looseFold(spanish) }); // => false
 *
 * @group Types
 */
export interface LooseFoldOptions {
  /** Letters that stay apart from all others, in either case. With `ı`, its capital is `I` and `İ` is that of `i`, as in Turkish. `ş` and `ș` are one letter, as are `ţ` and `ț`. */
  readonly keep?: TextLike | undefined;
}

const kindOf = /* @__PURE__ */ lazyProperty(LOOSE_KINDS);

function lazyRespelling(data: string): (text: string) => string {
  let spellings: Map<number, string> | undefined;
  return (text) =>
    joinEach(text, (character) => {
      spellings ??= decodeMapping(data);
      return spellings.get(codePointAt(character, 0)) ?? character;
    });
}

const toPlain = /* @__PURE__ */ lazyRespelling(PLAIN_SPELLINGS);
const toAscii = /* @__PURE__ */ lazyRespelling(LATIN_TO_ASCII);

/** Romanian's letters with a comma below were long typed with a cedilla, and both spellings are still in use. */
const withCommas = (text: string): string =>
  text.replace(/[ŞşŢţ]/g, (letter) => "ȘșȚț"["ŞşŢţ".indexOf(letter)]);

/** Grave, acute, double grave and inverted breve, but not in ѓ, ќ, з́ and с́, which are letters; and the dots of ё. */
const CYRILLIC_STRESS = /^(.[\u0300\u030f\u0311]|[^гкзс]\u0301|е\u0308)$/u;

/** Whether a mark of this kind makes no other character of `base`. */
function isOverlooked(mark: string, kind: number, base: string): boolean {
  if (kind === IGNORED) return true;
  if (kind === HAMZA) return base === "ا";
  const baseKind = kindOf(codePointAt(base, 0));
  if (kind === EMOJI_GLUE) return baseKind !== PICTOGRAPH;
  return baseKind === CYRILLIC
    ? CYRILLIC_STRESS.test(base + mark)
    : isLatinOrGreek(codePointAt(base, 0)) === 1;
}

function foldCluster(cluster: string, kept: ReadonlySet<string>): string {
  if (cluster === "\r\n") return " ";
  let composed = withCommas(normalizeCluster(cluster, "NFC"));
  if (kept.has("ı")) composed = composed.replace("I", "ı");
  if (kept.has(composed.toLowerCase())) return composed.toLowerCase();

  let base = " ";
  // The base, with those of its marks that make a letter to keep.
  let letter = base;
  // Respelled before NFKD, which would take ´ and ″ apart, and after it, which may bring more to respell.
  const key = joinEach(toPlain(normalizeCluster(toPlain(composed), "NFKD")), (character) => {
    const kind = kindOf(codePointAt(character, 0));
    if (kind !== ACCENT && kind !== HAMZA && kind !== IGNORED && kind !== EMOJI_GLUE) {
      base = letter = character.toLowerCase();
      // Folded twice, for the capitals that have an ASCII spelling but no small letter.
      return kept.has(base) ? base : foldText(toAscii(foldText(character)));
    }
    if (kept.size > 0 && kept.has((letter + character).normalize("NFC"))) letter += character;
    else if (isOverlooked(character, kind, base)) return "";
    return character;
  });
  // A joiner at the end joins nothing.
  return normalizeCluster(key.endsWith("\u200d") ? key.slice(0, -1) : key, "NFC");
}

function createFold(keep: string): Fold {
  const letters = splitClusters(withCommas(keep.normalize("NFC")).replace(/İ/g, "ı"));
  const kept = new Set(letters.map((letter) => letter.toLowerCase()));
  const fold = Object.assign((cluster: string) => foldCluster(cluster, kept), { mergesSpaces: true });
  return remembered(spacedLike(fold, (text) => foldClusters(text, fold)));
}

const MOST_FOLDS = 16;

/** So that a call for each label of a list costs little. */
const foldKeeping = /* @__PURE__ */ memoize(createFold, MOST_FOLDS);

/**
 * A `fold` for {@link MatchOptions} that ignores what people do not type into a search box: case, compatibility forms,
 * accents and strokes on Latin and Greek, Cyrillic stress, Hebrew and Arabic points, the nukta, the two kana, the script of a digit,
 * the style of quotes, dashes and spaces, and invisible characters. What makes another character stays, such as the
 * breve of `й` or a Thai vowel. An emoji keeps its skin tone, its joiners and a flag's tags. A run of white space,
 * line breaks included, is one space. The keys are for comparing, and may change with a minor release.
 *
 * On the letters of the Universal Declaration of Human Rights, it differs from `Intl.Collator`'s root collation at base
 * strength only here:
 *
 * | Only `looseFold` joins | Why |
 * |---|---|
 * | `ı`, `þ`, `ŧ`, `ɓ`, `ɛ`, `ŋ` and the like with ASCII; letters that look like an apostrophe with it | that is what people type |
 * | `أ` `إ` `آ` with `ا`, `ی` with `ي`, `ک` with `ك` | keyboards and writers differ |
 * | the fraction slash with `/`, and Tifinagh `ⵯ` with `ⵡ` | they come of compatibility forms |
 *
 * | Only the collator joins | Why |
 * |---|---|
 * | Cyrillic `ї` `ў` `ѓ` `ґ` `ӣ` and the like with their bases | they are letters of their alphabets |
 * | letters with and without nasal, tone, length and vowel signs in Indic, South-East Asian, Syriac and Adlam text; hamza on other letters than alef; voiced and small kana with plain ones | they make another word |
 * | Hebrew final letters, Malayalam chillus, and tall and short `aa` in Burmese and Tai Tham, with their other forms | they are spelled and typed apart |
 *
 * @example
 * gs("Łódź").includes("lodz", { fold: looseFold() }); // => true
 * gs("Åsa").includes("asa", { fold: looseFold({ keep: "åäö" }) }); // => false
 *
 * @group Search
 */
export function looseFold(options?: LooseFoldOptions): (cluster: string) => string {
  // Passed as the fold itself, this function is called with a cluster.
  if (typeof options === "string")
    refuse(TypeError, "options", "an object; as a fold, pass looseFold() and not looseFold itself", options);
  const { keep = "" } = toOptions(options, "options", ["keep"]);
  return foldKeeping(toText(keep, "keep"));
}
