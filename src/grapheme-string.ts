// The value type: a documented front for the plain functions in the folders below.

import {
  BRAND,
  buildString,
  describe,
  isBranded,
  toChoice,
  toFiniteAmount,
  toNumber,
  toOptions,
  toPosition,
  toText,
} from "./arguments.ts";
import { ClusterIndex } from "./cluster/cluster-index.ts";
import { countClusters, countClustersBetween } from "./cluster/count.ts";
import { splitLines } from "./cluster/hard-breaks.ts";
import { iterateClusters } from "./cluster/iterate.ts";
import { splitClusters } from "./cluster/split.ts";
import { type ChunkOptions, chunk } from "./cut/chunk.ts";
import { Ruler } from "./cut/ruler.ts";
import type { TruncateOptions } from "./cut/style.ts";
import { truncate } from "./cut/truncate.ts";
import { isBlank } from "./data/blank.ts";
import { foldText } from "./data/case-folding.ts";
import { detached } from "./data/utf16.ts";
import { isWellFormed, toWellFormed } from "./data/well-formed.ts";
import { type PadOptions, pad, padGraphemes } from "./layout/pad.ts";
import { fits, type Limit } from "./limit/limit.ts";
import { measure, toUnit } from "./measure/size.ts";
import type { Unit } from "./measure/unit.ts";
import { MEASURE_KEYS, type MeasureOptions, toGauge } from "./measure/units.ts";
import { WIDTH_KEYS } from "./measure/width-rule.ts";
import { areEqual, compareCodePoints, compareInLocale } from "./text/compare.ts";
import type { MatchOptions } from "./text/fold.ts";
import { toLocales } from "./text/locale.ts";
import { hitAfter } from "./text/matcher.ts";
import { matcherFor, type Pattern } from "./text/pattern.ts";
import { isRegExp } from "./text/regexp.ts";
import { type Replacement, replaceMatches } from "./text/replace.ts";
import {
  allMatches,
  type Course,
  type Match,
  plainSearch,
  type Search,
  type SearchOptions,
  toMatch,
  toSearch,
} from "./text/search.ts";
import { type SplitOptions, splitAt } from "./text/split.ts";
import { trim } from "./text/trim.ts";
import type { TextLike } from "./text-like.ts";

/**
 * How {@link GraphemeString.indexAt} measures, and where an offset inside a cluster goes.
 *
 * @example
 * gs("a👍b").indexAt(3, "bytes", { round: "up" }); // => 2
 *
 * @group Types
 */
export interface IndexAtOptions extends MeasureOptions {
  /** `"down"` (the default) gives the cluster that holds the offset, and `"up"` the next. */
  readonly round?: "down" | "up" | undefined;
}

/** In code units: up to here, a count from the start is quicker than making an index. */
const NEAR_THE_START = 64;

/**
 * An immutable text whose indexes count grapheme clusters: characters as a reader sees them. No method cuts one in half.
 *
 * A value is its text and nothing more, so wherever pieces meet, the result is segmented afresh. Making one reads
 * nothing. Methods that give text give a `GraphemeString`, and the same one if nothing changed; single clusters are
 * plain strings.
 *
 * @example
 * new GraphemeString("e").concat("\u0301").length; // => 1
 *
 * @group The value type
 */
// biome-ignore lint/suspicious/noUnsafeDeclarationMerging: addSymbolMembers adds what the interface declares
export class GraphemeString {
  /**
   * The plain string. It is the only own property, so deep equality compares the text alone.
   *
   * @example
   * gs("héllo").slice(0, 2).text; // => "hé"
   *
   * @group Convert
   */
  readonly text: string;
  /** An object, because where Babel makes this a plain property, it is frozen with the value. */
  readonly #cache: Cache = emptyCache();

  /**
   * Wraps a text. {@link gs} is shorter.
   *
   * @example
   * new GraphemeString("🇳🇿").length; // => 1
   */
  constructor(text: TextLike) {
    if (!hasSymbolMembers) addSymbolMembers();
    this.text = toText(text, "text");
    Object.freeze(this);
  }

