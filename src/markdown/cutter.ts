// Finds the longest piece that fits once it is written. Markers count, so each candidate is written out and measured.

import { skipClusters } from "../cluster/clusters.ts";
import { type Bounds, isWithin } from "../limit/limit.ts";
import { gallop } from "../limit/search.ts";
import type { MarkdownMark } from "./marks.ts";
import { mend } from "./mend.ts";
import type { Seam, Source } from "./source.ts";
import { type Draft, writeBare, writePiece } from "./write.ts";

export interface Piece extends Seam {
  readonly text: string;
}

/** Given how far a piece could go, says where it should end. */
export type Choice = (reach: number) => number | undefined;

export class Cutter {
  readonly #source: Source;
  readonly #bounds: Bounds;
  readonly #fitsAlone = new Map<MarkdownMark, boolean>();

  constructor(source: Source, bounds: Bounds) {
    this.#source = source;
    this.#bounds = bounds;
  }

  /** Whether `mark` is to be kept whole: it is atomic, and fits by itself. */
  keepsWhole(mark: MarkdownMark): boolean {
    const keeps =
      this.#fitsAlone.get(mark) ??
      (mark.atomic === true && isWithin(this.#source.text.slice(mark.start, mark.end), this.#bounds));
    this.#fitsAlone.set(mark, keeps);
    return keeps;
  }

  /** The outermost mark that `isKept` accepts and that a cut at `offset` would go through. */
  markCutAt(offset: number, isKept: (mark: MarkdownMark) => boolean): MarkdownMark | undefined {
    return this.#source.marksAround(this.#source.seamAt(offset).end).reverse().find(isKept);
  }

  /** The piece from `start` to `stop` at most, with its markup. */
  piece(start: number, stop: number, choose: Choice, ellipsis = ""): Piece | undefined {
    const source = this.#source;
    const write = (end: number, marker: string) => writePiece(source, start, end, marker);
    return this.#search(start, stop, choose, ellipsis, (offset) => source.seamAt(offset), write);
  }

  /** The piece from `start` to the end of its line at most, as text. */
  barePiece(start: number, choose: Choice, ellipsis = ""): Piece | undefined {
    const source = this.#source;
    const write = (end: number, marker: string) => writeBare(source, start, end, marker);
    return this.#search(
      start,
      source.lineAt(start).end,
      choose,
      ellipsis,
      (at) => source.plainSeam(at),
      write,
    );
  }

  #search(
    start: number,
    stop: number,
    choose: Choice,
    ellipsis: string,
    seamAt: (offset: number) => Seam,
    write: (end: number, ellipsis: string) => Draft,
  ): Piece | undefined {
    const { text, clusters } = this.#source;
    const fits = (candidate: string) => isWithin(candidate, this.#bounds);
    const move = (from: number, steps: number) =>
      from < stop ? Math.min(stop, skipClusters(text, from, steps)) : undefined;
    let reach = gallop(start, move, (offset) => {
      const { end, next } = seamAt(offset);
      return next <= start || fits(write(end, ellipsis).text);
    });

    // Backslashes take room, and some cuts cannot be mended. Each failure goes twice as far back, but at most half way.
    for (let step = 1; reach > start; step *= 2) {
      const offset = choose(reach) ?? start;
      const seam = seamAt(offset);
      if (seam.next <= start) break;
      // A URL would take in the ellipsis.
      const mended =
        mend(write(seam.end, ellipsis)) ?? (ellipsis ? mend(write(seam.end, ` ${ellipsis}`)) : undefined);
      if (mended !== undefined && fits(mended)) return { ...seam, text: mended };
      const failed = Math.min(offset, reach, seam.end);
      if (failed <= start) break;
      reach = clusters.before(Math.max(failed - step + 1, (start + failed + 1) >> 1));
    }
    return undefined;
  }
}
