// Cuts Markdown at its end.

import { toText } from "../arguments.ts";
import { PreferredCuts } from "../cut/boundary.ts";
import { clearHead } from "../cut/seam.ts";
import { type TruncateOptions, toCutStyle } from "../cut/style.ts";
import { type Bounds, isWithin, type Limit, toStrictBounds } from "../limit/limit.ts";
import { fittingEnd } from "../limit/search.ts";
import type { TextLike } from "../text-like.ts";
import { type Choice, Cutter } from "./cutter.ts";
import type { MarkdownMark } from "./marks.ts";
import { mend } from "./mend.ts";
import { TEXT } from "./roles.ts";
import { Source } from "./source.ts";
import { Draft } from "./write.ts";

/** Nothing after a blank line changes how the text before it reads, so the parser need not see it. */
function readEnough(text: string, bounds: Bounds): Source {
  const blankThenText = /\n\r?\n[^\s>].*/g;
  blankThenText.lastIndex = fittingEnd(text, 0, text.length, bounds);
  return new Source(blankThenText.test(text) ? text.slice(0, blankThenText.lastIndex) : text, text);
}

/** The ellipsis as Markdown for when it stands alone, or nothing if that does not fit. */
function writeAlone(ellipsis: string, bounds: Bounds): string {
  const draft = new Draft();
  draft.add(ellipsis, TEXT);
  const text = mend(draft) ?? "";
  return text && isWithin(text, bounds) ? text : "";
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
 * @group Markdown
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
  const ellipsis = alone && style.ellipsis;
  const source = readEnough(markdown, bounds);
  if (source.lines.length === 0) return alone;
  const [{ start, block }] = source.lines;
  const cutter = new Cutter(source, bounds);
  const preferred = style.boundary && new PreferredCuts(markdown, style.boundary);

  /** The last cut up to `reach` that goes through no mark that `isKept` accepts. */
  const lastCut = (reach: number, isKept: (mark: MarkdownMark) => boolean, cuts?: PreferredCuts) => {
    for (let offset = reach; offset > start; ) {
      offset = cuts ? cuts.atOrBefore(offset) : offset;
      const end = ellipsis ? clearHead(markdown, offset, ellipsis, true) : offset;
      const mark = cutter.markCutAt(end, isKept);
      if (!mark) return source.seamAt(end).next > start ? end : undefined;
      offset = Math.min(mark.start, offset - 1);
    }
    return undefined;
  };
  const keeping =
    (isKept: (mark: MarkdownMark) => boolean): Choice =>
    (reach) =>
      (preferred && lastCut(reach, isKept, preferred)) ?? lastCut(reach, isKept);
  const cut = (isKept: (mark: MarkdownMark) => boolean) =>
    cutter.piece(start, source.text.length, keeping(isKept), ellipsis);

  const piece =
    cut((mark) => mark.isLink === true || cutter.keepsWhole(mark)) ??
    cut((mark) => mark.start > start && !mark.wrap && cutter.keepsWhole(mark)) ??
    (block.kind === "fence" ? undefined : cutter.barePiece(start, (reach) => reach, ellipsis));
  return piece?.text ?? alone;
}