  /**
   * Whether a value is a `GraphemeString`, from this copy of the package or any other (ESM or CJS).
   *
   * @example
   * GraphemeString.is(gs("a")); // => true
   * GraphemeString.is("a"); // => false
   *
   * @group Convert
   */
  static is(value: unknown): value is GraphemeString {
    return isBranded(value);
  }

  /**
   * The number of clusters. Counted once, then kept.
   *
   * @example
   * gs("👨‍👩‍👧 café").length; // => 6
   *
   * @group Size
   */
  get length(): number {
    const cache = GraphemeString.#cacheOf(this);
    if (cache.length < 0) cache.length = countClusters(this.text);
    return cache.length;
  }

  /**
   * The number of code points. A lone surrogate is one.
   *
   * @example
   * gs("👍🏽").codePointLength; // => 2
   *
   * @group Size
   */
  get codePointLength(): number {
    return measure(this.text, "codePoints");
  }

  /**
   * The number of UTF-16 code units: what `String` calls `length`.
   *
   * @example
   * gs("👍🏽").codeUnitLength; // => 4
   *
   * @group Size
   */
  get codeUnitLength(): number {
    return this.text.length;
  }

  /**
   * The number of bytes in UTF-8. A lone surrogate is three.
   *
   * @example
   * gs("👍🏽").byteLength; // => 8
   *
   * @group Size
   */
  get byteLength(): number {
    return measure(this.text, "bytes");
  }

  /**
   * The number of columns, with the default {@link WidthOptions}.
   *
   * @example
   * gs("日本語").width; // => 6
   *
   * @group Size
   */
  get width(): number {
    return measure(this.text, "width");
  }

  /**
   * Whether there is no text at all. See also {@link isBlank}.
   *
   * @example
   * gs("").isEmpty; // => true
   *
   * @group Size
   */
  get isEmpty(): boolean {
    return this.text === "";
  }

  /**
   * The size in any unit.
   *
   * @example
   * gs("é").measure("bytes", { encoding: "utf-16" }); // => 2
   *
   * @group Size
   */
  measure(unit: Unit, options?: MeasureOptions): number {
    return measure(this.text, unit, options);
  }

  /**
   * Whether the text is within a limit. Stops as soon as the answer is known.
   *
   * @example
   * gs("🇳🇿🇦🇺").fits({ graphemes: 2, bytes: 16 }); // => true
   * gs("ab").fits({ bytes: 3 }, { encoding: "utf-16" }); // => false
   *
   * @group Size
   */
  fits(limit: Limit, options?: MeasureOptions): boolean {
    return fits(this.text, limit, options);
  }

  /**
   * The cluster at `index`, or `undefined` past either end. A negative index counts from the end.
   * Reads only as far as it must; repeated use builds an index, and is then O(1).
   *
   * @example
   * gs("ok👍🏽").at(-1); // => "👍🏽"
   *
   * @group Read
   */
  at(index: number): string | undefined {
    return GraphemeString.#indexFor(this).at(toPosition(index, "index", 0));
  }

  /**
   * The clusters, in a new array.
   *
   * @example
   * gs("a🇳🇿").toArray(); // => ["a", "🇳🇿"]
   *
   * @group Read
   */
  toArray(): string[] {
    return splitClusters(this.text);
  }

  /**
   * The clusters from the last to the first, lazily.
   *
   * @example
   * [...gs("a🇳🇿").backward()]; // => ["🇳🇿", "a"]
   *
   * @group Read
   */
  backward(): IterableIterator<string> {
    return iterateClusters(this.text, true);
  }

