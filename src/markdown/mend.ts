// Keeps text from turning into markup at a seam, by reading the piece again.

import { Draft } from "./draft.ts";
import { parse } from "./parser.ts";
import { BARE_URL, ESCAPE, keepsRole, mayBeText, readRoles, TEXT } from "./roles.ts";

/** What can start or end markup. */
const SYNTAX = /[-!#&()*+.:<=>[\\\]_`|~]/;

/** Most faults have one cause. After this many, all that could be another is escaped at once. */
const SINGLE_ESCAPES = 3;

function withEscapes(draft: Draft, offsets: readonly number[]): Draft {
  const escaped = new Draft();
  let copied = 0;
  for (const offset of offsets) {
    escaped.copy(draft, copied, offset);
    escaped.add(`\\${draft.text[offset]}`, ESCAPE);
    copied = offset + 1;
  }
  escaped.copy(draft, copied, draft.text.length);
  return escaped;
}

/** The draft's text, with backslashes where it needs them to read as it is meant to. `undefined` if none would do. */
export function mend(draft: Draft, round = 0): string | undefined {
  const { text, roles } = draft;
  const found = readRoles(text, parse(text));
  if (found === roles) return text;
  const escapes: number[] = [];
  let isFaulty = false;
  for (let at = 0; at < text.length; at++) {
    const hasChanged = !keepsRole(roles[at], found[at]) && /\S/.test(text[at]);
    isFaulty ||= hasChanged;
    const isSuspect = hasChanged || (round === SINGLE_ESCAPES && roles[at] === TEXT);
    // A backslash in a URL is part of it.
    if (isSuspect && mayBeText(roles[at]) && found[at] !== BARE_URL && SYNTAX.test(text[at]))
      escapes.push(at);
  }
  if (!isFaulty) return text;
  if (escapes.length === 0 || round > SINGLE_ESCAPES) return undefined;
  return mend(withEscapes(draft, round < SINGLE_ESCAPES ? escapes.slice(0, 1) : escapes), round + 1);
}
