// ECMA-402's handling of locales. No locale changes our rules, so this only decides what is reported.
// Aliases and the list of real languages come from the host's `Intl` where there is one.

import { refuse } from "../arguments.ts";

const LANGUAGE_ID = "(?:[a-z]{2,3}|[a-z]{5,8})(?:-[a-z]{4})?(?:-(?:[a-z]{2}|\\d{3}))?";
const VARIANTS = "(?:-(?:[a-z\\d]{5,8}|\\d[a-z\\d]{3}))*";
const EXTENSIONS = "(?:-[a-wyz\\d](?:-[a-z\\d]{2,8})+)*";
const PRIVATE_USE = "(?:-x(?:-[a-z\\d]{1,8})+)?";

const host = (): Partial<typeof Intl> => (typeof Intl === "object" ? Intl : {});

const hasRepeats = (items: string[]): boolean => new Set(items).size < items.length;

function canonicalTag(tag: string): string {
  const parts = new RegExp(`^(${LANGUAGE_ID})(${VARIANTS})(${EXTENSIONS})(${PRIVATE_USE})$`, "i").exec(tag);
  const [id = "", variants = "", extensions = "", privateUse = ""] =
    parts?.slice(1).map((part) => part.toLowerCase()) ?? [];
  const variantList = variants.split(/(?=-)/).sort();
  const extensionList = extensions.split(/(?=-.-)/).sort();
  if (!parts || hasRepeats(variantList) || hasRepeats(extensionList.map((extension) => extension[1]))) {
    refuse(RangeError, "locales", "well-formed language tags", tag);
  }
  const cased = id.replace(/-(\w)(\w+)/g, (_, first: string, rest: string) => {
    return `-${first.toUpperCase()}${rest.length === 3 ? rest : rest.toUpperCase()}`;
  });
  return cased + variantList.join("") + extensionList.join("") + privateUse;
}

/** CanonicalizeLocaleList. */
export function toLocaleList(locales: unknown): string[] {
  if (locales === undefined) return [];
  const { getCanonicalLocales } = host();
  if (getCanonicalLocales) return getCanonicalLocales(locales as string[]);
  if (locales === null) refuse(TypeError, "locales", "a language tag or a list of them", locales);
  const tags = new Set<string>();
  Array.prototype.forEach.call(typeof locales === "string" ? [locales] : locales, (tag: unknown) => {
    if (typeof tag !== "string" && Object(tag) !== tag)
      refuse(TypeError, "each of locales", "a language tag", tag);
    tags.add(canonicalTag(`${tag}`));
  });
  return [...tags];
}

export function supportedLocales(requested: string[]): string[] {
  // With no host to ask, every tag is supported but those that stand for no language.
  return (
    host().NumberFormat?.supportedLocalesOf(requested) ??
    requested.filter((tag) => !/^(und|zxx|mis|mul)\b/.test(tag))
  );
}

/** ResolveLocale. A segmenter has no use for any extension. */
export function resolveLocale(requested: string[]): string {
  const tag =
    host().NumberFormat?.(requested).resolvedOptions().locale ?? supportedLocales(requested)[0] ?? "en";
  return tag.replace(/-.-.*/, "");
}
