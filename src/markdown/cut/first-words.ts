// Finds the words that a preview falls back on, where the tags or the formula that a text starts with have no room.

import { listOpen } from "../read/elements.ts";
import { attributeOf } from "../read/html.ts";
import { isWrap, type Mark } from "../read/marks.ts";
import { endAt } from "../read/match.ts";
import type { Part } from "../write/part.ts";

const TO_NEXT_TAG = /[^<]*/y;

/** A stretch of a part that holds no markup but entities and escapes. */
export interface Words {
  readonly start: number;
  readonly end: number;
  /** Whether they stand for an image, a link or a formula, which is whole or absent. */
  readonly isOfAtom: boolean;
}

export const isInWord = ({ kind }: Mark): boolean => kind === "entity" || kind === "escape";

/** `"none"` if nothing in `part` shows as text, and `undefined` if what shows first cannot be given without its markup. */
export function findFirstWords({ block, text, marks, nesting }: Part): Words | "none" | undefined {
  if (block.kind === "code" || block.kind === "table") return undefined;
  for (let start = 0; start < text.length && block.kind !== "rule"; ) {
    if (/\s/.test(text[start])) {
      start++;
      continue;
    }
    const [mark] = marks.startingIn(start, start + 1);
    const outer = marks.around(start).pop();
    const open = listOpen(nesting.at(start));
    const tag = mark?.kind === "tag" ? text.slice(start, mark.end) : undefined;
    const alt = tag && attributeOf(tag, "hidden") === undefined ? attributeOf(tag, "alt")?.trim() : undefined;
    if (open.some(({ isUnseen }) => isUnseen) || (tag && !alt)) {
      start = tag ? mark.end : endAt(TO_NEXT_TAG, text, start + 1);
    } else if (open.some(({ name }, depth) => name === "details" && open[depth + 1]?.name !== "summary")) {
      return undefined;
    } else if (alt) {
      const at = text.indexOf(alt, start);
      return { start: at, end: at + alt.length, isOfAtom: true };
    } else if (outer && start >= outer.contentEnd) {
      start = outer.end;
    } else if (mark && (isWrap(mark) || mark.kind === "link")) {
      start = mark.contentStart;
    } else if (mark && !isInWord(mark)) {
      return mark.kind === "formula" ? { start, end: mark.end, isOfAtom: true } : undefined;
    } else {
      const last = outer?.contentEnd ?? text.length;
      const end = marks.startingIn(start, last).find((it) => !isInWord(it))?.start ?? last;
      return { start, end, isOfAtom: marks.around(start).some((it) => !isWrap(it)) };
    }
  }
  return "none";
}
