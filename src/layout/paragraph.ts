// Finds the lines of one paragraph, one at a time.

import { ClusterBoundaries } from "../cluster/cluster-boundaries.ts";
import { clusterEnd, skipClusters } from "../cluster/clusters.ts";
import { isBreakingSpace } from "../cluster/white-space.ts";
import { bidiClosers, hasBidiControl } from "../cut/bidi.ts";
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

  /**
   * `line` as the last, with text left out after it: shortened as far as it must be to end in the closers of what the
   * paragraph has left open, and the ellipsis. An ellipsis that has no room is left out.
   */
  asLast(line: Line): Line {
    const { bounds, balanceBidi, breaksLongWords } = this.#layout;
    const { start } = line;
    const balances = balanceBidi && hasBidiControl(this.#text.slice(0, line.end));
    const closersAt = (end: number) => (balances ? bidiClosers(this.#text.slice(0, end)) : "");
    const hasRoom = isWithin(line.prefix + closersAt(start) + this.#layout.ellipsis, bounds);
    const ellipsis = hasRoom ? this.#layout.ellipsis : "";
    const isShort = (last: Line) => isWithin(lineText(this.#text, last), bounds);
    if (ellipsis === "") {
      const closed = { ...line, suffix: closersAt(line.end) + line.suffix };
      // A line that was allowed to overflow loses nothing to its closers.
      if (closed.suffix === line.suffix || isShort(closed) || !isShort(line)) return closed;
    }
    const ending = (end: number): Line => ({
      ...line,
      end,
      suffix: closersAt(end) + ellipsis,
      hasEllipsis: ellipsis !== "",
    });
    const fits = (end: number) => isShort(ending(end));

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
    // The limit comes first, where the lines above have opened more than this one has room to close.
    return fits(longest) ? ending(longest) : line;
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
