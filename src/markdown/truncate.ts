// Cuts Markdown at its end.

import { toText } from "../arguments.ts";
import { PreferredCuts } from "../cut/boundary.ts";
import { clearHead } from "../cut/seam.ts";
import { type CutStyle, type TruncateOptions, toCutStyle } from "../cut/style.ts";
import { type Bounds, isWithin, type Limit, toStrictBounds } from "../limit/limit.ts";
import { fittingEnd } from "../limit/search.ts";
import type { TextLike } from "../text-like.ts";
import { Cutter, type Piece } from "./cutter.ts";
import { Draft } from "./draft.ts";
import type { MarkdownMark } from "./marks.ts";
import { mend } from "./mend.ts";
import { TEXT } from "./roles.ts";
import { Source } from "./source.ts";

/** Nothing after a blank line changes how the text before it reads, so the parser need not see it. */
function readEnough(text: string, bounds: Bounds): Source {
  const blankThenText = /\n\r?\n[^\s>].*/g;
  blankThenText.lastIndex = fittingEnd(text, text.search(/\S|$/), text.length, bounds);
  return new Source(blankThenText.test(text) ? text.slice(0, blankThenText.lastIndex) : text, text);
}

/** The ellipsis as Markdown for when it stands alone, or nothing if that does not fit. */
function writeAlone(ellipsis: string, bounds: Bounds): string {
  const text = mend(new Draft().add(ellipsis, TEXT)) ?? "";
  return text && isWithin(text, bounds) ? text : "";
}

function firstPiece(source: Source, bounds: Bounds, { ellipsis, boundary }: CutStyle): Piece | undefined {
  const { text, lines } = source;
  if (lines.length === 0) return undefined;
  const [{ start, block }] = lines;
  const cutter = new Cutter(source, bounds, ellipsis);
  const preferred = boundary && new PreferredCuts(text, boundary);

  /** The last cut up to `reach` that follows some text, and goes through no mark that `isKept` accepts. */
  const lastCut = (reach: number, isKept: (mark: MarkdownMark) => boolean, cuts?: PreferredCuts) => {
    for (let offset = reach; offset > start; ) {
      offset = clearHead(text, cuts ? cuts.atOrBefore(offset) : offset, ellipsis, ellipsis !== "");
      const { end, next } = source.seamAt(offset);
      if (next <= start) break;
      const mark = source.markCutAt(offset, isKept);
      if (!mark && end > source.lineAt(end).start) return offset;
      offset = Math.min(mark?.start ?? end, offset - 1);
    }
    return undefined;
  };
  const keeping = (isKept: (mark: MarkdownMark) => boolean) =>
    cutter.piece(
      start,
      text.length,
      (reach) => (preferred && lastCut(reach, isKept, preferred)) ?? lastCut(reach, isKept),
    );

  // Each way is for when nothing would remain of the one before.
  const opening = source.marksOpeningAt(start);
  return (
    keeping((mark) => mark.isAllOrNothing === true || cutter.keepsMark(mark)) ??
    keeping((mark) => !opening.includes(mark) && cutter.keepsMark(mark)) ??
    (block.kind === "fence" ? undefined : cutter.barePiece(start, (reach) => reach))
  );
}

/**
 * Cuts GitHub's Markdown so that its source fits the limit, ellipsis included. Text that fits comes back as it is.
 * Emphasis, a code span, an escape or an entity is cut only if it cannot fit by itself, and a link or image that does
 * not fit is dropped, unless nothing would remain. Emphasis and code that are cut are closed after the ellipsis.
 * The ellipsis is text, and is escaped if it would be markup.
 *
 * @throws `TypeError` for an unknown option.
 *
 * @example
 * truncateMarkdown("See [the plan](https://example.com/p)", 30, { ellipsis: "…" }); // => "See…"
 * truncateMarkdown("**Do not unplug the router**", 18, { ellipsis: "…" }); // => "**Do not unplug…**"
 *
 * @group Cut and lay out
 */
export function truncateMarkdown(
  text: TextLike,
  limit: Limit,
  options?: Omit<TruncateOptions, "position" | "balanceBidi">,
): string {
  const markdown = toText(text, "text");
  const bounds = toStrictBounds(limit, options, ["ellipsis", "boundary"]);
  const style = toCutStyle(options);
  if (markdown === "" || isWithin(markdown, bounds)) return markdown;

  const alone = writeAlone(style.ellipsis, bounds);
  const source = readEnough(markdown, bounds);
  return firstPiece(source, bounds, { ...style, ellipsis: alone && style.ellipsis })?.text ?? alone;
}
