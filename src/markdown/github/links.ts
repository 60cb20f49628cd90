// The parts of links in GitHub's Markdown. The numbers are sections of the GFM spec.

import { copyOf, unitAt } from "../../data/utf16.ts";
import type { Definition } from "../read/marks.ts";
import { endAt, matchAt } from "../read/match.ts";

const LABEL = /\[(?:[^\\[\]]|\\[\s\S]){0,999}\]/y;
const POINTED_TARGET = /<[^\\<>\n]*(?:\\.[^\\<>\n]*)*>/y;
const TITLE =
  /"[^\\"]*(?:\\[\s\S][^\\"]*)*"|'[^\\']*(?:\\[\s\S][^\\']*)*'|\([^\\()]*(?:\\[\s\S][^\\()]*)*\)/y;
const SPACE = /[ \t\n]*/y;
const LINE_END = /[ \t]*(?:\n[ \t]*|$)/y;

/** Brackets in a target may nest this deep, as GitHub has it. */
const MAX_BRACKETS = 32;

/** Anything but a control, a space, a round bracket or a backslash. */
const PLAIN_TARGET = /[!-'*-[\]-\uffff]*/y;

/** In code units. A loop is quicker than a pattern to set out, and slower after this many. */
const SHORT_TARGET = 200;

const BLANK = 0x20;
const OPEN = 0x28;
const CLOSE = 0x29;
const BACKSLASH = 0x5c;

const skipSpace = (text: string, offset: number) => endAt(SPACE, text, offset);

/** A label with its brackets. */
export const matchLabel = (text: string, offset: number): string | undefined => matchAt(LABEL, text, offset);

function matchTarget(text: string, start: number): string | undefined {
  if (text[start] === "<") return matchAt(POINTED_TARGET, text, start);
  let depth = 0;
  let end = start;
  for (; end < text.length && depth <= MAX_BRACKETS; end++) {
    const unit = unitAt(text, end);
    if (unit <= BLANK || (unit === CLOSE && depth === 0)) break;
    if (unit === OPEN) depth++;
    else if (unit === CLOSE) depth--;
    else if (unit === BACKSLASH) end += Number(/[\\()]/.test(text.charAt(end + 1)));
    else if (end - start > SHORT_TARGET) end = endAt(PLAIN_TARGET, text, end) - 1;
  }
  return depth === 0 ? text.slice(start, end) : undefined;
}

/** The title after the target that ends at `offset`, and its end. A space must part the two. */
function readTitle(text: string, offset: number): [title: string, end: number] {
  const start = skipSpace(text, offset);
  const title = start > offset ? matchAt(TITLE, text, start) : undefined;
  return title ? [title, start + title.length] : ["", offset];
}

/** Reads `(target "title")` at `offset` (6.6). */
export function readInlineEnd(text: string, offset: number): { target: string; end: number } | undefined {
  if (text[offset] !== "(") return undefined;
  const start = skipSpace(text, offset + 1);
  const target = matchTarget(text, start);
  if (target === undefined) return undefined;
  const end = skipSpace(text, readTitle(text, start + target.length)[1]);
  return text[end] === ")" ? { target, end: end + 1 } : undefined;
}

/** The end of an inline link, on one line and safe in a table's cell. */
function writeInlineEnd(target: string, title: string): string {
  const end = `](${target}${title && ` ${title}`})`;
  return end.replace(/\n[ \t]*/g, "&#10;").replace(/\\.|\|/g, (found) => (found === "|" ? "\\|" : found));
}

/** Reads `[label]: target "title"` at `offset`, up to where the next line's text starts (4.7). */
export function readDefinition(
  text: string,
  offset: number,
): { definition: Definition; end: number } | undefined {
  const label = matchLabel(text, offset);
  if (!label || text[offset + label.length] !== ":" || /^\[(?:\s*|\^\S+)\]$/.test(label)) return undefined;
  const start = skipSpace(text, offset + label.length + 1);
  const target = matchTarget(text, start);
  if (!target) return undefined;
  const targetEnd = start + target.length;
  // A title with more after it is text, if it is on a line of its own.
  for (const [title, end] of [readTitle(text, targetEnd), ["", targetEnd] as const]) {
    const rest = matchAt(LINE_END, text, end);
    if (rest === undefined) continue;
    // These outlive the text that they are cut from, and must not keep it in memory.
    const definition = {
      label: copyOf(label.slice(1, -1)),
      target: copyOf(target),
      inlineEnd: copyOf(writeInlineEnd(target, title)),
    };
    return { definition, end: end + rest.length };
  }
  return undefined;
}

const URL_START = /(?:https?|ftp):\/\/(?![\s\p{P}$+<=>^`|~])|www\./iuy;
const MAX_DOMAIN = 255;
const DOMAIN = /[\w.-]*/y;
const URL_RUN = /[^ \t\n\v\f\r<]*/y;
const URL_RUN_IN_LABEL = /[^ \t\n\v\f\r<\]]*/y;

/** Where the punctuation, the entities and the unopened brackets at the end of `run` start. */
function trailStart(run: string): number {
  let unopened = run.includes(")") ? run.split(")").length - run.split("(").length : 0;
  let end = run.length;
  while (end > 0 && ("!\"'*,.:;?_~".includes(run[end - 1]) || (run[end - 1] === ")" && unopened-- > 0))) {
    let name = end - 1;
    if (run[end - 1] === ";") while (/[a-z]/i.test(run.charAt(name - 1))) name--;
    end = name < end - 1 && run[name - 1] === "&" ? name - 1 : end - 1;
  }
  return end;
}

/** Whether one of its last two labels has an underscore. */
const hasLateUnderscore = (domain: string) =>
  domain.includes("_", domain.lastIndexOf(".", domain.lastIndexOf(".") - 1));

/**
 * The end of the bare URL at `start`, if there is one (6.9), as cmark-gfm has it. Those that only other renderers find
 * are kept whole too: after an open bracket, with `WWW` in capitals, and with an underscore after the domain.
 */
export function bareUrlEnd(text: string, start: number, isInLabel: boolean): number | undefined {
  const prefix = matchAt(URL_START, text, start);
  const mayFollow = prefix?.endsWith(".") ? /^[\s(*_[\]~]?$/ : /^[^a-z]?$/i;
  if (!prefix || !mayFollow.test(text.charAt(start - 1))) return undefined;

  const domainStart = prefix.endsWith(".") ? start : start + prefix.length;
  // No domain is longer (RFC 1035), and reading on from each `www.` in a run of them would be quadratic.
  const domain = matchAt(DOMAIN, text.slice(domainStart, domainStart + MAX_DOMAIN), 0) as string;
  if (hasLateUnderscore(domain) && hasLateUnderscore(domain.slice(0, trailStart(domain)))) return undefined;
  const end = start + trailStart(matchAt(isInLabel ? URL_RUN_IN_LABEL : URL_RUN, text, start) as string);
  return end > start + prefix.length ? end : undefined;
}
