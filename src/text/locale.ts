// The one reading of a `locale` option.

import { refuse } from "../arguments.ts";

/** The language of a tag such as `tr-TR` or `tr_TR.UTF-8`, in lower case. */
export function toLanguage(locale: unknown = ""): string {
  if (typeof locale !== "string") refuse(TypeError, "locale", "a string", locale);
  return locale === "" ? "" : locale.split(/[-_.@]/)[0].toLowerCase();
}

/** Whether it pairs `i` with `İ`, and `ı` with `I`. */
export function isTurkic(language: string): boolean {
  return language === "tr" || language === "az";
}
