// The one reading of a locale.

import { refuse } from "../arguments.ts";

/** The language of a tag such as `tr-TR` or `tr_TR.UTF-8`, in lower case. */
export function toLanguage(locale: unknown = ""): string {
  if (typeof locale !== "string") refuse(TypeError, "locale", "a string", locale);
  return locale === "" ? "" : locale.split(/[-_.@]/)[0].toLowerCase();
}

/** What goes to the host as locales. The host would read any other object, such as misplaced options, as an empty list. */
export function toLocales<T>(locales: T, name: string): T {
  const isValid =
    typeof locales === "string" ||
    Array.isArray(locales) ||
    {}.toString.call(locales) === "[object Intl.Locale]";
  return isValid ? locales : refuse(TypeError, name, "a language tag or an array of them", locales);
}

/** Whether it pairs `i` with `İ`, and `ı` with `I`. */
export function isTurkic(language: string): boolean {
  return language === "tr" || language === "az";
}
