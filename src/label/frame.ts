// Chooses how much of a line to show around a match.

import { ClusterBoundaries, wouldJoin } from "../cluster/cluster-boundaries.ts";
import { clusterEnd, skipClusters } from "../cluster/clusters.ts";
import { bidiClosers, hasBidiControl } from "../cut/bidi.ts";
import { type Boundary, preferredCuts } from "../cut/boundary.ts";
import { planCut } from "../cut/plan.ts";
import { tidy } from "../cut/seam.ts";
import type { CutStyle } from "../cut/style.ts";
import { wordEnds } from "../cut/word-ends.ts";
import { type Bounds, isWithin, toBounds } from "../limit/limit.ts";
import { gallop } from "../limit/search.ts";
import { dropStrays } from "./balance.ts";
import { consonantBetween, wordStarts } from "./word-starts.ts";

interface Range {
  readonly start: number;
  readonly end: number;
}

/** The result is `before`, the range of the line, and `after`. */
export interface Frame extends Range {
  readonly before: string;
  readonly after: string;
}

/** In clusters: how far the word that holds a match is followed, and how much a boundary sees beyond a cut. */
const LONGEST_WORD = 40;

/** Text of up to this many times the ellipsis's length may take less room than the ellipsis that would stand for it. */
const SCRAP_RATIO = 3;

/** Whether a frame from `start` on loses the bidi closers whose openers lie before it. */
export const dropsStrays = (start: number, { balanceBidi }: CutStyle): boolean => balanceBidi && start > 0;

/** The start of the line from `start` on, cut as an excerpt is, with no ellipsis before it. */
export function frameFrom(line: string, start: number, bounds: Bounds, style: CutStyle): Frame {
  const rest = line.slice(start);
  const hasStrays = dropsStrays(start, style) && hasBidiControl(rest);
  const room = hasStrays ? toBounds((text) => isWithin(dropStrays([text])[0], bounds)) : bounds;
  const plan = planCut(rest, room, style);
  const end = plan ? start + plan.head : line.length;
  return { start, end, before: "", after: plan ? plan.headClosers + plan.ellipsis : "" };
}

/** Frames a match in a line that does not fit. */
export class Framer {
  readonly #line: string;
  readonly #clusters: ClusterBoundaries;
  readonly #bounds: Bounds;
  readonly #style: CutStyle;
  readonly #boundary: Boundary;
  /** Empty if it has no room. */
  readonly #ellipsis: string;
  /** In code units: so little at an end of the line is shown in place of an ellipsis, where it fits. */
  readonly #scrap: number;

  constructor(line: string, bounds: Bounds, style: CutStyle) {
    this.#line = line;
    this.#clusters = new ClusterBoundaries(line);
    this.#bounds = bounds;
    this.#style = style;
    this.#boundary = style.boundary ?? wordEnds;
    this.#ellipsis = isWithin(style.ellipsis, bounds) ? style.ellipsis : "";
    this.#scrap = SCRAP_RATIO * this.#ellipsis.length;
  }

