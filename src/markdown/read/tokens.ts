// Finds what must stay whole though Markdown reads it as text.

import { matchFormula } from "./formula.ts";
import { checkMarks } from "./limits.ts";
import { byPlace, isCode, isWrap, type Mark, Marks, toMark } from "./marks.ts";
import { anyOf, execAt } from "./match.ts";

const TOKENS = [
  // A task's box, with its first character.
  /^\[[ xX]\]\s+\S/,
  // Slack's `<url|label>`.
  /<([a-z][\w+.-]*:[^\s<>|]+)\|[^<>\n]+>/,
  // A user, role or channel, as in `<@123>`, and Slack's `<!here>`.
  /<(?:[@#]|![a-z])[^\s<>|]+(?:\|[^<>\n]+)?>/,
  // Discord's emoji, times, commands and pages.
  /<(?:a?:\w+:\d+|t:-?\d+(?::\w)?|\/[^<>:\n]+:\d+|id:[\w-]+(?::\d+)?)>/,
  // The end of an email address. With a second `@` it is none.
  /@[\w-]*(?:\.[a-z\d][\w-]*)+@?/,
];

export const TOKEN: RegExp = /* @__PURE__ */ anyOf(TOKENS, "gi");

/** For a dialect whose own rules know no formulas. */
export const TOKEN_OR_FORMULA: RegExp = /* @__PURE__ */ anyOf([TOKEN, /\$\$?|\\[[(]/], "gi");

/** With the space after it. */
export const TASK_BOX: RegExp = /^\[[ xX]\]\s+(?=\S)/;

/** An email address as cmark-gfm finds it, given its `@` and domain. */
function toAddress(text: string, at: number, domain: string, marks: Marks): Mark | undefined {
  // An underscore that closes emphasis is no part of it.
  const end = Math.min(at + domain.length, marks.around(at).pop()?.contentEnd ?? Infinity);
  // One that ends in no letter is text, but a cut could make an address of it, and GitHub heeds no backslash there.
  const kind = /[a-z]/i.test(text[end - 1]) ? "url" : "token";
  let start = at;
  while (start > 0 && /[\w.+-]/.test(text[start - 1])) start--;
  const scheme =
    /\b(?:mailto|xmpp):$/.exec(text.slice(Math.max(0, start - " mailto:".length), start))?.[0] ?? "";
  return start < at ? toMark(kind, start - scheme.length, end) : undefined;
}

function toToken(text: string, { 0: token, 1: target, index }: RegExpExecArray): Mark | undefined {
  const found = token[0] === "$" || token[0] === "\\" ? matchFormula(text, index) : token;
  if (!found) return undefined;
  const end = index + found.length;
  return target ? toMark("token", index, end, `<${target}|`.length, 1, target) : toMark("token", index, end);
}

/** `marks`, and the tokens of `text` that are in no code, link or tag. */
export function withTokens(text: string, marks: readonly Mark[], anyToken: RegExp): readonly Mark[] {
  const tokens: Mark[] = [];
  const index = Marks.of(marks);
  // The matches come in order, so the marks are passed once.
  let passed = 0;
  const isPassed = (mark: Mark, at: number) => mark.end <= at || (isWrap(mark) && !isCode(mark));
  for (let match = execAt(anyToken, text, 0); match; match = anyToken.exec(text)) {
    while (passed < marks.length && isPassed(marks[passed], match.index)) passed++;
    if (passed < marks.length && marks[passed].start < match.index) {
      anyToken.lastIndex = marks[passed].end;
    } else if (match[0].endsWith("@")) {
      anyToken.lastIndex--;
    } else {
      const token =
        match[0][0] === "@" ? toAddress(text, match.index, match[0], index) : toToken(text, match);
      if (!token) continue;
      checkMarks(tokens.push(token));
      anyToken.lastIndex = token.end;
    }
  }
  return tokens.length === 0 ? marks : [...tokens, ...marks].sort(byPlace);
}
