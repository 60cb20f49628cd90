// What each character of a Markdown text does, as a string with one letter for each code unit. A piece says the same
// as its source if its characters keep their roles.

import type { SyntaxNode } from "./parser.ts";

export const TEXT = "t";
export const CODE = "c";
export const QUOTE_MARK = ">";
export const ESCAPE = "\\";
export const EMPHASIS_MARK = "*";
export const CODE_MARK = "`";
export const HEADING_MARK = "#";
export const BARE_URL = "u";
/** For what the writer adds and need not check. */
export const ANY = "?";

const LINK = "l";
const DEFINITION = "d";
const TAG = "h";
const HTML_BLOCK = "b";

const ROLES: Readonly<Record<string, string>> = {
  InlineCode: CODE,
  CodeText: CODE,
  CodeInfo: CODE,
  CodeMark: CODE_MARK,
  EmphasisMark: EMPHASIS_MARK,
  StrikethroughMark: EMPHASIS_MARK,
  QuoteMark: QUOTE_MARK,
  ListMark: "-",
  HeaderMark: HEADING_MARK,
  HorizontalRule: "_",
  Escape: ESCAPE,
  LinkMark: LINK,
  LinkTitle: LINK,
  LinkReference: DEFINITION,
  Entity: TAG,
  HTMLTag: TAG,
  Comment: TAG,
  ProcessingInstruction: TAG,
  HTMLBlock: HTML_BLOCK,
  CommentBlock: HTML_BLOCK,
  ProcessingInstructionBlock: HTML_BLOCK,
};

function roleOf({ name, parent }: SyntaxNode): string | undefined {
  if (parent?.name === "LinkReference" && name !== "QuoteMark") return undefined;
  if (name === "URL") return parent?.children[0].name === "LinkMark" ? LINK : BARE_URL;
  if (name === "TableDelimiter") return parent?.name === "Table" ? LINK : undefined;
  return ROLES[name];
}

export function readRoles(text: string, nodes: readonly SyntaxNode[]): string {
  const roles = new Array<string>(text.length).fill(TEXT);
  for (const node of nodes) {
    const role = roleOf(node);
    if (role) roles.fill(role, node.start, node.end);
  }
  return roles.join("");
}

/** What else a character may be once a cut has gone through the markup that cannot be closed and opened again. */
const AFTER_A_CUT: Readonly<Record<string, readonly string[]>> = {
  [BARE_URL]: [TEXT],
  [LINK]: [TEXT, BARE_URL, TAG],
  [DEFINITION]: [TEXT, BARE_URL, LINK, TAG, ESCAPE],
  [TAG]: [TEXT, BARE_URL, HTML_BLOCK],
  [HTML_BLOCK]: [TEXT, BARE_URL, TAG, ESCAPE],
};

export function keepsRole(before: string, after: string): boolean {
  return before === after || before === ANY || (AFTER_A_CUT[before]?.includes(after) ?? false);
}

/** Whether a character of this role may be shown as text. */
export function mayBeText(role: string): boolean {
  return role === TEXT || role in AFTER_A_CUT;
}
