// Splits Markdown into pieces that each stand alone.

import { describe, toText } from "../arguments.ts";
import { clusterEnd } from "../cluster/clusters.ts";
import { type Boundary, PreferredCuts } from "../cut/boundary.ts";
import type { ChunkOptions } from "../cut/chunk.ts";
import { bestEnd, toChunkStyle } from "../cut/plan-chunks.ts";
import { spaces } from "../cut/white-space.ts";
import { isBlank } from "../data/blank.ts";
import { type Bounds, type Limit, toStrictBounds } from "../limit/limit.ts";
import type { TextLike } from "../text-like.ts";
import type { Line } from "./blocks.ts";
import { type Choice, Cutter, type Piece } from "./cutter.ts";
import type { MarkdownMark } from "./marks.ts";
import { CODE, TEXT } from "./roles.ts";
import { Source } from "./source.ts";

/** Text that would need a backslash at the start of a piece. A cut before it is avoided, as some chats show the backslash. */
const BLOCK_MARKER = /^(?:(?:#{1,6}|[-+*]|\d{1,9}[.)])(?!\S)|>|([-*_`~])\1\1|<[a-z/!?]|\[[^\]]+\]:)/i;

/** The cuts of a boundary, less those that `allows` refuses. */
class AllowedCuts extends PreferredCuts {
  start = 0;
  allows: (offset: number) => boolean = () => true;

  override atOrBefore(offset: number): number {
    let cut = super.atOrBefore(offset);
    while (cut > this.start && !this.allows(cut)) cut = super.atOrBefore(cut - 1);
    return cut;
  }
}

/** How far a piece from `start` may go. The rest of a heading, or inner numbers, would run into what follows. */
function stopFor(source: Source, start: number): number {
  const line = source.lineAt(start);
  const { kind, end, containers } = line.block;
  if (kind === "heading" && start > line.block.start) return end;
  const begun = containers.filter((it) => it.nestsNumbers && source.lines[it.firstLine].start < start);
  return kind !== "fence" && begun.length > 0 ? begun[begun.length - 1].end : source.text.length;
}

function* piecesOf(source: Source, bounds: Bounds, boundaries: readonly Boundary[]): Generator<string> {
  const { text, lines, roles } = source;
  const cutter = new Cutter(source, bounds);
  const startsOf = (some: readonly Line[]) => ({
    segment: () => some.map(({ start }) => ({ index: start })),
  });
  const blocks = startsOf(lines.filter((line, index) => line.block.firstLine === index));
  const ranked = [blocks, startsOf(lines), ...boundaries, spaces].map((it) => new AllowedCuts(text, it));

  const pieceFrom = (start: number): Piece | undefined => {
    const { block } = source.lineAt(start);
    const stop = stopFor(source, start);
    const isKept = (mark: MarkdownMark) => mark.start >= start && cutter.keepsWhole(mark);
    const isAllowed = (offset: number) => {
      const { end, next } = source.seamAt(offset);
      if (next <= start) return false;
      const last = source.lineAt(end).block;
      return (
        (last.kind !== "heading" || last === block || next === text.length) &&
        !cutter.markCutAt(offset, isKept)
      );
    };
    const isClean = (offset: number) => {
      const { next } = source.seamAt(offset);
      const isText = roles[next] === TEXT || (roles[next] === CODE && next > source.lineAt(next).start);
      return isAllowed(offset) && !(isText && BLOCK_MARKER.test(text.slice(next, next + 100)));
    };
    let whole: MarkdownMark | undefined;
    const choose: Choice = (reach) => {
      if (reach === stop && isAllowed(reach)) return reach;
      for (const allows of [isClean, isAllowed]) {
        for (const cuts of ranked) Object.assign(cuts, { start, allows });
        const end = bestEnd(start, reach, ranked, () => true);
        if (allows(end) && (end < reach || ranked.some((cuts) => cuts.atOrBefore(end) === end))) return end;
      }
      whole = cutter.markCutAt(reach, isKept);
      return whole?.start ?? reach;
    };

    const piece = cutter.piece(start, stop, choose);
    if (piece || block.kind === "fence") return piece;
    // It fits, but not after the markers of its quote, list or heading.
    if (whole) return { ...source.seamAt(whole.end), text: text.slice(whole.start, whole.end) };
    return cutter.barePiece(start, (reach) => bestEnd(start, reach, ranked, () => true));
  };

  for (let start = lines[0]?.start ?? text.length; start < text.length; ) {
    const piece = pieceFrom(start);
    if (!piece) {
      const cluster = `the cluster ${describe(text.slice(start, clusterEnd(text, start)))}`;
      const needed = source.lineAt(start).block.kind === "fence" ? "a code fence and one cluster" : cluster;
      throw new RangeError(`limit is too small for ${needed} at offset ${start}`);
    }
    if (!isBlank(piece.text)) yield piece.text;
    start = piece.next;
  }
}

/**
 * Splits GitHub's Markdown into pieces whose source each fits the limit, and that each read as they did in the whole.
 * Cuts are ranked as in {@link grapheme-string!chunk}: blocks, lines, `boundary`, then spaces. A link, image, code span, emphasis,
 * escape or entity is cut only if it cannot fit by itself. Emphasis and code are closed and opened again, a fence with
 * its language and inside its list or quote. No piece is blank, and a heading stays with what follows it.
 * White space at a cut is dropped. Table headers and link definitions are not repeated.
 *
 * @throws `RangeError` if there is no room for one cluster, inside its fence if it has one. `TypeError` for an unknown option.
 *
 * @example
 * chunkMarkdown("**one two three**", 12); // => ["**one two**", "**three**"]
 * chunkMarkdown("~~~py\na = 1\nb = 2\n~~~", 16); // => ["~~~py\na = 1\n~~~", "~~~py\nb = 2\n~~~"]
 *
 * @group Markdown
 */
export function chunkMarkdown(
  text: TextLike,
  limit: Limit,
  options?: Omit<ChunkOptions, "oversize">,
): string[] {
  const markdown = toText(text, "text");
  const bounds = toStrictBounds(limit, options, ["boundary"]);
  const { boundaries } = toChunkStyle(options);
  return [...piecesOf(new Source(markdown), bounds, boundaries)];
}
