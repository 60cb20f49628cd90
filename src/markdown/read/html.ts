// Reads the raw HTML in Markdown, as far as is needed to close it at a cut and to tell what it shows.

import { checkMarks } from "./limits.ts";
import { type Mark, toMark } from "./marks.ts";
import { anyOf } from "./match.ts";

/** The elements that start a block of HTML wherever they stand (GFM spec, 4.6). */
export const BLOCK_ELEMENT: RegExp =
  /^<\/?(?:address|article|aside|base|basefont|blockquote|body|caption|center|col|colgroup|dd|details|dialog|dir|div|dl|dt|fieldset|figcaption|figure|footer|form|frame|frameset|h[1-6]|head|header|hr|html|iframe|legend|li|link|main|menu|menuitem|nav|noframes|ol|optgroup|option|p|param|search|section|summary|table|tbody|td|tfoot|th|thead|title|tr|track|ul)(?:[ \t\n]|\/?>|$)/i;

/**
 * The elements that GitHub lets through, from the list in its html-pipeline and its guide to pictures and videos. In
 * prose any other tag is text, as in `List<String>`.
 */
export const LET_THROUGH: RegExp =
  /^<(?:\/?(?:a|abbr|b|bdo|blockquote|br|caption|cite|code|dd|del|details|dfn|div|dl|dt|em|figcaption|figure|h[1-6]|hr|i|img|ins|kbd|li|mark|ol|p|picture|pre|q|rp|rt|ruby|s|samp|small|source|span|strike|strong|sub|summary|sup|table|tbody|td|tfoot|th|thead|time|tr|tt|ul|var|wbr)[\s/>]|video\s|\/video)/i;

/** As a browser has it, each but the last two runs to the end if nothing ends it. So no search is made twice. */
const HTML_SYNTAX = [
  // A comment, and what is as unseen: a script or a style with its body, and a declaration.
  /(<!--(?:-?>|[\s\S]*?(?:-->|$))|<(script|style)(?=[\s/>])[\s\S]*?(?:<\/\2\s*>|$)|<[!?][^>]*>?)/,
  /<\/?[a-z][^>=]*(?:=\s*(?:"[^"]*"|'[^']*')?[^>=]*)*>?/,
  /&#?\w+;/,
  /https?:\/\/[^\s<&]+/,
];

const ANY_HTML = /* @__PURE__ */ anyOf(HTML_SYNTAX, "gi");

/** The marks of a block of HTML, in which Markdown is not read. */
export function readHtml(html: string): Mark[] {
  const marks: Mark[] = [];
  for (const { 0: found, 1: comment, index } of html.matchAll(ANY_HTML)) {
    const kind = comment ? "comment" : found[0] === "<" ? "tag" : found[0] === "&" ? "entity" : "token";
    checkMarks(marks.push(toMark(kind, index, index + found.length)));
  }
  return marks;
}

/** In lower case. */
export const nameOf = (tag: string): string => (/[^\s/<>]+/.exec(tag) as RegExpExecArray)[0].toLowerCase();

export const isEndTag = (tag: string): boolean => tag[1] === "/";

/** The value of an attribute as it was written, without its quotes. */
export function attributeOf(tag: string, name: string): string | undefined {
  if (!tag.toLowerCase().includes(name)) return undefined;
  for (const [, key, value = ""] of tag.matchAll(/([^\s"'/=>]+)(?:\s*=\s*("[^"]*"|'[^']*'|[^\s>]*))?/g))
    if (key.toLowerCase() === name) return /^["']/.test(value) ? value.slice(1, -1) : value;
  return undefined;
}
