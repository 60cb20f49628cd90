// Finds what must stay whole though Markdown reads it as text.

import { isCode, isWrap, type Mark, Marks, toMark } from "./marks.ts";

/** In turn: a task's box with its first character, a formula, Slack's link, the mentions of chats, and an address's `@`. */
const TOKEN =
  /^\[[ xX]\]\s+\S|\$\$[\s\S]+?\$\$|<([a-z][\w+.-]*:[^\s<>|]+)\|[^<>\n]+>|<(?:[@#]|![a-z])[^\s<>|]+(?:\|[^<>\n]+)?>|<(?:a?:\w+:\d+|t:-?\d+(?::\w)?|\/[^<>:\n]+:\d+|id:\w+)>|@(?:[\w-]|\.(?=[a-z\d]))+/gi;

/** The most that may stand before the `@` of an address (RFC 5321). */
const MAX_LOCAL_PART = 64;

/** GFM's email address, given its `@` and domain. */
function toAddress(text: string, at: number, domain: string): Mark | undefined {
  if (!domain.includes(".") || !/[a-z]$/i.test(domain)) return undefined;
  let start = at;
  while (start > 0 && at - start < MAX_LOCAL_PART && /[\w.+-]/.test(text[start - 1])) start--;
  return start < at ? toMark("url", start, at + domain.length) : undefined;
}

function toToken(text: string, { 0: token, 1: target, index }: RegExpExecArray): Mark | undefined {
  if (token[0] === "@") return toAddress(text, index, token);
  const end = index + token.length;
  return target
    ? { ...toMark("token", index, end, `<${target}|`.length, 1), target }
    : toMark("token", index, end);
}

/** `marks`, and the tokens of `text` that are in no code, link or tag. */
export function withTokens(text: string, marks: readonly Mark[]): readonly Mark[] {
  const tokens: Mark[] = [];
  let index: Marks | undefined;
  TOKEN.lastIndex = 0;
  for (let match = TOKEN.exec(text); match; match = TOKEN.exec(text)) {
    index ??= Marks.of(marks);
    const cover = index.around(match.index).find((mark) => isCode(mark) || !isWrap(mark));
    const token = cover ? undefined : toToken(text, match);
    if (cover) TOKEN.lastIndex = cover.end;
    if (token) tokens.push(token);
  }
  return tokens.length === 0
    ? marks
    : [...tokens, ...marks].sort((a, b) => a.start - b.start || b.end - a.end);
}
