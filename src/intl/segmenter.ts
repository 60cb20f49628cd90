// ECMA-402's Intl.Segmenter.

import { refuse, toChoice } from "../arguments.ts";
import { graphemeAutomaton } from "../cluster/clusters.ts";
import { sentenceRules } from "../segment/sentences.ts";
import { wordRules } from "../segment/words.ts";
import { resolveLocale, supportedLocales, toLocaleList } from "./locales.ts";
import { createSegments, setStringTag } from "./segments.ts";

const RULES = { grapheme: { automaton: graphemeAutomaton }, word: wordRules, sentence: sentenceRules };

/** GetOption, for a string. The first choice is the default. */
function getOption<T extends string>(options: object | undefined, name: string, choices: readonly T[]): T {
  const value: unknown = options && Reflect.get(options, name);
  return toChoice(value === undefined ? value : `${value}`, name, choices);
}

function checkLocaleMatcher(options: object | undefined): void {
  getOption(options, "localeMatcher", ["best fit", "lookup"]);
}

/**
 * `Intl.Segmenter` as ECMA-402 has it, on this package's tables: Unicode's default rules on every engine, with no
 * dictionary and no tailoring by locale.
 *
 * @example
 * const segments = new Segmenter("en", { granularity: "word" }).segment("Hi 🇳🇿");
 * Array.from(segments, ({ segment }) => segment); // => ["Hi", " ", "🇳🇿"]
 * segments.containing(1); // => { segment: "Hi", index: 0, input: "Hi 🇳🇿", isWordLike: true }
 *
 * @group Intl
 */
export class Segmenter {
  readonly #locales: string[];
  readonly #granularity: keyof typeof RULES;

  /** The default granularity is `"grapheme"`. */
  // The defaults make the constructor's `length` 0, as the standard has it.
  constructor(
    locales: Intl.LocalesArgument = undefined,
    options: Intl.SegmenterOptions | undefined = undefined,
  ) {
    this.#locales = toLocaleList(locales);
    if (options !== undefined && Object(options) !== options)
      refuse(TypeError, "options", "an object", options);
    checkLocaleMatcher(options);
    this.#granularity = getOption(options, "granularity", ["grapheme", "word", "sentence"]);
  }

  /** Those of `locales` that need no fallback, in canonical form. */
  static supportedLocalesOf(
    locales: Intl.LocalesArgument,
    options: Pick<Intl.SegmenterOptions, "localeMatcher"> | undefined = undefined,
  ): string[] {
    const requested = toLocaleList(locales);
    if (options === null) refuse(TypeError, "options", "an object", options);
    checkLocaleMatcher(options === undefined ? options : Object(options));
    return supportedLocales(requested);
  }

  /** The locale and the granularity in use. */
  resolvedOptions(): Intl.ResolvedSegmenterOptions {
    return { locale: resolveLocale(this.#locales), granularity: this.#granularity };
  }

  /** The segments of `input`: iterable, and with `containing(offset)`. */
  segment(input: string): Intl.Segments {
    return createSegments(RULES[this.#granularity], `${input}`);
  }
}

// Not in a static block, which React Native's Babel preset cannot read. Only what uses the class loads this file.
setStringTag(Segmenter.prototype, "Intl.Segmenter");
// A minifier renames classes.
Object.defineProperty(Segmenter, "name", { value: "Segmenter" });
