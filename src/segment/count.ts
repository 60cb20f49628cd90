// Counts the segments of a whole input in loops of their own, where the rules take no boundary back.

import { type Automaton, finish } from "../data/automaton.ts";
import { BREAK, RELEASE, ROW_SHIFT } from "../data/step.ts";
import { decodeSequence, SIZE_MASK } from "../data/utf8.ts";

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

/**
 * The same for UTF-8, five times as fast as a cursor: it decodes the well-formed sequences itself, and in a closure the
 * tables are constants to V8.
 */
function createByteCounter(automaton: Automaton): (bytes: Uint8Array) => number {
  const { classes, steps } = automaton;
  return (bytes) => {
    const length = bytes.length;
    let count = 0;
    let step = 0;
    for (let offset = 0; offset < length; ) {
      let codePoint = bytes[offset];
      let size = 1;
      if (codePoint >= 0x80) {
        // Without its marker a continuation byte is below 0x40, and any other is not.
        const second = offset + 1 < length ? bytes[offset + 1] ^ 0x80 : 0xff;
        if (codePoint < 0xe0) {
          size = codePoint >= 0xc2 && second < 0x40 ? 2 : 0;
          codePoint = ((codePoint & 0x1f) << 6) | second;
        } else {
          const third = offset + 2 < length ? bytes[offset + 2] ^ 0x80 : 0xff;
          if (codePoint < 0xf0) {
            codePoint = ((codePoint & 0x0f) << 12) | (second << 6) | third;
            size = (second | third) < 0x40 && codePoint >= 0x800 && (codePoint & 0xf800) !== 0xd800 ? 3 : 0;
          } else {
            const fourth = offset + 3 < length ? bytes[offset + 3] ^ 0x80 : 0xff;
            codePoint = ((codePoint & 0x0f) << 18) | (second << 12) | (third << 6) | fourth;
            size = (second | third | fourth) < 0x40 && codePoint >= 0x10000 && codePoint <= 0x10ffff ? 4 : 0;
          }
        }
        if (size === 0) {
          codePoint = 0xfffd;
          size = decodeSequence(bytes, offset) & SIZE_MASK;
        }
      }
      step = steps[(step >> ROW_SHIFT) + classes[codePoint]];
      count += (step & BREAK) + ((step & RELEASE) >> 2);
      offset += size;
    }
    return finish(automaton, step) & RELEASE ? count + 1 : count;
  };
}

const byteCounters = /* @__PURE__ */ new Map<Automaton, (bytes: Uint8Array) => number>();

export function countInBytes(automaton: Automaton, bytes: Uint8Array): number {
  let counter = byteCounters.get(automaton);
  if (!counter) {
    counter = createByteCounter(automaton);
    byteCounters.set(automaton, counter);
  }
  return counter(bytes);
}
