// Finds the longest piece that fits once it is written. Markers count, so each candidate is written out and measured.

import { skipClusters } from "../cluster/clusters.ts";
import { type Bounds, isWithin } from "../limit/limit.ts";
import { gallop } from "../limit/search.ts";
import type { Line } from "./blocks.ts";
import { Draft } from "./draft.ts";
import type { MarkdownMark } from "./marks.ts";
import { mend } from "./mend.ts";
import type { Seam, Source } from "./source.ts";
import { writeBare, writePiece } from "./write.ts";

export interface Piece extends Seam {
  readonly text: string;
}

/** Given how far a piece could go, says where it should end. */
export type Choice = (reach: number) => number | undefined;

export class Cutter {
  readonly #source: Source;
  readonly #bounds: Bounds;
  readonly #ellipsis: string;
  readonly #fitsAlone = new Map<MarkdownMark | Line, boolean>();

  constructor(source: Source, bounds: Bounds, ellipsis = "") {
    this.#source = source;
    this.#bounds = bounds;
    this.#ellipsis = ellipsis;
  }

  /** Whether `mark` is atomic, and fits by itself. What can be reopened must also fit inside what is around it. */
  keepsMark(mark: MarkdownMark): boolean {
    const { start, end, atomic, wrap } = mark;
    const source = this.#source;
    const write = () =>
      wrap
        ? writePiece(source, source.seamAt(start).next, end, { text: "" }).text
        : source.text.slice(start, end);
    return atomic === true && this.#fits(mark, write);
  }

  /** Whether `line` is code, and fits in a block by itself. */
  keepsLine(line: Line): boolean {
    const { start, end, block } = line;
    const isCode = block.kind === "fence" || block.kind === "indented";
    return isCode && this.#fits(line, () => writePiece(this.#source, start, end, { text: "" }).text);
  }

  #fits(part: MarkdownMark | Line, write: () => string): boolean {
    const fits = this.#fitsAlone.get(part) ?? isWithin(write(), this.#bounds);
    this.#fitsAlone.set(part, fits);
    return fits;
  }

  /** The piece from `start` to `stop` at most, with its markup. */
  piece(start: number, stop: number, choose: Choice): Piece | undefined {
    return this.#search(start, stop, choose, false);
  }

  /** The mark that opens at `start`, if it fits by itself though not after the markers of what it is in. */
  markAlone(start: number): Piece | undefined {
    const source = this.#source;
    const mark = source.marksOpeningAt(start).find((it) => this.keepsMark(it));
    const text = mark && mend(new Draft().copy(source, mark.start, mark.end));
    return text && isWithin(text, this.#bounds) ? { ...source.seamAt(mark.end), text } : undefined;
  }

  /** The piece from `start` to the end of its line at most, as text. */
  barePiece(start: number, choose: Choice): Piece | undefined {
    return this.#search(start, this.#source.lineAt(start).end, choose, true);
  }

  #search(start: number, stop: number, choose: Choice, isBare: boolean): Piece | undefined {
    const source = this.#source;
    const ellipsis = this.#ellipsis;
    const seamAt = (offset: number) => (isBare ? source.plainSeam(offset) : source.seamAt(offset));
    const write = (end: number, isApart = false) =>
      (isBare ? writeBare : writePiece)(source, start, end, { text: ellipsis, isApart });
    const move = (from: number, steps: number) =>
      from < stop ? Math.min(stop, skipClusters(source.text, from, steps)) : undefined;
    const fitsTo = (offset: number) => {
      const { end, next } = seamAt(offset);
      return next <= start || isWithin(write(end).text, this.#bounds);
    };
    let reach = gallop(start, move, fitsTo);
    // The rest of a fence that is never closed may be shorter than the marker that a cut would add.
    if (reach < stop && stop - reach <= reach - start && fitsTo(stop)) reach = stop;

    // Backslashes take room, and some cuts cannot be mended. Each failure goes twice as far back, but at most half way.
    for (let step = 1; reach > start; step *= 2) {
      const offset = choose(reach) ?? start;
      const seam = seamAt(offset);
      if (seam.next <= start) break;
      const text = mend(write(seam.end)) ?? (ellipsis ? mend(write(seam.end, true)) : undefined);
      if (text !== undefined && isWithin(text, this.#bounds)) return { ...seam, text };
      const failed = Math.min(offset, seam.end);
      if (failed <= start) break;
      reach = source.clusters.before(Math.max(failed - step + 1, Math.ceil((start + failed + 1) / 2)));
    }
    return undefined;
  }
}