  /**
   * The text from `start` up to `end`. A negative position counts from the end. Reads only as far as it must.
   *
   * In a unit other than graphemes it keeps the clusters that lie wholly inside the range. By width, a zero-width cluster
   * at column c is kept if start ≤ c < end, and with `tabSize` a tab becomes the spaces that it spans.
   *
   * @example
   * gs("ok👋🏾!").slice(1, -1).text; // => "k👋🏾"
   * gs("日本語").slice(1, 6, "width").text; // => "本語"
   *
   * @group Cut
   */
  slice(start?: number, end?: number, unit: Unit = "graphemes", options?: MeasureOptions): GraphemeString {
    const from = toPosition(start, "start", 0);
    const to = toPosition(end, "end", Infinity);
    const { text } = this;
    if (options !== undefined) toGauge(options);
    const clusters = GraphemeString.#indexFor(this);
    const part =
      unit === "graphemes"
        ? text.slice(clusters.offsetOf(from), clusters.offsetOf(to))
        : rulerOf(this, unit, options).slice(from, to);
    return changed(this, detached(part, text));
  }

  /**
   * Cuts the text to a limit, which holds for the result as a whole, ellipsis included. Reads only the end that it keeps.
   *
   * @example
   * gs("さしすせそ").truncate({ width: 6 }, { ellipsis: "…" }).text; // => "さし…"
   *
   * @group Cut
   */
  truncate(limit: Limit, options?: TruncateOptions): GraphemeString {
    return changed(this, truncate(this.text, limit, options));
  }

  /**
   * Pieces that are each as long as the limit allows, and that join to the text.
   *
   * @throws `RangeError` if a single cluster does not fit.
   *
   * @example
   * gs("ab🇳🇿c").chunk(3).map(String); // => ["ab🇳🇿", "c"]
   *
   * @group Cut
   */
  chunk(limit: Limit, options?: ChunkOptions): GraphemeString[] {
    return chunk(this.text, limit, options).map((text) => changed(this, text));
  }

  /**
   * The index of the first match, or -1.
   *
   * @example
   * gs("🍕xy🍋z").indexOf("🍋"); // => 3
   *
   * @group Search
   */
  indexOf(pattern: Pattern, options?: number | SearchOptions): number {
    const { matcher, from } = GraphemeString.#search(this, pattern, options, "forward");
    const hit = matcher.next(from);
    return hit ? GraphemeString.#indexAt(this, hit.start) : -1;
  }

  /**
   * The last index at which a match starts, or -1. With a position, the last at or before it.
   *
   * @example
   * gs("🍋a🍋b").lastIndexOf("🍋"); // => 2
   *
   * @group Search
   */
  lastIndexOf(pattern: Pattern, options?: number | SearchOptions): number {
    const { matcher, from } = GraphemeString.#search(this, pattern, options, "backward");
    const hit = matcher.previous(from);
    return hit ? GraphemeString.#indexAt(this, hit.start) : -1;
  }

  /**
   * Whether there is a match.
   *
   * Not for escaping, sanitising or parsing syntax: a neighbouring mark hides a delimiter. Use `String`'s `includes` there.
   *
   * @example
   * gs("🇦🇺🇸🇪").includes("🇺🇸"); // => false
   *
   * @group Search
   */
  includes(pattern: Pattern, options?: number | SearchOptions): boolean {
    const { matcher, from } = GraphemeString.#search(this, pattern, options, "forward");
    return matcher.next(from) !== undefined;
  }

  /**
   * Whether a match starts at the start, or at the position given. Reads only that far.
   *
   * @example
   * gs("👍🏽!").startsWith("👍"); // => false
   *
   * @group Search
   */
  startsWith(pattern: Pattern, options?: number | SearchOptions): boolean {
    const { matcher, from } = GraphemeString.#search(this, pattern, options, "forward");
    return matcher.startingAt(from) !== undefined;
  }

  /**
   * Whether a match ends at the end, or at the position given. Reads only that end, except for a RegExp.
   *
   * @example
   * gs("photo.JPG").endsWith([".jpg", ".png"], { ignoreCase: true }); // => true
   *
   * @group Search
   */
  endsWith(pattern: Pattern, options?: number | SearchOptions): boolean {
    const { matcher, from: end } = GraphemeString.#search(this, pattern, options, "atEnd");
    // Any match of a RegExp will do, not only the longest, so the nearest starts are tried first.
    return (isRegExp(pattern) ? matcher.previous(end, end) : matcher.endingAt(end)) !== undefined;
  }

