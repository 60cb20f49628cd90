// Chooses how much of a line to show around a match.

import { ClusterBoundaries, wouldJoin } from "../cluster/cluster-boundaries.ts";
import { clusterEnd, skipClusters } from "../cluster/clusters.ts";
import { bidiClosers } from "../cut/bidi.ts";
import { preferredCuts } from "../cut/boundary.ts";
import { planCut } from "../cut/plan.ts";
import { tidy } from "../cut/seam.ts";
import type { CutStyle } from "../cut/style.ts";
import { wordEnds } from "../cut/word-ends.ts";
import { type Bounds, isWithin } from "../limit/limit.ts";
import { gallop } from "../limit/search.ts";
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

/** Whether the line fits from `start` on. A function is not shown much more than it accepts. */
export function fitsFrom(line: string, start: number, bounds: Bounds): boolean {
  for (let count = 256; ; count *= 2) {
    const end = skipClusters(line, start, count);
    if (!isWithin(line.slice(start, end), bounds)) return false;
    if (end === line.length) return true;
  }
}

/** The start of the line from `start` on, cut as an excerpt is, with no ellipsis before it. */
export function frameFrom(line: string, start: number, bounds: Bounds, style: CutStyle): Frame {
  const plan = planCut(line.slice(start), bounds, style);
  const end = plan ? start + plan.head : line.length;
  return { start, end, before: "", after: plan ? plan.headClosers + plan.ellipsis : "" };
}

/** For a line that does not fit. */
export function frameAround(line: string, match: Range, bounds: Bounds, style: CutStyle): Frame {
  const { length } = line;
  const { boundary = wordEnds } = style;
  const ellipsis = isWithin(style.ellipsis, bounds) ? style.ellipsis : "";
  const clusters = new ClusterBoundaries(line);

  const toFrame = ({ start, end }: Range): Frame => ({
    start,
    end,
    before: start > 0 ? ellipsis : "",
    after: bidiClosers(line.slice(start, end)) + (end < length ? ellipsis : ""),
  });
  const fits = (range: Range) => {
    const { start, end, before, after } = toFrame(range);
    return isWithin(before + line.slice(start, end) + after, bounds);
  };
  /** Asked again after each tidying, since less text can measure more. */
  const isSound = ({ start, end }: Range) =>
    start < end &&
    !(start > 0 && wouldJoin(ellipsis, line.slice(start, clusterEnd(line, start)))) &&
    !wouldJoin(line.slice(clusters.before(end), end), toFrame({ start, end }).after) &&
    fits({ start, end });

  /** As far as fits, by so many clusters at the start for so many at the end. */
  const widen = (from: Range, atStart: number, atEnd: number) =>
    gallop(
      from,
      (range, steps) => {
        const start = clusters.skipBack(range.start, steps * atStart);
        const end = skipClusters(line, range.end, steps * atEnd);
        return start < range.start || end > range.end ? { start, end } : undefined;
      },
      fits,
    );
  /** What a boundary is shown of the line from `start`, to judge a cut at `end`. */
  const view = (start: number, end: number) => line.slice(start, skipClusters(line, end, 2 * LONGEST_WORD));
  const startsBetween = (first: number, last: number) => {
    const from = clusters.skipBack(first, LONGEST_WORD);
    const inside = wordStarts(view(from, last), boundary === wordEnds ? undefined : boundary);
    return [...(from === 0 ? [0] : []), ...inside.map((offset) => from + offset)].filter(
      (offset) => offset >= first && offset <= last,
    );
  };

  /** In code units: so little text may take less room than the ellipsis that would stand for it. */
  const scrap = 3 * ellipsis.length;
  const widenStartTo = (start: number | undefined, range: Range): Range =>
    start !== undefined && isSound({ start, end: range.end }) ? { start, end: range.end } : range;
  const growStart = (range: Range): Range => {
    const furthest = widen(range, 1, 0).start;
    const whole = furthest <= scrap ? widenStartTo(0, range) : range;
    return whole.start === 0 ? whole : widenStartTo(startsBetween(furthest, range.start)[0], range);
  };
  const growEnd = (range: Range): Range => {
    const { start, end } = widen(range, 0, 1);
    if (length - end <= scrap && isSound({ start, end: length })) return { start, end: length };
    const text = view(start, end);
    const { head } = tidy(
      new ClusterBoundaries(text),
      { head: end - start, tail: text.length },
      style,
      ellipsis,
    );
    const grown = { start, end: Math.max(start + head, range.end) };
    return isSound(grown) ? grown : range;
  };

  const wordStart =
    startsBetween(clusters.skipBack(match.start, LONGEST_WORD), match.start).pop() ?? match.start;
  const ahead = view(wordStart, match.end);
  const cuts = Array.from(preferredCuts(ahead, boundary), (offset) => wordStart + offset);
  const wordEnd = cuts.find((offset) => offset >= match.end) ?? wordStart + ahead.length;
  // Best first: the match in its whole words.
  const starts = [wordStart, match.start <= scrap ? 0 : match.start, match.start];
  const ends = [wordEnd, length - match.end <= scrap ? length : match.end, match.end];
  const core = starts.flatMap((start) => ends.map((end) => ({ start, end }))).find(isSound);
  if (!core) {
    const cut = growEnd({ start: match.start, end: match.start });
    return cut.start < cut.end ? toFrame(cut) : frameFrom(line, match.start, bounds, style);
  }

  // The start takes its half, the end all that is left, and the start what the end could not use.
  const half = widen(core, 1, 1).start;
  const [first = core.start] = startsBetween(half, core.start);
  const isBare = boundary === wordEnds && first === match.start;
  const start = (isBare ? consonantBetween(line, half, first) : undefined) ?? first;
  return toFrame(growStart(growEnd(widenStartTo(start, core))));
}
