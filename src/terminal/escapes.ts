// Finds the escape sequences of ECMA-48, in one pass. Where the standard is silent, it does what xterm does.

import { unitAt } from "../data/utf16.ts";

export interface Escape {
  /** Where it stands in the text without escapes. */
  readonly offset: number;
  readonly sequence: string;
  /** `"sgr"` sets a style and `"link"` is OSC 8. A `"broken"` one was cut short, and would swallow what follows it. */
  readonly kind: "sgr" | "link" | "other" | "broken";
}

/** A text, taken apart into what is shown and the escapes between. */
export interface Styled {
  readonly plain: string;
  readonly escapes: readonly Escape[];
}

const ESC = 0x1b;
const BEL = 0x07;
const CAN = 0x18;
const SUB = 0x1a;
// Each C1 control is the same as ESC and the character 0x40 below it.
const DCS = 0x90;
const SOS = 0x98;
const CSI = 0x9b;
const ST = 0x9c;
const OSC = 0x9d;
const PM = 0x9e;
const APC = 0x9f;

/** ESC, and the C1 controls but NEL, which is a line break. */
// biome-ignore lint/suspicious/noControlCharactersInRegex: they are what it looks for
const INTRODUCER = /[\x1b\x80-\x84\x86-\x9f]/g;

function nextEscape(text: string, from: number): number {
  INTRODUCER.lastIndex = from;
  return INTRODUCER.test(text) ? INTRODUCER.lastIndex - 1 : -1;
}

export function hasEscapes(text: string): boolean {
  return nextEscape(text, 0) >= 0;
}

// The three readers below give where the sequence ends, negated if it is broken.

/** Any number of bytes from 0x20 up to `leastFinal`, then one final byte. */
function finalByteEnd(text: string, from: number, leastFinal: number): number {
  let offset = from;
  for (; offset < text.length; offset++) {
    const unit = unitAt(text, offset);
    if (unit < 0x20 || unit > 0x7e) break;
    if (unit >= leastFinal) return offset + 1;
  }
  return -offset;
}

function controlStringEnd(text: string, from: number, endsAtBell: boolean): number {
  for (let offset = from; offset < text.length; offset++) {
    const unit = unitAt(text, offset);
    if (unit === ST || (unit === BEL && endsAtBell)) return offset + 1;
    if (unit === ESC) return text[offset + 1] === "\\" ? offset + 2 : -offset;
    if (unit === CAN || unit === SUB || (unit >= 0x80 && unit <= 0x9f)) return -offset;
  }
  return -text.length;
}

function sequenceEnd(text: string, start: number): number {
  let control = unitAt(text, start);
  let body = start + 1;
  if (control === ESC) {
    control = body < text.length ? unitAt(text, body) + 0x40 : 0;
    if (control < 0x80 || control > 0x9f) return finalByteEnd(text, body, 0x30);
    body++;
  }
  if (control === CSI) return finalByteEnd(text, body, 0x40);
  const isString = control === OSC || control === DCS || control === SOS || control === PM || control === APC;
  return isString ? controlStringEnd(text, body, control === OSC) : body;
}

function kindOf(sequence: string): Escape["kind"] {
  // biome-ignore-start lint/suspicious/noControlCharactersInRegex: they are what it looks for
  if (/^(?:\x1b\[|\x9b)[\d:;]*m$/.test(sequence)) return "sgr";
  return /^(?:\x1b\]|\x9d)8;[^;]*;/.test(sequence) ? "link" : "other";
  // biome-ignore-end lint/suspicious/noControlCharactersInRegex: as above
}

/** The text without its escapes. They are added to `escapes`, if it is given. */
export function strip(text: string, escapes?: Escape[]): string {
  let plain = "";
  let copied = 0;
  for (let start = nextEscape(text, 0); start >= 0; start = nextEscape(text, copied)) {
    plain += text.slice(copied, start);
    const end = sequenceEnd(text, start);
    copied = Math.abs(end);
    if (escapes) {
      const sequence = text.slice(start, copied);
      escapes.push({ offset: plain.length, sequence, kind: end < 0 ? "broken" : kindOf(sequence) });
    }
  }
  return plain + text.slice(copied);
}

export function parse(text: string): Styled {
  const escapes: Escape[] = [];
  return { plain: strip(text, escapes), escapes };
}

/** Replaces characters of the shown text. `pattern` is global and matches one code unit at a time. */
export function replaceShown({ plain, escapes }: Styled, pattern: RegExp, replacer: () => string): Styled {
  const moved: Escape[] = [];
  let shift = 0;
  const moveUpTo = (offset: number) => {
    while (moved.length < escapes.length && escapes[moved.length].offset <= offset) {
      const original = escapes[moved.length];
      moved.push({ ...original, offset: original.offset + shift });
    }
  };
  const replaced = plain.replace(pattern, (_, offset: number) => {
    moveUpTo(offset);
    const replacement = replacer();
    shift += replacement.length - 1;
    return replacement;
  });
  moveUpTo(Infinity);
  return { plain: replaced, escapes: moved };
}
