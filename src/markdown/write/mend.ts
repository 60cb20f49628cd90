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

/** Whether the draft's characters have kept their roles, and if not, those that a backslash might put right. */
function findFaults({ text, roles }: Draft, dialect: Dialect, findMarkers: FindMarkers) {
  const found = readRoles(dialect.readInline(text), 0, text.length);
  // No backslash can keep a tag from starting a block, and it shows the same there.
  const markers = findMarkers(text).filter((at) => kindOf(roles[at]) !== TAG);
  const changed: number[] = [];
  for (let at = 0; at < roles.length; at++)
    if (roles[at] !== found[at] && /\S/.test(text[at])) changed.push(at);
  const isText = (at: number) => kindOf(roles[at]) === TEXT && SYNTAX.test(text[at]);
  const mayEscape = (at: number) =>
    isText(at) && (kindOf(found[at]) !== URL || text[at] === "<" || isUrlSign(text, at));
  const likely = [
    ...markers.filter(isText),
    ...changed.filter((at) => kindOf(found[at]) !== TEXT && mayEscape(at)),
  ];
  return {
    isSound: markers.length === 0 && changed.length === 0,
    likeliest: likely.sort((a, b) => a - b).slice(0, 1),
    // Text that looks harmless may still have taken the place of a marker.
    all: () => [...roles.keys()].filter(mayEscape),
  };
}

/** The draft's text, with backslashes where it needs them to read as it is meant to. `undefined` if none would do. */
export function mend(
  draft: Draft,
  dialect: Dialect,
  findMarkers: FindMarkers,
  round = 0,
): string | undefined {
  const { isSound, likeliest, all } = findFaults(draft, dialect, findMarkers);
  if (isSound) return draft.text;
  if (round < SINGLE_ESCAPES && likeliest.length > 0)
    return mend(withEscapes(draft, likeliest), dialect, findMarkers, round + 1);
  const escaped = withEscapes(draft, all());
  return escaped.text !== draft.text && findFaults(escaped, dialect, findMarkers).isSound
    ? escaped.text
    : undefined;
}