  /**
   * The number of matches. They do not overlap.
   *
   * @example
   * gs("👍👍🏽👍").count("👍"); // => 2
   *
   * @group Search
   */
  count(pattern: Pattern, options?: number | SearchOptions): number {
    let count = 0;
    const { matcher, from } = GraphemeString.#search(this, pattern, options, "forward");
    for (let hit = matcher.next(from); hit; hit = hitAfter(matcher, hit)) count++;
    return count;
  }

  /**
   * The first match, or `undefined`.
   *
   * @example
   * gs("🍕 Café").find("cafe", { ignoreCase: true, ignoreAccents: true }); // => { text: "Café", index: 2, end: 6, offset: 3 }
   *
   * @group Search
   */
  find(pattern: Pattern, options?: number | SearchOptions): Match | undefined {
    const { matcher, from } = GraphemeString.#search(this, pattern, options, "forward");
    const hit = matcher.next(from);
    return hit && toMatch(this.text, hit, GraphemeString.#indexAt(this, hit.start));
  }

  /**
   * Every match, lazily. They do not overlap.
   *
   * @example
   * Array.from(gs("🇳🇿1🇦🇺22").findAll(/\d+/), (match) => match.index); // => [1, 3]
   *
   * @group Search
   */
  findAll(pattern: Pattern, options?: number | SearchOptions): IterableIterator<Match> {
    return allMatches(GraphemeString.#search(this, pattern, options, "forward"));
  }

  /**
   * Replaces the first match, or all of them for a RegExp with the `g` flag.
   *
   * Not for escaping, sanitising or parsing syntax: a neighbouring mark hides a delimiter. Use `String`'s `replace` there.
   *
   * @example
   * gs("👍🏽 👍").replace("👍", "[$&]").text; // => "👍🏽 [👍]"
   *
   * @group Edit
   */
  replace(pattern: Pattern, replacement: Replacement, options?: MatchOptions): GraphemeString {
    const matcher = matcherFor(this.text, pattern, options);
    return replaced(this, replaceMatches(matcher, replacement, isRegExp(pattern) && pattern.global));
  }

  /**
   * Replaces every match. A RegExp needs no `g` flag.
   *
   * Not for escaping, sanitising or parsing syntax: a neighbouring mark hides a delimiter. Use `String`'s `replaceAll` there.
   *
   * @example
   * gs("e e\u0301 e").replaceAll("e", "o").text; // => "o e\u0301 o"
   *
   * @group Edit
   */
  replaceAll(pattern: Pattern, replacement: Replacement, options?: MatchOptions): GraphemeString {
    return replaced(this, replaceMatches(matcherFor(this.text, pattern, options), replacement, true));
  }

  /**
   * Puts `text` in place of what `slice(start, end)` would give. If that is empty, it inserts at `start`.
   *
   * @example
   * gs("I 💔 it").replaceRange(2, 3, "❤️").text; // => "I ❤️ it"
   *
   * @group Edit
   */
  replaceRange(start: number, end: number, text: TextLike): GraphemeString {
    const from = GraphemeString.#indexFor(this).offsetOf(toPosition(start, "start", 0));
    const to = Math.max(from, GraphemeString.#indexFor(this).offsetOf(toPosition(end, "end", Infinity)));
    return changed(this, this.text.slice(0, from) + toText(text, "text") + this.text.slice(to));
  }

  /**
   * This text followed by others.
   *
   * @example
   * gs("🇳").concat("🇿").length; // => 1
   *
   * @group Edit
   */
  concat(...texts: TextLike[]): GraphemeString {
    return changed(
      this,
      texts.reduce<string>((joined, text) => joined + toText(text, "text"), this.text),
    );
  }

  /**
   * The text `count` times over.
   *
   * @throws `RangeError` if `count` is negative or infinite.
   *
   * @example
   * gs("🇳🇿").repeat(2).text; // => "🇳🇿🇳🇿"
   *
   * @group Edit
   */
  repeat(count: number): GraphemeString {
    const times = toFiniteAmount(toPosition(count, "count", 0), "count");
    return changed(
      this,
      buildString("count", times, () => this.text.repeat(times)),
    );
  }

  /**
   * The clusters in the opposite order.
   *
   * @example
   * gs("né🇪🇸").reverse().text; // => "🇪🇸én"
   *
   * @group Edit
   */
  reverse(): GraphemeString {
    return changed(this, splitClusters(this.text).reverse().join(""));
  }

  /**
   * The pieces between the matches, and between those a RegExp's captures, as in `String`. A capture that took no part
   * is empty, and one that splits a cluster is given as it is.
   *
   * Not for escaping, sanitising or parsing syntax: a neighbouring mark hides a delimiter. Use `String`'s `split` there.
   *
   * @example
   * gs("a.🙃🙃").split("").map(String); // => ["a", ".", "🙃", "🙃"]
   * gs("hi @bo!").split(/(@\w+)/).map(String); // => ["hi ", "@bo", "!"]
   * gs("a, b;c").split([", ", ";"], 2).map(String); // => ["a", "b"]
   *
   * @group Split
   */
  split(pattern: Pattern, options?: number | SplitOptions): GraphemeString[] {
    return splitAt(this.text, pattern, options).map((text) => changed(this, text));
  }

  /**
   * The lines, without their breaks: CRLF, LF, VT, FF, CR, NEL, LS and PS. A final break adds no empty line,
   * and an empty text has none.
   *
   * @example
   * gs("a\r\n\nb\n").lines().map(String); // => ["a", "", "b"]
   *
   * @group Split
   */
  lines(): GraphemeString[] {
    return splitLines(this.text).map((text) => changed(this, text));
  }

  /**
   * Removes non-empty matches from both ends, again and again. Without a pattern it removes the clusters that are made
   * only of white space, so a space that carries a mark stays.
   *
   * @example
   * gs(" hi\n").trim().text; // => "hi"
   * gs("✨hi✨✨").trim("✨").text; // => "hi"
   *
   * @group Trim
   */
  trim(pattern?: Pattern, options?: MatchOptions): GraphemeString {
    return changed(this, trim(this.text, "both", pattern, options));
  }

  /**
   * As {@link trim}, at the start only.
   *
   * @example
   * gs("007").trimStart("0").text; // => "7"
   *
   * @group Trim
   */
  trimStart(pattern?: Pattern, options?: MatchOptions): GraphemeString {
    return changed(this, trim(this.text, "start", pattern, options));
  }

  /**
   * As {@link trim}, at the end only.
   *
   * @example
   * gs("What?!").trimEnd(["?", "!"]).text; // => "What"
   *
   * @group Trim
   */
  trimEnd(pattern?: Pattern, options?: MatchOptions): GraphemeString {
    return changed(this, trim(this.text, "end", pattern, options));
  }

  /**
   * Removes one match from the start, if there is one.
   *
   * @example
   * gs("RE: re: hi").removePrefix("re: ", { ignoreCase: true }).text; // => "re: hi"
   *
   * @group Trim
   */
  removePrefix(pattern: Pattern, options?: MatchOptions): GraphemeString {
    return changed(this, this.text.slice(matcherFor(this.text, pattern, options).startingAt(0)?.end));
  }

  /**
   * Removes the longest match that reaches the end, if there is one.
   *
   * @example
   * gs("a.tar.gz").removeSuffix([".gz", ".tar.gz"]).text; // => "a"
   *
   * @group Trim
   */
  removeSuffix(pattern: Pattern, options?: MatchOptions): GraphemeString {
    const hit = matcherFor(this.text, pattern, options).endingAt(this.text.length);
    return changed(this, this.text.slice(0, hit?.start));
  }

  /**
   * Whether nothing is visible: the text holds only spaces, controls, default ignorables and U+2800, or is empty.
   *
   * @example
   * gs(" \u200b\u3164").isBlank(); // => true
   *
   * @group Trim
   */
  isBlank(): boolean {
    return isBlank(this.text);
  }

  /**
   * Pads the start to `length` graphemes. An empty `fill` does nothing. To line text up, use {@link pad}.
   *
   * @throws `RangeError` if `fill` joins a copy of itself.
   *
   * @example
   * gs("🙂").padStart(4, "-").text; // => "---🙂"
   *
   * @group Pad
   */
  padStart(length: number, fill: TextLike = " "): GraphemeString {
    return changed(this, padGraphemes(this.text, length, fill, "right"));
  }

  /**
   * As {@link padStart}, at the end.
   *
   * @example
   * gs("★★").padEnd(5, "☆").text; // => "★★☆☆☆"
   *
   * @group Pad
   */
  padEnd(length: number, fill: TextLike = " "): GraphemeString {
    return changed(this, padGraphemes(this.text, length, fill, "left"));
  }

  /**
   * Pads to `width` columns. Longer text is not cut.
   *
   * @throws `RangeError` if `width` is `Infinity`, or if `fill` takes no room or joins a copy of itself.
   *
   * @example
   * gs("日本").pad(6, { align: "right" }).text; // => "  日本"
   *
   * @group Pad
   */
  pad(width: number, options?: PadOptions): GraphemeString {
    return changed(this, pad(this.text, width, options));
  }

  /**
   * Whether two texts are the same: exactly, unless the options say otherwise.
   *
   * @example
   * gs("\u00e9").equals("e\u0301"); // => false
   * gs("\u00e9").equals("e\u0301", { canonical: true }); // => true
   *
   * @group Compare
   */
  equals(other: TextLike, options?: MatchOptions): boolean {
    return areEqual(this.text, toText(other, "other"), options);
  }

  /**
   * -1, 0 or 1, in code point order, which is also the order of UTF-8 bytes.
   *
   * @example
   * gs("\uff5e").compare("😀"); // => -1
   *
   * @group Compare
   */
  compare(other: TextLike): number {
    return compareCodePoints(this.text, toText(other, "other"));
  }

  /**
   * Negative, 0 or positive, in the order that the host gives for a language.
   *
   * @example
   * gs("ä").localeCompare("z", "sv") > 0; // => true
   *
   * @group Compare
   */
  localeCompare(other: TextLike, locales?: string | string[], options?: Intl.CollatorOptions): number {
    return compareInLocale(this.text, toText(other, "other"), locales, options);
  }

  /**
   * The host's upper case: for `locale` if one is given, and otherwise the same everywhere.
   *
   * @example
   * gs("istanbul").toUpperCase("tr").text; // => "İSTANBUL"
   *
   * @group Map
   */
  toUpperCase(locale?: string | string[]): GraphemeString {
    const { text } = this;
    return changed(
      this,
      locale === undefined ? text.toUpperCase() : text.toLocaleUpperCase(toLocales(locale, "locale")),
    );
  }

  /**
   * The host's lower case: for `locale` if one is given, and otherwise the same everywhere.
   *
   * @example
   * gs("ÉTÉ").toLowerCase().text; // => "été"
   *
   * @group Map
   */
  toLowerCase(locale?: string | string[]): GraphemeString {
    const { text } = this;
    return changed(
      this,
      locale === undefined ? text.toLowerCase() : text.toLocaleLowerCase(toLocales(locale, "locale")),
    );
  }

  /**
   * Unicode's full case folding: a key under which texts that differ only in case are equal. Not for display.
   *
   * @example
   * gs("Straße").foldCase().text; // => "strasse"
   *
   * @group Map
   */
  foldCase(): GraphemeString {
    return changed(this, foldText(this.text));
  }

  /**
   * The host's normalisation; by default NFC.
   *
   * @example
   * gs("e\u0301").normalize().text; // => "\u00e9"
   *
   * @group Map
   */
  normalize(form?: "NFC" | "NFD" | "NFKC" | "NFKD"): GraphemeString {
    return changed(this, this.text.normalize(toChoice(form, "form", ["NFC", "NFD", "NFKC", "NFKD"])));
  }

  /**
   * Whether the text has no lone surrogate.
   *
   * @example
   * gs("\ud83d").isWellFormed(); // => false
   *
   * @group Map
   */
  isWellFormed(): boolean {
    return isWellFormed(this.text);
  }

  /**
   * The text with U+FFFD for each lone surrogate.
   *
   * @example
   * gs("a\ud83d").toWellFormed().text; // => "a\ufffd"
   *
   * @group Map
   */
  toWellFormed(): GraphemeString {
    return changed(this, toWellFormed(this.text));
  }

  /**
   * Where the cluster at `index` starts, in another unit. A negative index counts from the end, and one past an end
   * gives that end. It measures the text before once, and is then O(log n).
   *
   * @example
   * gs("👍🏽ok").offsetAt(1); // => 4
   * gs("👍🏽ok").offsetAt(1, "width"); // => 2
   *
   * @group Offsets
   */
  offsetAt(index: number, unit: Unit = "codeUnits", options?: MeasureOptions): number {
    const offset = GraphemeString.#indexFor(this).offsetOf(toPosition(index, "index", 0));
    return rulerOf(this, unit, options).sizeAt(offset);
  }

  /**
   * The index of the first boundary at exactly `offset` in another unit; inside a cluster it rounds, down by default.
   * A negative offset counts from the end, and one past an end gives that end.
   *
   * @example
   * gs("👍🏽ok").indexAt(4); // => 1
   * gs("日本語").indexAt(3, "width"); // => 1
   *
   * @group Offsets
   */
  indexAt(offset: number, unit: Unit = "codeUnits", options?: IndexAtOptions): number {
    const { round, ...measuring } = toOptions(options, "options", ["round"], MEASURE_KEYS);
    const roundsUp = toChoice(round, "round", ["down", "up"]) === "up";
    const size = toPosition(offset, "offset", 0);
    return GraphemeString.#indexAt(this, rulerOf(this, unit, measuring).locate(size, roundsUp));
  }

  /**
   * Whether the text can be cut at a code unit offset. Both ends can; anything outside the text cannot.
   *
   * @example
   * gs("👍🏽").isBoundary(2); // => false
   *
   * @group Offsets
   */
  isBoundary(offset: number): boolean {
    const isInside =
      Number.isInteger(toNumber(offset, "offset")) && offset >= 0 && offset <= this.text.length;
    return isInside && GraphemeString.#indexFor(this).has(offset);
  }

  /**
   * The plain string.
   *
   * @example
   * `${gs("hi")}!`; // => "hi!"
   *
   * @group Convert
   */
  toString(): string {
    return this.text;
  }

  /**
   * The plain string, so that `+` and `<` work as on strings.
   *
   * @example
   * gs("hi").valueOf(); // => "hi"
   *
   * @group Convert
   */
  valueOf(): string {
    return this.text;
  }

  /**
   * The plain string, which is how a value is serialised.
   *
   * @example
   * JSON.stringify({ name: gs("Zoë") }); // => '{"name":"Zoë"}'
   *
   * @group Convert
   */
  toJSON(): string {
    return this.text;
  }

  /**
   * Bundlers rename classes.
   *
   * @hidden
   */
  static get name(): string {
    return "GraphemeString";
  }

  static #search(
    value: GraphemeString,
    pattern: Pattern,
    argument: number | SearchOptions | undefined,
    course: Course,
  ): Search {
    return argument === undefined
      ? plainSearch(value.text, pattern, course)
      : toSearch(GraphemeString.#indexFor(value), pattern, argument, course);
  }

  static #indexAt(value: GraphemeString, boundary: number): number {
    return boundary < NEAR_THE_START
      ? countClustersBetween(value.text, 0, boundary)
      : GraphemeString.#indexFor(value).indexOf(boundary);
  }

  static #indexFor(value: GraphemeString): ClusterIndex {
    const cache = GraphemeString.#cacheOf(value);
    cache.index ??= new ClusterIndex(value.text, cache.length);
    return cache.index;
  }

  static #cacheOf(value: GraphemeString): Cache {
    return #cache in value ? value.#cache : cacheBeside(value);
  }
}

