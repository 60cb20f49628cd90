// Counts the segments of a whole input in loops of their own, where the rules take no boundary back.

import { type Automaton, finish } from "../data/automaton.ts";
import { BREAK, RELEASE, ROW_SHIFT } from "../data/step.ts";
import { CODE_POINT_SHIFT, decodeSequence, SIZE_MASK } from "../data/utf8.ts";

/** With no branch on the boundaries, it counts about twice as fast as a cursor. */
export function countInText(automaton: Automaton, text: string): number {
  const { classes, steps } = automaton;
  const length = text.length;
  let count = 0;
  let step = 0;
  for (let offset = 0; offset < length; ) {
    const codePoint = String.prototype.codePointAt.call(text, offset) as number;
    step = steps[(step >> ROW_SHIFT) + classes[codePoint]];
    count += (step & BREAK) + ((step & RELEASE) >> 2);
    offset += codePoint > 0xffff ? 2 : 1;
  }
  return finish(automaton, step) & RELEASE ? count + 1 : count;
}

/** The same for UTF-8. Decoding the well-formed sequences in the loop makes it five times as fast as a cursor. */
export function countInBytes(automaton: Automaton, bytes: Uint8Array): number {
  const { classes, steps } = automaton;
  const length = bytes.length;
  let count = 0;
  let step = 0;
  for (let offset = 0; offset < length; ) {
    let codePoint = bytes[offset];
    let size = 1;
    if (codePoint >= 0x80) {
      size = codePoint < 0xe0 ? 2 : codePoint < 0xf0 ? 3 : 4;
      // Each later byte is below 0x40 once its marker is taken off. A missing one is 0x80.
      const hasAll = offset + size <= length;
      const second = hasAll ? bytes[offset + 1] ^ 0x80 : 0x80;
      let markers = second;
      let isValid: boolean;
      if (size === 2) {
        isValid = codePoint >= 0xc2;
        codePoint = ((codePoint & 0x1f) << 6) | second;
      } else {
        const third = hasAll ? bytes[offset + 2] ^ 0x80 : 0x80;
        markers |= third;
        if (size === 3) {
          codePoint = ((codePoint & 0x0f) << 12) | (second << 6) | third;
          isValid = codePoint >= 0x800 && (codePoint & 0xf800) !== 0xd800;
        } else {
          const fourth = hasAll ? bytes[offset + 3] ^ 0x80 : 0x80;
          markers |= fourth;
          codePoint = ((codePoint & 0x0f) << 18) | (second << 12) | (third << 6) | fourth;
          isValid = codePoint >= 0x10000 && codePoint <= 0x10ffff;
        }
      }
      if (!isValid || markers >= 0x40) {
        const sequence = decodeSequence(bytes, offset);
        codePoint = sequence >> CODE_POINT_SHIFT;
        size = sequence & SIZE_MASK;
      }
    }
    step = steps[(step >> ROW_SHIFT) + classes[codePoint]];
    count += (step & BREAK) + ((step & RELEASE) >> 2);
    offset += size;
  }
  return finish(automaton, step) & RELEASE ? count + 1 : count;
}
