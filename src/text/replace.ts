// Replacing matches, with `String`'s templates and replacer functions.

import { toText } from "../arguments.ts";
import { countClustersBetween } from "../cluster/count.ts";
import type { TextLike } from "../text-like.ts";
import { Joiner } from "./join.ts";
import { type Hit, hitAfter, type Matcher } from "./matcher.ts";

/**
 * What replaces a match: a template, in which `$&`, `$1`, `$<name>`, `` $` ``, `$'` and `$$` work as in `String`, or a
 * function. A function is given the match, each capture, the position in graphemes, the whole text and any named groups.
 *
 * @example
 * const mark: Replacement = (match: string, index: number) => `${match}@${index}`;
 * gs("🇳🇿x").replace("x", mark).text; // => "🇳🇿x@1"
 * gs("a-b").replace(/-(\w)/, (_, letter) => letter.toUpperCase()).text; // => "aB"
 *
 * @group Types
 */
// biome-ignore lint/suspicious/noExplicitAny: String's replacer has this signature, and whatever compiles there must here
export type Replacement = TextLike | ((match: string, ...rest: any[]) => TextLike);

/** Spelled so for the reason that `unitAt` gives. */
const sliceOf = (text: string, start: number, end: number): string =>
  String.prototype.substring.call(text, start, end);

function expand(template: string, text: string, { start, end, captures }: Hit): string {
  const count = captures ? captures.length - 1 : 0;
  const groups = captures?.groups;
  const tokens = groups ? /\$([$&`']|\d\d?|<[^>]*>)/g : /\$([$&`']|\d\d?)/g;
  return template.replace(tokens, (token, name: string) => {
    if (name === "$") return "$";
    if (name === "&") return text.slice(start, end);
    if (name === "`") return text.slice(0, start);
    if (name === "'") return text.slice(end);
    if (name[0] === "<") return groups?.[name.slice(1, -1)] ?? "";
    // With fewer than 12 captures, $12 is $1 and a digit.
    const digits = Number(name) > count ? name[0] : name;
    const number = Number(digits);
    return number >= 1 && number <= count ? (captures?.[number] ?? "") + name.slice(digits.length) : token;
  });
}

/** What replaces each of a text's matches in turn. Most replacements are the same for all, and are a plain string. */
function toReplacer(text: string, replacement: Replacement): string | ((hit: Hit) => string) {
  if (typeof replacement === "function") return callingInTurn(text, replacement);
  const template = toText(replacement, "replacement");
  return template.includes("$") ? expand.bind(undefined, template, text) : template;
}

function callingInTurn(text: string, replace: Exclude<Replacement, TextLike>): (hit: Hit) => string {
  let index = 0;
  let counted = 0;
  return ({ start, end, captures }) => {
    index += countClustersBetween(text, counted, start);
    counted = start;
    const match = text.slice(start, end);
    if (!captures) return `${replace(match, index, text)}`;
    const named = captures.groups ? [captures.groups] : [];
    return `${replace(match, ...captures.slice(1), index, text, ...named)}`;
  };
}

/**
 * `undefined` if the result is the text itself. To compare two texts of one length, the host first copies all their
 * pieces together, so where no piece moves another they are compared one by one.
 */
export function replaceMatches(
  matcher: Matcher,
  replacement: Replacement,
  replacesAll: boolean,
): string | undefined {
  const { text } = matcher.clusters;
  const replacer = toReplacer(text, replacement);
  const replaced = new Joiner();
  let copied = 0;
  let isInPlace = true;
  let hasNewPiece = false;
  for (let hit = matcher.next(0); hit; hit = replacesAll ? hitAfter(matcher, hit) : undefined) {
    const piece = typeof replacer === "string" ? replacer : replacer(hit);
    isInPlace &&= piece.length === hit.end - hit.start;
    hasNewPiece ||= piece !== sliceOf(text, hit.start, hit.end);
    replaced.add(sliceOf(text, copied, hit.start) + piece);
    copied = hit.end;
  }
  const result = replaced.text + sliceOf(text, copied, text.length);
  return (isInPlace ? hasNewPiece : result !== text) ? result : undefined;
}