export interface GraphemeString {
  /**
   * The clusters, lazily.
   *
   * @example
   * [...gs("a🇳🇿")]; // => ["a", "🇳🇿"]
   *
   * @group Read
   */
  [Symbol.iterator](): IterableIterator<string>;
}

/** What a value has worked out so far. */
interface Cache {
  /** -1 until the clusters are counted. */
  length: number;
  index: ClusterIndex | undefined;
}

const emptyCache = (): Cache => ({ length: -1, index: undefined });

const caches = /* @__PURE__ */ new WeakMap<GraphemeString, Cache>();

/** For a Proxy or a copy, which has no private field. */
function cacheBeside(value: GraphemeString): Cache {
  return caches.get(value) ?? (caches.set(value, emptyCache()).get(value) as Cache);
}

function changed(value: GraphemeString, text: string): GraphemeString {
  return text === value.text ? value : new GraphemeString(text);
}

/** As `changed`, for a replacement, which has told already whether it changed anything. */
function replaced(value: GraphemeString, text: string | undefined): GraphemeString {
  return text === undefined ? value : new GraphemeString(text);
}

type Inspect = (value: string, options: unknown) => string;

let hasSymbolMembers = false;

/** A computed key in the class would be code that runs at import, and would keep the class in every webpack bundle. */
function addSymbolMembers(): void {
  function iterate(this: GraphemeString): IterableIterator<string> {
    return iterateClusters(this.text);
  }
  function inspect(this: GraphemeString, _depth: number, options: unknown, show: Inspect = describe): string {
    return `gs(${show(this.text, options)})`;
  }
  Object.defineProperties(GraphemeString.prototype, {
    [Symbol.iterator]: { value: iterate, writable: true, configurable: true },
    [Symbol.for(BRAND)]: { value: true },
    [Symbol.for("nodejs.util.inspect.custom")]: { value: inspect },
  });
  hasSymbolMembers = true;
}

