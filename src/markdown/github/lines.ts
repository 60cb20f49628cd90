// What the start of a line means in GitHub's Markdown. The numbers are sections of the GFM spec.

import { BLOCK_ELEMENT } from "../read/html.ts";
import { readDefinition } from "./links.ts";

/** This much indentation makes code (4.4). It is also the distance between tab stops (2.2). */
export const CODE_INDENT = 4;

/** 4.1 */
export const isRule = (text: string): boolean =>
  /^([-*_])[ \t]*\1[ \t]*\1/.test(text) && /^(?:[- \t]+|[* \t]+|[_ \t]+)$/.test(text);
/** 4.2 */
export const HEADING: RegExp = /^#{1,6}(?:[ \t]+|$)/;
/** 4.3 */
export const UNDERLINE: RegExp = /^(?:=+|-+)[ \t]*$/;
/** 4.5 */
export const FENCE: RegExp = /^(?:`{3,}(?=[^`]*$)|~{3,})/;
/** 5.2 */
const ITEM = /^(?:[-+*]|\d{1,9}[.)])(?=[ \t]|$)/;
/** 5.2: only an item with something in it, and no number but 1, can interrupt a paragraph. */
const INTERRUPTING_ITEM = /^(?:[-+*]|1[.)])(?=[ \t]+[^ \t])/;

export function matchItem(text: string, isInParagraph: boolean): string | undefined {
  return (isInParagraph ? INTERRUPTING_ITEM : ITEM).exec(text)?.[0];
}

const LONE_TAG =
  /^(?:<\/[a-z][a-z\d-]*[ \t]*>|<[a-z][a-z\d-]*(?:[ \t]+[a-z:_][\w.:-]*(?:[ \t]*=[ \t]*(?:[^\s"'=<>`]+|'[^']*'|"[^"]*"))?)*[ \t]*\/?>)[ \t]*$/i;

export const BLANK: RegExp = /^[ \t]*$/;

export const COMMENT_END: RegExp = /-->/;

/** How each kind of HTML block starts, and what its last line holds (4.6). */
const HTML_BLOCKS: readonly (readonly [RegExp, RegExp])[] = [
  [/^<(?:script|pre|style|textarea)(?:[ \t>]|$)/i, /<\/(?:script|pre|style|textarea)>/i],
  [/^<!--/, COMMENT_END],
  [/^<\?/, /\?>/],
  [/^<![a-z]/i, />/],
  [/^<!\[CDATA\[/, /\]\]>/],
  [BLOCK_ELEMENT, BLANK],
];

/** Words after a tag that GitHub does not let through, and no sign of code, as in "<title> names the page". */
const SENTENCE_ABOUT_TAG =
  /^<(?:base|body|dialog|head|html|iframe|link|meta|script|style|textarea|title)>[,:]? (?:[-–—] |\()?\p{L}(?!.*(?:[;{}=]|\w\(|<\/))/iu;

/** Whether a line that starts a block of HTML is meant as text: a sentence, or a `<?php` that nothing closes. */
export const isProse = (text: string, end: RegExp): boolean =>
  SENTENCE_ABOUT_TAG.test(text) || (end === BLANK && /^<[!?]/.test(text));

/** What ends the block of HTML that `text` starts, if it starts one. */
export function matchHtml(text: string, isInParagraph: boolean): RegExp | undefined {
  if (text[0] !== "<") return undefined;
  const end = HTML_BLOCKS.find(([start]) => start.test(text))?.[1];
  return end ?? (!isInParagraph && LONE_TAG.test(text) ? BLANK : undefined);
}

/** A row's text between its pipes (4.10). What stands before the first and after the last is among them. */
export function splitAtPipes(row: string): string[] {
  const cells: string[] = [];
  let start = 0;
  for (const { 0: found, index } of row.matchAll(/\\[\\|]|\|/g)) {
    if (found !== "|") continue;
    cells.push(row.slice(start, index));
    start = index + 1;
  }
  return [...cells, row.slice(start)];
}

export function readCells(row: string): string[] {
  const cells = splitAtPipes(row).map((cell) => cell.trim());
  return cells.filter((cell, index) => cell !== "" || (index > 0 && index < cells.length - 1));
}

/** Whether `text` makes the line before it the header of a table (4.10). */
export function isUnderHeader(text: string, header: string): boolean {
  if (!/^[-:| \t]+$/.test(text) || !/[|:]/.test(text)) return false;
  const cells = readCells(text);
  return (
    cells.length > 0 &&
    cells.every((cell) => /^:?-+:?$/.test(cell)) &&
    cells.length === readCells(header).length
  );
}

/** A footnote's text, which shows only where its reference is in the same piece. */
export const FOOTNOTE: RegExp = /^\[\^[^\s[\]]+\]:/;

/** `previous` is the line of a paragraph before it, if there is one. */
function startsBlock(text: string, previous: string | undefined): boolean {
  const isInParagraph = previous !== undefined;
  if (isInParagraph && (UNDERLINE.test(text) || isUnderHeader(text, previous))) return true;
  if (text[0] === ">" || isRule(text) || [HEADING, FENCE, FOOTNOTE].some((start) => start.test(text)))
    return true;
  return matchItem(text, isInParagraph) !== undefined || matchHtml(text, isInParagraph) !== undefined;
}

export function findBlockMarkers(text: string): number[] {
  const found = readDefinition(text, 0) ? [0] : [];
  let previous: string | undefined;
  let offset = 0;
  for (const line of text.split("\n")) {
    // The marker of a numbered item is its stop.
    const [start, indent] = /^( {0,3})\d*/.exec(line) as RegExpExecArray;
    if (startsBlock(line.slice(indent.length), previous)) found.push(offset + start.length);
    previous = BLANK.test(line) ? undefined : line;
    offset += line.length + 1;
  }
  return found;
}
