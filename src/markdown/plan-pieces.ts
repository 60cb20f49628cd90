// Decides where the pieces of a Markdown text end.

import { describe } from "../arguments.ts";
import { clusterEnd } from "../cluster/clusters.ts";
import { type Boundary, PreferredCuts } from "../cut/boundary.ts";
import { bestEnd } from "../cut/plan-chunks.ts";
import { spaces } from "../cut/white-space.ts";
import type { Bounds } from "../limit/limit.ts";
import type { Line } from "./blocks.ts";
import { Cutter, type Piece } from "./cutter.ts";
import { CODE, TEXT } from "./roles.ts";
import type { Source } from "./source.ts";

/** Text that would need a backslash at the start of a piece. A cut before it is avoided, as some chats show the backslash. */
const BLOCK_MARKER = /^(?:(?:#{1,6}|[-+*]|\d{1,9}[.)])(?!\S)|>|([-*_`~])\1\1|<[a-z/!?]|\[[^\]]+\]:)/i;

/** More lines of nothing but headings are an outline, which is better in one piece than in one for each. */
const OUTLINE_LINES = 12;

/** The cuts of a boundary, less those after `start` that `allows` refuses. */
class AllowedCuts extends PreferredCuts {
  start = 0;
  allows: (offset: number) => boolean = () => true;

  override atOrBefore(offset: number): number {
    let cut = super.atOrBefore(offset);
    while (cut > this.start && !this.allows(cut)) cut = super.atOrBefore(cut - 1);
    return cut;
  }
}

/** How far a piece from `start` may go. The rest of a heading would run into what follows, and so would inner numbers. */
function stopFor(source: Source, start: number): number {
  const { block } = source.lineAt(start);
  if (block.kind === "heading" && start > block.start) return block.end;
  const item = block.containers
    .filter((it) => it.nestsNumbers && source.lines[it.firstLine].start < start)
    .pop();
  return item && block.kind !== "fence" ? item.end : source.text.length;
}

function nextPiece(
  source: Source,
  cutter: Cutter,
  ranked: readonly AllowedCuts[],
  start: number,
): Piece | undefined {
  const { text, roles } = source;
  const { block } = source.lineAt(start);
  const stop = stopFor(source, start);

  const keptMarkAt = (offset: number) =>
    source.markCutAt(offset, (it) => it.start >= start && cutter.keepsMark(it));
  const isAllowed = (offset: number) => {
    const { end, next } = source.seamAt(offset);
    if (next <= start) return false;
    const line = source.lineAt(end);
    if (line.block.kind === "heading" && line.block !== block && next < text.length) return false;
    if (
      end < line.end &&
      (line.start > start ? cutter.keepsLine(line) : text.slice(start, end).trim() === "")
    )
      return false;
    return !keptMarkAt(offset);
  };
  const needsNoEscape = (offset: number) => {
    const { next } = source.seamAt(offset);
    const isText = roles[next] === TEXT || (roles[next] === CODE && next > source.lineAt(next).start);
    return !(isText && BLOCK_MARKER.test(text.slice(next, next + 100))) && isAllowed(offset);
  };
  const choose = (reach: number) => {
    if (reach === stop && isAllowed(reach)) return reach;
    const lines = source.lines.slice(source.lineIndex(start), source.lineIndex(reach));
    if (lines.length > OUTLINE_LINES && lines.every((line) => line.block.kind === "heading"))
      return source.lineAt(reach).block.start;
    for (const allows of [needsNoEscape, isAllowed]) {
      for (const cuts of ranked) Object.assign(cuts, { start, allows });
      if (ranked.some((cuts) => cuts.atOrBefore(reach) > start))
        return bestEnd(start, reach, ranked, () => true);
    }
    return keptMarkAt(reach)?.start ?? reach;
  };

  const piece = cutter.piece(start, stop, choose);
  if (piece || block.kind === "fence") return piece;
  const lineEnd = source.lineAt(start).end;
  return (
    cutter.markAlone(start) ?? cutter.barePiece(start, (reach) => (reach < lineEnd ? choose(reach) : reach))
  );
}

const startsOf = (lines: readonly Line[]): Boundary => ({
  segment: () => lines.map(({ start }) => ({ index: start })),
});

export function planPieces(source: Source, bounds: Bounds, boundaries: readonly Boundary[]): Piece[] {
  const { text, lines } = source;
  const cutter = new Cutter(source, bounds);
  const blocks = startsOf(lines.filter((line, index) => line.block.firstLine === index));
  const ranked = [blocks, startsOf(lines), ...boundaries, spaces].map((it) => new AllowedCuts(text, it));
  const pieces: Piece[] = [];
  for (let start = lines[0]?.start ?? text.length; start < text.length; ) {
    const piece = nextPiece(source, cutter, ranked, start);
    if (!piece) {
      const cluster = `the cluster ${describe(text.slice(start, clusterEnd(text, start)))}`;
      const needed = source.lineAt(start).block.kind === "fence" ? "a code fence and one cluster" : cluster;
      throw new RangeError(`limit is too small for ${needed} at offset ${start}`);
    }
    pieces.push(piece);
    start = piece.next;
  }
  return pieces;
}
