// Keeps text from turning into markup at a cut, by reading it again.

import type { Dialect } from "../read/dialect.ts";
import { ATOM, Draft, kindOf, readRoles, TAG, TEXT, URL, withKind } from "./draft.ts";

/** What can start or end markup. */
const SYNTAX = /[-!#&()*+.:<=>@[\\\]_`|~]/;

/** Most faults have one cause. After this many, all that could be another is escaped at once. */
const SINGLE_ESCAPES = 3;

/** Gives the offsets of the characters that would change what block a text is. */
export type FindMarkers = (text: string) => number[];

function withEscapes(draft: Draft, offsets: readonly number[]): Draft {
  const escaped = new Draft();
  let copied = 0;
  for (const offset of offsets) {
    escaped.copy(draft, copied, offset).add(`\\${draft.text[offset]}`, withKind(draft.roles[offset], ATOM));
    copied = offset + 1;
  }
  return escaped.copy(draft, copied);
}

/** Whether a backslash at `at` would keep a URL from being one. Anywhere else it would become a part of it. */
function isUrlSign(text: string, at: number): boolean {
  return (
    text[at] === "@" || text.startsWith("://", at) || /^www\.$/i.test(text.slice(Math.max(0, at - 3), at + 1))
  );
}

/** The draft's text, with backslashes where it needs them to read as it is meant to. `undefined` if none would do. */
export function mend(original: Draft, dialect: Dialect, findMarkers: FindMarkers): string | undefined {
  let draft = original;
  for (let round = 0; round <= SINGLE_ESCAPES + 1; round++) {
    const { text, roles } = draft;
    const found = readRoles(dialect.readInline(text), 0, text.length);
    // No backslash can keep a tag from starting a block, and it shows the same there.
    const markers = new Set(findMarkers(text).filter((at) => kindOf(roles[at]) !== TAG));
    const escapesAll = round === SINGLE_ESCAPES;
    const suspects: number[] = [];
    let isFaulty = markers.size > 0;
    for (let at = 0; at < text.length; at++) {
      const hasChanged = roles[at] !== found[at] && /\S/.test(text[at]);
      isFaulty ||= hasChanged;
      if (kindOf(roles[at]) !== TEXT) continue;
      const kind = kindOf(found[at]);
      const isSuspect = escapesAll || (hasChanged && kind !== TEXT) || (markers.size > 0 && markers.has(at));
      if (
        isSuspect &&
        (kind === URL && !markers.has(at) ? isUrlSign(text, at) || text[at] === "<" : SYNTAX.test(text[at]))
      )
        suspects.push(at);
    }
    if (!isFaulty) return text;
    // Text that looks harmless may still have taken the place of a marker.
    if (suspects.length === 0 && round < SINGLE_ESCAPES) round = SINGLE_ESCAPES - 1;
    else if (suspects.length === 0) break;
    else draft = withEscapes(draft, round < SINGLE_ESCAPES ? suspects.slice(0, 1) : suspects);
  }
  return undefined;
}
