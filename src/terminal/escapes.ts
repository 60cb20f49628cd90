// The reader: finds the escape sequences of ECMA-48. Where the standard is silent, it does what xterm does.
// biome-ignore-all lint/suspicious/noControlCharactersInRegex: they are what it looks for

import { unitAt } from "../data/utf16.ts";
import type { Mark } from "../marks/marked.ts";

/** An empty mark, which stands between two characters of the shown text. */
export interface Escape extends Mark {
  /** Without the controls inside it, which would move the cursor wherever it was written again. */
  readonly sequence: string;
  /**
   * `"sgr"` sets a style, `"link"` is OSC 8, and `"reset"` ends both, among much else. A `"broken"` one was cut short, and
   * would swallow what follows it.
   */
  readonly kind: "sgr" | "link" | "reset" | "other" | "broken";
  /** Where it ends in the source. */
  readonly sourceEnd: number;
  /** The code units of escapes in the source up to there. */
  readonly hidden: number;
}

/** The shown text and its marks. They are read on demand, since a list of them can take ten times the memory of the text. */
export interface Styled {
  readonly text: string;
  readonly sourceLength: number;
  /** The escape after `last`, or the first. */
  next(last?: Escape): Escape | undefined;
}

// A terminal obeys or ignores these controls inside a sequence, and goes on with it. Only CAN, SUB and ESC end one.
// A line feed counts in CSI alone, so that a stray ESC at the end of a line leaves the next line be.
const INSIDE = "\\0-\\t\\v-\\x17\\x19\\x1c-\\x1f\\x7f";
const ESC = `\\x1b[${INSIDE}]*`;
const STRING_STOPS = "\\x18\\x1a\\x1b\\x80-\\x9f";

/** Every sequence, whole or broken. The group that takes part holds the end of a whole one. */
const SEQUENCE = /* @__PURE__ */ new RegExp(
  // Nearly every one is a plain SGR, which is found sooner so.
  "\\x1b\\[[\\d;]*m" +
    `|(?:${ESC}\\[|\\x9b)(?:[${INSIDE}\\n -?]*(?:([@-~])|[ -?]))?` +
    `|(?:${ESC}\\]|\\x9d)[^\\x07${STRING_STOPS}]*(\\x07|\\x9c|\\x1b\\\\)?` +
    `|(?:${ESC}[PX^_]|[\\x90\\x98\\x9e\\x9f])[^${STRING_STOPS}]*(\\x9c|\\x1b\\\\)?` +
    `|\\x1b(?:[${INSIDE} -/]*(?:([0-~])|[ -/]))?` +
    // NEL is a line break.
    "|([\\x80-\\x84\\x86-\\x9f])",
  "g",
);

/** The BEL that ends an OSC is no stray. */
const STRAYS = /(?!\x07$)[\0-\x1a\x1c-\x1f\x7f]/g;

const INTRODUCER = /[\x1b\x80-\x84\x86-\x9f]/g;

function introducerAt(source: string, from: number): number {
  INTRODUCER.lastIndex = from;
  return INTRODUCER.test(source) ? INTRODUCER.lastIndex - 1 : -1;
}

export function hasEscapes(source: string): boolean {
  return introducerAt(source, 0) >= 0;
}

export function strip(source: string): string {
  return hasEscapes(source) ? source.replace(SEQUENCE, "") : source;
}

function kindOf(sequence: string): Escape["kind"] {
  if (/^(?:\x1b\[|\x9b)[\d:;]*m$/.test(sequence)) return "sgr";
  if (/^(?:\x1b\]|\x9d)8;[^;]*;/.test(sequence)) return "link";
  return /^(?:\x1bc|(?:\x1b\[|\x9b)[\d:;]*!p)$/.test(sequence) ? "reset" : "other";
}

/** Where a plainly written SGR at `start` ends, or 0. Nearly every escape is one, and a match costs twice as much. */
function plainSgrEnd(source: string, start: number): number {
  if (unitAt(source, start) !== 0x1b) return 0;
  for (let offset = start + 1; offset < source.length; offset++) {
    const unit = unitAt(source, offset);
    const isInside = offset === start + 1 ? unit === 0x5b : unit >= 0x30 && unit <= 0x3b;
    if (!isInside) return unit === 0x6d && offset > start + 1 ? offset + 1 : 0;
  }
  return 0;
}

export function escapeAfter(source: string, last?: Escape): Escape | undefined {
  const index = introducerAt(source, last ? last.sourceEnd : 0);
  if (index < 0) return undefined;
  let sourceEnd = plainSgrEnd(source, index);
  let sequence = source.slice(index, sourceEnd);
  let kind: Escape["kind"] = "sgr";
  if (sourceEnd === 0) {
    SEQUENCE.lastIndex = index;
    const [whole, csi, osc, string, short, c1] = SEQUENCE.exec(source) as RegExpExecArray;
    const clean = whole.replace(STRAYS, "");
    sourceEnd = index + whole.length;
    kind = csi || osc || string || short || c1 ? kindOf(clean) : "broken";
    // In a string other than a link, controls may be data.
    sequence = (osc || string) && kind !== "link" ? whole : clean;
  }
  const start = index - (last ? last.hidden : 0);
  return { start, end: start, sequence, kind, sourceEnd, hidden: sourceEnd - start };
}

export function read(source: string): Styled {
  if (!hasEscapes(source)) return unstyled(source);
  return {
    text: source.replace(SEQUENCE, ""),
    sourceLength: source.length,
    next: (last) => escapeAfter(source, last),
  };
}

const noEscape = () => undefined;

export function unstyled(text: string): Styled {
  return { text, sourceLength: text.length, next: noEscape };
}
