// The roles of the characters in a draft. A piece says what its source did if they are the same when it is read again.

import { isCode, isWrap, type Mark } from "../read/marks.ts";

export const TEXT = 0;
export const MARKER = 1;
const CODE = 2;
export const URL = 3;
export const TAG = 4;
/** Any other markup that is whole or absent. */
export const ATOM = 5;

/** A role is one of those above, in these bits, and the styles that the character has, in the others. */
const KIND_BITS = 0b111;

const STYLES: Partial<Record<Mark["kind"], number>> = {
  emphasis: 1 << 3,
  strong: 1 << 4,
  underline: 1 << 5,
  strike: 1 << 6,
  spoiler: 1 << 7,
};

export const kindOf = (role: number): number => role & KIND_BITS;

export const withKind = (role: number, kind: number): number => (role & ~KIND_BITS) | kind;

/** The role of a character that has `role`, once it is inside `wrap`. */
export function inside(role: number, wrap: Mark): number {
  return isCode(wrap) ? withKind(role, CODE) : role | (STYLES[wrap.kind] ?? 0);
}

/** The roles from `start` to `end`, given the marks there. An atom that is not all there is text. */
export function readRoles(marks: readonly Mark[], start: number, end: number): number[] {
  const roles = new Array<number>(end - start).fill(TEXT);
  /** Each role keeps the bits in `kept`, and gains those in `added`. */
  const change = (from: number, to: number, kept: number, added: number) => {
    for (let at = Math.max(from, start) - start, last = Math.min(to, end) - start; at < last; at++)
      roles[at] = (roles[at] & kept) | added;
  };
  let atomEnd = 0;
  for (const mark of marks) {
    if (mark.start < atomEnd || mark.kind === "token") continue;
    if (isWrap(mark)) {
      change(mark.start, mark.contentStart, 0, MARKER);
      change(mark.contentStart, mark.contentEnd, isCode(mark) ? ~KIND_BITS : ~0, inside(TEXT, mark));
      change(mark.contentEnd, mark.end, 0, MARKER);
    } else if (mark.start >= start && mark.end <= end) {
      const kind = mark.kind === "url" ? URL : mark.kind === "tag" || mark.kind === "comment" ? TAG : ATOM;
      change(mark.start, mark.end, ~KIND_BITS, kind);
      atomEnd = mark.end;
    }
  }
  return roles;
}

export class Draft {
  text = "";
  readonly roles: number[] = [];

  /** Adds text that has one role throughout. */
  add(text: string, role: number): this {
    this.text += text;
    for (let count = text.length; count > 0; count--) this.roles.push(role);
    return this;
  }

  copy({ text, roles }: Pick<Draft, "text" | "roles">, start = 0, end: number = text.length): this {
    this.text += text.slice(start, end);
    for (let at = start; at < end; at++) this.roles.push(roles[at]);
    return this;
  }
}
