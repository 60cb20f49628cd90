// Finds the lines of one paragraph, one at a time.

import { ClusterBoundaries } from "../cluster/cluster-boundaries.ts";
import { clusterEnd, skipClusters } from "../cluster/clusters.ts";
import { isBreakingSpace } from "../cluster/white-space.ts";
import { clearHead } from "../cut/seam.ts";
import { unitAt } from "../data/utf16.ts";
import { isWithin } from "../limit/limit.ts";
import { fittingEnd, gallop } from "../limit/search.ts";
import { type Layout, type Line, lineText } from "./line.ts";
import { findOpportunities, type Opportunities } from "./opportunities.ts";

const SOFT_HYPHEN = 0xad;

export class Paragraph {
  readonly #text: string;
  readonly #layout: Layout;
  readonly #clusters: ClusterBoundaries;
  #opportunities: Opportunities | undefined;

  constructor(text: string, layout: Layout) {
    this.#text = text;
    this.#layout = layout;
    this.#clusters = new ClusterBoundaries(text);
  }

  /** The longest line from `start`. Each call's `start` is beyond the last. */
  lineFrom(start: number, prefix: string): Line {
    const text = this.#text;
    const { length } = text;
    const reach = fittingEnd(text, start, length, this.#layout.bounds, prefix);
    // Spaces and a soft hyphen need no room of their own at the end of a line.
    const limit = this.#skipSpaces(reach < length && unitAt(text, reach) === SOFT_HYPHEN ? reach + 1 : reach);
    let unhyphenated: Line | undefined;
    for (
      let at = limit < length ? this.#lastBreak(start, limit) : length;
      at > start;
      at = this.#lastBreak(start, at - 1)
    ) {
      const line = this.#lineTo(start, at, prefix);
      if (this.#fits(line, reach)) return line;
      if (line.suffix && this.#fits({ ...line, suffix: "" }, reach)) unhyphenated ??= { ...line, suffix: "" };
    }
    if (unhyphenated) return unhyphenated;
    if (this.#layout.breaksLongWords) return this.#breakWord(start, reach, prefix);
    const move = (from: number, steps: number) => (from + steps < length ? from + steps : undefined);
    return this.#lineTo(start, gallop(start, move, (at) => this.#lastBreak(start, at) <= start) + 1, prefix);
  }

  /** `line`, shortened as far as it must be to end in the ellipsis. An ellipsis that has no room is left out. */
  endWithEllipsis(line: Line): Line {
    const { bounds, ellipsis, breaksLongWords } = this.#layout;
    const { start } = line;
    const ending = (end: number): Line => ({ ...line, end, suffix: ellipsis, hasEllipsis: true });
    const fits = (end: number) => isWithin(lineText(this.#text, ending(end)), bounds);
    if (ellipsis === "" || !fits(start)) return line;

    const content = this.#text.slice(start, line.end);
    const clear = (head: number) => start + clearHead(content, head, ellipsis, true);
    const move = (from: number, steps: number) =>
      from < content.length ? skipClusters(content, from, steps) : undefined;
    const longest = clear(gallop(0, move, (head) => fits(start + head) && fits(clear(head))));
    if (!breaksLongWords && longest < clear(content.length)) {
      for (
        let at = this.#lastBreak(start, this.#skipSpaces(longest));
        at > start;
        at = this.#lastBreak(start, at - 1)
      ) {
        const end = clear(at - start);
        if (end > start && fits(end)) return ending(end);
      }
    }
    return ending(longest);
  }

  #lastBreak(start: number, to: number): number {
    this.#opportunities ??= findOpportunities(this.#clusters, this.#layout);
    return this.#opportunities(start, to);
  }

  #breakWord(start: number, reach: number, prefix: string): Line {
    const first = clusterEnd(this.#text, start);
    for (let end = Math.max(reach, first); ; end = this.#clusters.before(end)) {
      const line = { ...this.#lineTo(start, end, prefix), suffix: "" };
      if (end === first || this.#fits(line, reach)) return line;
    }
  }

  #lineTo(start: number, at: number, prefix: string): Line {
    const text = this.#text;
    let end = at;
    while (end > start && isBreakingSpace(unitAt(text, end - 1)) && this.#clusters.has(end - 1)) end--;
    const next = this.#skipSpaces(at);
    const isHyphenated =
      end > start && next === end && next < text.length && unitAt(text, end - 1) === SOFT_HYPHEN;
    return {
      prefix,
      start,
      end: isHyphenated ? end - 1 : end,
      suffix: isHyphenated && end - 1 > start ? "-" : "",
      next,
      hasEllipsis: false,
    };
  }

  #skipSpaces(from: number): number {
    let offset = from;
    while (
      offset < this.#text.length &&
      isBreakingSpace(unitAt(this.#text, offset)) &&
      this.#clusters.has(offset + 1)
    )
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
      isWithin(lineText(this.#text, line), bounds)
    );
  }
}