/**
 * Wraps a text as a {@link GraphemeString}, without reading it. Also a template tag.
 * It brings every method into a bundle; where size matters, import the plain functions.
 *
 * @example
 * gs("👨‍👩‍👧 café").length; // => 6
 * gs`${3} × 🇳🇿`.length; // => 5
 *
 * @group The value type
 */
export function gs(text: TextLike): GraphemeString;
/**
 * As a template tag, it takes what a template takes.
 *
 * @example
 * gs`Hi ${"Zoë"}`.text; // => "Hi Zoë"
 */
export function gs(strings: TemplateStringsArray, ...values: unknown[]): GraphemeString;
export function gs(text: TextLike | TemplateStringsArray, ...values: unknown[]): GraphemeString {
  if (typeof text === "string") return new GraphemeString(text);
  if (text instanceof GraphemeString) return text;
  if (!Array.isArray(text) || !("raw" in text)) return new GraphemeString(text as TextLike);
  // A part with an escape that a template cannot have is undefined, and stays as it was written.
  const parts = text.map((part, index) => part ?? text.raw[index]);
  return new GraphemeString(String.raw({ raw: parts }, ...values));
}

/** A shorter text is measured in less time than it takes to look up its ruler. */
const SHORTEST_RULED_TEXT = 256;

/** By unit and options. */
const rulersByValue = /* @__PURE__ */ new WeakMap<GraphemeString, Map<string, Ruler>>();

/** A long text keeps its rulers, for random access in any unit. */
function rulerOf(value: GraphemeString, unit: Unit, options: MeasureOptions | undefined): Ruler {
  const { text } = value;
  const gauge = toGauge(options);
  const fresh = new Ruler(text, toUnit(unit), gauge);
  // A ruler in code units, or for a caller's encoding, leaves no marks that would be worth keeping.
  if (unit === "codeUnits" || typeof gauge.encoding === "function" || text.length < SHORTEST_RULED_TEXT)
    return fresh;
  const key = [
    unit,
    gauge.encoding,
    ...WIDTH_KEYS.map((name) => options?.[name as keyof MeasureOptions]),
  ].join();
  const rulers = rulersByValue.get(value) ?? new Map<string, Ruler>();
  if (!rulers.has(key)) rulersByValue.set(value, rulers.set(key, fresh));
  return rulers.get(key) as Ruler;
}
