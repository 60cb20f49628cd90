// Finds what must stay whole though Markdown reads it as text.

import { isCode, isWrap, type Mark, Marks, toMark } from "./marks.ts";
import { execAt } from "./match.ts";

const TOKENS = [
  // A task's box, with its first character.
  /^\[[ xX]\]\s+\S/,
  // A formula.
  /\$\$[\s\S]+?\$\$/,
  // Slack's `<url|label>`.
  /<([a-z][\w+.-]*:[^\s<>|]+)\|[^<>\n]+>/,
  // A user, role or channel, as in `<@123>`, and Slack's `<!here>`.
  /<(?:[@#]|![a-z])[^\s<>|]+(?:\|[^<>\n]+)?>/,
  // Discord's emoji, times, commands and pages.
  /<(?:a?:\w+:\d+|t:-?\d+(?::\w)?|\/[^<>:\n]+:\d+|id:\w+)>/,
  // The end of an email address.
  /@(?:[\w-]|\.(?=[a-z\d]))+/,
];

let anyToken: RegExp | undefined;

/** With the space after it. */
export const TASK_BOX: RegExp = /^\[[ xX]\]\s+(?=\S)/;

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
  anyToken ??= new RegExp(TOKENS.map(({ source }) => source).join("|"), "gi");
  for (let match = execAt(anyToken, text, 0); match; match = anyToken.exec(text)) {
    index ??= Marks.of(marks);
    const cover = index.around(match.index).find((mark) => isCode(mark) || !isWrap(mark));
    const token = cover ? undefined : toToken(text, match);
    if (cover) anyToken.lastIndex = cover.end;
    if (token) tokens.push(token);
  }
  return tokens.length === 0
    ? marks
    : [...tokens, ...marks].sort((a, b) => a.start - b.start || b.end - a.end);
}
