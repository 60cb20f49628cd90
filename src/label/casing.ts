// Changes of case that depend on the language.

import { decodeMapping } from "../data/decode-mapping.ts";
import { TITLE_CASE } from "../data/title-case.gen.ts";
import { codePointAt, unitsIn } from "../data/utf16.ts";
import { isTurkic } from "../text/locale.ts";

/**
 * Whose rules of case apply.
 *
 * @example
 * const options: CaseOptions = { locale: "nl-BE" };
 * capitalize("ijzer", options); // => "IJzer"
 *
 * @group Types
 */
export interface CaseOptions {
  /**
   * A language tag. Turkish and Azerbaijani pair `i` with `İ` and `ı` with `I`. Dutch capitalises `ij` as one letter,
   * and its `'s`, `'t`, `'n` and `'k` pass the capital to the next word.
   */
  readonly locale?: string | undefined;
}

export function lowerCase(text: string, language: string): string {
  return (isTurkic(language) ? text.replace(/İ|I\u0307/g, "i").replace(/I/g, "ı") : text).toLowerCase();
}

export function upperCase(text: string, language: string): string {
  // Greek in capitals has no accents.
  if (language === "el")
    return text
      .normalize("NFD")
      .replace(/\u0301/g, "")
      .toUpperCase()
      .normalize();
  return (isTurkic(language) ? text.replace(/i\u0307?/g, "İ") : text).toUpperCase();
}

let titles: Map<number, string> | undefined;

/** `text`, which is not empty, with its first letter in title case. */
export function titleFirst(text: string, language: string): string {
  if (language === "nl" && /^ij/i.test(text)) return `IJ${text.slice(2)}`;
  if (isTurkic(language) && text[0] === "i") return text.replace(/^i\u0307?/, "İ");
  titles ??= decodeMapping(TITLE_CASE);
  const first = codePointAt(text, 0);
  const title = titles.get(first);
  return title === undefined ? text : title + text.slice(unitsIn(first));
}
