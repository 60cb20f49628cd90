// The places where prose may begin after an ellipsis.

import { clusterEnd } from "../cluster/clusters.ts";
import { type Boundary, preferredCuts } from "../cut/boundary.ts";
import { lazyProperty } from "../data/decode.ts";
import { DANGLING, IDEOGRAPH, PROSE_CLASSES, SPACE } from "../data/labels.gen.ts";
import { codePointAt } from "../data/utf16.ts";

const classOf = /* @__PURE__ */ lazyProperty(PROSE_CLASSES);

/** Tibetan, Ethiopic and full-width stops, which need no space after them, and the zero width space. */
const PARTING = /[་།፡-፨、。，：；！？\u200b]/;
/** What belongs to the word before it: closing marks, small kana, and the signs that lengthen or repeat. */
const TRAILING = /[!?)\]}»”’؟）」』】》〉・ー々ゝゞぁぃぅぇぉっゃゅょァィゥェォッャュョ]/;
/** These Thai and Lao vowels are written first in their syllable. */
const LEADING_VOWEL = /[เ-ไເ-ໄ]/;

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
    const isSign = kind === DANGLING || TRAILING.test(text[start]) || PARTING.test(text[start]);
    // After a space a sign leads a word, as in -5 and (see, unless it stands alone.
    if (before === SPACE) return !isSign || kindAt(end) !== SPACE;
    if (isSign) return false;
    if (PARTING.test(text[last])) return true;
    if (cuts) return cuts.has(start);
    return before === IDEOGRAPH
      ? kind === IDEOGRAPH
      : LEADING_VOWEL.test(text[start]) && !LEADING_VOWEL.test(text[last]);
  };

  const starts: number[] = [];
  for (let last = 0, start = clusterEnd(text, 0); start < text.length; ) {
    const end = clusterEnd(text, start);
    if (isStart(last, start, end)) starts.push(start);
    [last, start] = [start, end];
  }
  return starts;
}

const UNSPACED_CONSONANT = /[ก-ฮກ-ຮက-အក-អ]/;

/** Thai, Lao, Burmese and Khmer may give no sign of a word for long. There a consonant is better than no context. */
export function consonantBetween(text: string, from: number, to: number): number | undefined {
  for (let start = from; start < to; start = clusterEnd(text, start))
    if (UNSPACED_CONSONANT.test(text[start]) && !LEADING_VOWEL.test(text.charAt(start - 1))) return start;
  return undefined;
}