  around(match: Range): Frame {
    const core = this.#coreOf(match);
    // The start takes its half, the end all that is left, and the start what the end could not use.
    if (core) return this.#toFrame(this.#growStart(this.#growEnd(this.#takeHalfBefore(core, match))));
    const cut = this.#growEnd({ start: match.start, end: match.start });
    return cut.start < cut.end
      ? this.#toFrame(cut)
      : frameFrom(this.#line, match.start, this.#bounds, this.#style);
  }

  /** The match in its whole words if they fit, or else with less around it. `undefined` if even the match is too long. */
  #coreOf(match: Range): Range | undefined {
    const { length } = this.#line;
    const earliest = this.#clusters.skipBack(match.start, LONGEST_WORD);
    const wordStart = this.#wordStartsBetween(earliest, match.start).pop() ?? match.start;
    const ahead = this.#view(wordStart, match.end);
    const cuts = Array.from(preferredCuts(ahead, this.#boundary), (offset) => wordStart + offset);
    const wordEnd = this.#polished(
      cuts.find((offset) => offset >= match.end) ?? wordStart + ahead.length,
      match,
    );

    const starts = [wordStart, match.start <= this.#scrap ? 0 : match.start, match.start];
    const ends = [wordEnd, length - match.end <= this.#scrap ? length : match.end, match.end];
    return starts
      .flatMap((start) => ends.map((end) => ({ start, end })))
      .find((range) => this.#isSound(range));
  }

  /** A boundary's cut may have a stop or a space before it, which stays only if the match holds it. */
  #polished(end: number, match: Range): number {
    if (end === this.#line.length) return end;
    return Math.max(match.end, this.#style.polish?.(this.#line, end, this.#ellipsis) ?? end);
  }

  #takeHalfBefore(core: Range, match: Range): Range {
    const half = this.#widen(core, 1, 1).start;
    const [first = core.start] = this.#wordStartsBetween(half, core.start);
    const lacksContext = this.#boundary === wordEnds && first === match.start;
    return this.#startingAt(
      (lacksContext ? consonantBetween(this.#line, half, first) : undefined) ?? first,
      core,
    );
  }

  #growStart(range: Range): Range {
    const furthest = this.#widen(range, 1, 0).start;
    const whole = furthest <= this.#scrap ? this.#startingAt(0, range) : range;
    return whole.start === 0
      ? whole
      : this.#startingAt(this.#wordStartsBetween(furthest, range.start)[0], range);
  }

  #growEnd(range: Range): Range {
    const { length } = this.#line;
    const { start, end } = this.#widen(range, 0, 1);
    if (length - end <= this.#scrap && this.#isSound({ start, end: length })) return { start, end: length };
    const view = this.#view(start, end);
    const { head } = tidy(view, { head: end - start, tail: view.length }, this.#style, this.#ellipsis);
    const grown = { start, end: Math.max(start + head, range.end) };
    return this.#isSound(grown) ? grown : range;
  }

  /** `range` from `start` on, if that is sound. */
  #startingAt(start: number | undefined, range: Range): Range {
    return start !== undefined && this.#isSound({ start, end: range.end })
      ? { start, end: range.end }
      : range;
  }

  /** As far as fits, by so many clusters at the start for so many at the end. */
  #widen(from: Range, atStart: number, atEnd: number): Range {
    const move = (range: Range, steps: number) => {
      const start = this.#clusters.skipBack(range.start, steps * atStart);
      const end = skipClusters(this.#line, range.end, steps * atEnd);
      return start < range.start || end > range.end ? { start, end } : undefined;
    };
    return gallop(from, move, (range) => this.#fits(range));
  }

  /** What a boundary is shown of the line from `start`, to judge a cut at `end`. */
  #view(start: number, end: number): string {
    return this.#line.slice(start, skipClusters(this.#line, end, 2 * LONGEST_WORD));
  }

  #wordStartsBetween(first: number, last: number): number[] {
    const from = this.#clusters.skipBack(first, LONGEST_WORD);
    const inside = wordStarts(
      this.#view(from, last),
      this.#boundary === wordEnds ? undefined : this.#boundary,
    );
    const starts = [...(from === 0 ? [0] : []), ...inside.map((offset) => from + offset)];
    return starts.filter((offset) => offset >= first && offset <= last);
  }

  /** Whether it shows something, joins neither ellipsis, and fits. Less text can measure more, so a tidied range is asked again. */
  #isSound(range: Range): boolean {
    const { start, end } = range;
    if (start >= end) return false;
    const { before, after } = this.#toFrame(range);
    const first = this.#line.slice(start, clusterEnd(this.#line, start));
    return !wouldJoin(before, first) && !(after && this.#clusters.joins(end, after)) && this.#fits(range);
  }

  #fits(range: Range): boolean {
    const { start, end, before, after } = this.#toFrame(range);
    const text = before + this.#line.slice(start, end) + after;
    return isWithin(dropsStrays(start, this.#style) ? dropStrays([text])[0] : text, this.#bounds);
  }

  #toFrame({ start, end }: Range): Frame {
    const before = start > 0 ? this.#ellipsis : "";
    const closers = this.#style.balanceBidi ? bidiClosers(this.#line.slice(start, end)) : "";
    const after = closers + (end < this.#line.length ? this.#ellipsis : "");
    return { start, end, before, after };
  }
}
