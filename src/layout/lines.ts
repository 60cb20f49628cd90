// Fills the lines of one paragraph. It gives ranges, not strings, so that styled text can be laid out by it too.

import { ClusterBoundaries } from "../cluster/cluster-boundaries.ts";
import { clusterEnd, skipClusters } from "../cluster/clusters.ts";
import type { Boundary } from "../cut/boundary.ts";
import { clearHead } from "../cut/seam.ts";
import { unitAt } from "../data/utf16.ts";
import { type Bounds, isWithin } from "../limit/limit.ts";
import { fittingEnd, gallop } from "../limit/search.ts";
import { findOpportunities } from "./opportunities.ts";

/** `WrapOptions`, checked and with the defaults filled in. */
export interface Layout {
  readonly bounds: Bounds;
  readonly breaksLongWords: boolean;
  readonly indent: string;
  readonly hangingIndent: string;
  readonly maxLines: number;
  readonly ellipsis: string;
  readonly boundary: Boundary | undefined;
}

/** A line is `prefix`, the paragraph from `start` to `end`, and `suffix`. */
export interface Line {
  readonly prefix: string;
  readonly start: number;
  readonly end: number;
  readonly suffix: string;
  /** Where the next line starts. */
  readonly next: number;
}

const SOFT_HYPHEN = 0xad;

/** The tab, and the spaces other than the no-break ones. */
function isBreakingSpace(unit: number): boolean {
  if (unit < 0x1680) return unit === 0x20 || unit === 0x09;
  return (
    unit === 0x1680 ||
    (unit >= 0x2000 && unit <= 0x200a && unit !== 0x2007) ||
    unit === 0x205f ||
    unit === 0x3000
  );
}

export function lineText(paragraph: string, { prefix, start, end, suffix }: Line): string {
  return prefix + paragraph.slice(start, end) + suffix;
}

class Paragraph extends ClusterBoundaries {
  readonly #layout: Layout;
  #opportunities: number[] | undefined;

  constructor(text: string, layout: Layout) {
    super(text);
    this.#layout = layout;
  }

  /** The longest line from `start`. */
  lineFrom(start: number, prefix: string): Line {
    const { text } = this;
    const { bounds, boundary, breaksLongWords } = this.#layout;
    const reach = fittingEnd(text, start, text.length, bounds, prefix);
    // Spaces and a soft hyphen need no room of their own at the end of a line.
    const limit = this.#skipSpaces(
      reach < text.length && unitAt(text, reach) === SOFT_HYPHEN ? reach + 1 : reach,
    );
    if (limit === text.length) {
      const whole = this.#lineTo(start, limit, prefix);
      if (this.#fits(whole, reach)) return whole;
    }

    this.#opportunities ??= findOpportunities(text, boundary);
    const found = this.#opportunities;
    let unhyphenated: Line | undefined;
    for (let at = limit; at > start; at--) {
      if (!found[at] || !this.has(at)) continue;
      const line = this.#lineTo(start, at, prefix);
      if (this.#fits(line, reach)) return line;
      if (line.suffix && this.#fits({ ...line, suffix: "" }, reach)) unhyphenated ??= { ...line, suffix: "" };
    }
    if (unhyphenated) return unhyphenated;
    if (breaksLongWords) return this.#breakWord(start, reach, prefix);
    let end = start + 1;
    while (!found[end] || !this.has(end)) end++;
    return this.#lineTo(start, end, prefix);
  }

  #breakWord(start: number, reach: number, prefix: string): Line {
    const first = clusterEnd(this.text, start);
    for (let end = Math.max(reach, first); ; end = this.before(end)) {
      const line = { ...this.#lineTo(start, end, prefix), suffix: "" };
      if (end === first || this.#fits(line, reach)) return line;
    }
  }

  #lineTo(start: number, at: number, prefix: string): Line {
    const { text } = this;
    let end = at;
    while (end > start && isBreakingSpace(unitAt(text, end - 1)) && this.has(end - 1)) end--;
    const next = this.#skipSpaces(at);
    const isHyphenated =
      end > start && next === end && next < text.length && unitAt(text, end - 1) === SOFT_HYPHEN;
    return {
      prefix,
      start,
      end: isHyphenated ? end - 1 : end,
      suffix: isHyphenated && end - 1 > start ? "-" : "",
      next,
    };
  }

  #skipSpaces(from: number): number {
    let offset = from;
    while (offset < this.text.length && isBreakingSpace(unitAt(this.text, offset)) && this.has(offset + 1))
      offset++;
    return offset;
  }

  /** The text up to `reach` is known to fit. Anything added to it, and a limit that does not add up, must be asked about. */
  #fits(line: Line, reach: number): boolean {
    const { bounds } = this.#layout;
    if (line.end === line.start) return true;
    if (line.end > reach) return false;
    return (
      (line.prefix === "" && line.suffix === "" && !bounds.accepts) ||
      isWithin(lineText(this.text, line), bounds)
    );
  }
}

/** The lines of a paragraph, at least one and at most `most`. */
export function fillLines(text: string, layout: Layout, most: number): Line[] {
  const paragraph = new Paragraph(text, layout);
  const lines: Line[] = [];
  for (let start = 0; start < text.length && lines.length < most; ) {
    const line = paragraph.lineFrom(start, lines.length === 0 ? layout.indent : layout.hangingIndent);
    // Leading spaces with no room for a word after them make no line.
    if (line.end > line.start) lines.push(line);
    start = line.next;
  }
  if (lines.length > 0) return lines;
  const prefix = layout.indent.trimEnd();
  return [
    {
      prefix: isWithin(prefix, layout.bounds) ? prefix : "",
      start: 0,
      end: 0,
      suffix: "",
      next: text.length,
    },
  ];
}

/** `line`, shortened as far as it must be to end in the ellipsis. An ellipsis that has no room is left out. */
export function endWithEllipsis(text: string, line: Line, { bounds, ellipsis }: Layout): Line {
  const ending = (end: number): Line => ({ ...line, end, suffix: ellipsis });
  const fits = (end: number) => isWithin(lineText(text, ending(end)), bounds);
  if (ellipsis === "" || !fits(line.start)) return line;

  const content = text.slice(line.start, line.end);
  const clear = (head: number) => line.start + clearHead(content, head, ellipsis, true);
  const move = (from: number, steps: number) =>
    from < content.length ? skipClusters(content, from, steps) : undefined;
  return ending(clear(gallop(0, move, (head) => fits(line.start + head) && fits(clear(head)))));
}
