// The places where prose may begin after an ellipsis.

import { clusterEnd } from "../cluster/clusters.ts";
import { type Boundary, preferredCuts } from "../cut/boundary.ts";
import { lazyProperty } from "../data/decode.ts";
import {
  DANGLING,
  IDEOGRAPH,
  LEADING_VOWEL,
  PARTING,
  PROSE_CLASSES,
  SPACE,
  START_CLASSES,
  TRAILING,
  UNSPACED_CONSONANT,
} from "../data/labels.gen.ts";
import { codePointAt } from "../data/utf16.ts";

const classOf = /* @__PURE__ */ lazyProperty(PROSE_CLASSES);
const startClassOf = /* @__PURE__ */ lazyProperty(START_CLASSES);

const roleAt = (text: string, offset: number) => (offset < 0 ? 0 : startClassOf(codePointAt(text, offset)));

/**
 * The offsets inside `text` at which a word starts, in rising order. Where no spaces are set, they are the cuts of
 * `boundary`. Without one, an ideograph, a kana or the clear start of a syllable has to do.
 */
export function wordStarts(text: string, boundary: Boundary | undefined): number[] {
  const cuts = boundary && new Set(preferredCuts(text, boundary));
  const kindAt = (offset: number) => (offset < text.length ? classOf(codePointAt(text, offset)) : SPACE);

  const isStart = (last: number, start: number, end: number): boolean => {
    const [before, kind] = [kindAt(last), kindAt(start)];
    if (kind === SPACE) return false;
    const [roleBefore, role] = [roleAt(text, last), roleAt(text, start)];
    // A leading vowel must not end a cut, but is no sign.
    const isSign = (kind === DANGLING && role !== LEADING_VOWEL) || role === TRAILING || role === PARTING;
    // After a space a sign leads a word, as in -5 and (see, unless it stands alone.
    if (before === SPACE) return !isSign || kindAt(end) !== SPACE;
    if (isSign) return false;
    if (roleBefore === PARTING) return true;
    if (cuts) return cuts.has(start);
    return before === IDEOGRAPH ? kind === IDEOGRAPH : role === LEADING_VOWEL && roleBefore !== LEADING_VOWEL;
  };

  const starts: number[] = [];
  for (let last = 0, start = clusterEnd(text, 0); start < text.length; ) {
    const end = clusterEnd(text, start);
    if (isStart(last, start, end)) starts.push(start);
    [last, start] = [start, end];
  }
  return starts;
}

/** Thai, Lao, Burmese and Khmer may give no sign of a word for long. There a consonant is better than no context. */
export function consonantBetween(text: string, from: number, to: number): number | undefined {
  for (let start = from; start < to; start = clusterEnd(text, start))
    if (roleAt(text, start) === UNSPACED_CONSONANT && roleAt(text, start - 1) !== LEADING_VOWEL) return start;
  return undefined;
}
