// Truncates and slices styled text. The plain code decides where; this puts the escapes back.

import { toAmount, toOptions, toPosition, toText } from "../arguments.ts";
import { type Boundary, preferredCuts } from "../cut/boundary.ts";
import { planCut, writeCut } from "../cut/plan.ts";
import { Ruler } from "../cut/ruler.ts";
import { CUT_KEYS, type CutStyle, type TruncateOptions, toCutStyle } from "../cut/style.ts";
import { readEnough, type Start } from "../limit/enough.ts";
import { type Bounds, boundsIn, isWithin, toBounds } from "../limit/limit.ts";
import { leastCap } from "../limit/reach.ts";
import { fittingEnd } from "../limit/search.ts";
import type { Gauge } from "../measure/units.ts";
import { toWidthRule, WIDTH_KEYS, type WidthOptions } from "../measure/width-rule.ts";
import type { TextLike } from "../text-like.ts";
import { balanced, dropStrays } from "./bidi.ts";
import { hasEscapes, read, type Styled, strip } from "./escapes.ts";
import { restoredModes } from "./modes.ts";
import { Pieces } from "./pieces.ts";
import { expandStyledTabs } from "./replace.ts";

/** Escapes make the source longer than what it shows, so the first reading allows this many code units a column. */
const SOURCE_PER_COLUMN = 8;
/** In code units: the least that is read of the source. A boundary may look ahead, so it is shown far more. */
const LEAST_VIEW = 256;
const BOUNDARY_VIEW = 0x4000;

/** Whether `boundary` has a whole segment past `bounds`, so that the text to come cannot move the cuts before it. */
function isSettled(start: string, bounds: Bounds, boundary: Boundary): boolean {
  const end = fittingEnd(start, 0, start.length, bounds);
  let beyond = 0;
  for (const cut of preferredCuts(start, boundary)) if (cut > end && ++beyond === 2) return true;
  return false;
}

function readStart(source: string, length: number): Start & { readonly styled: Styled } {
  let end = length;
  // A control at the end would pass for text, though it may be inside an escape.
  while (source[end - 1] < " " || source[end - 1] === "\x7f") end++;
  const styled = read(source.slice(0, end));
  return { styled, text: styled.text, isWhole: end >= source.length };
}

/** Reads the whole text, or a start of it that is surely over `bounds`. */
function readPastLimit(source: string, bounds: Bounds, boundary?: Boundary): Styled {
  return readEnough(
    (length) => readStart(source, length),
    (certain) => !isWithin(certain, bounds) && (!boundary || isSettled(certain, bounds, boundary)),
    { first: (boundary ? BOUNDARY_VIEW : LEAST_VIEW) + SOURCE_PER_COLUMN * leastCap(bounds) },
  ).styled;
}

/** `bounds` hold for the shown text. */
export function cutStyled(source: string, bounds: Bounds, style: CutStyle): string {
  const styled = style.position === "end" ? readPastLimit(source, bounds, style.boundary) : read(source);
  const { text } = styled;
  const isPlain = !hasEscapes(style.ellipsis);
  const plan = planCut(text, bounds, isPlain ? style : { ...style, ellipsis: strip(style.ellipsis) });
  if (!plan) return source;
  if (isPlain && !styled.next()) return writeCut(text, plan);

  const kept = dropStrays(styled, plan.strays);
  const pieces = new Pieces(kept);
  const { head, tail } = plan;
  const marker = plan.headClosers + (plan.ellipsis && style.ellipsis);
  // With nothing before it, the ellipsis takes the style of the text after it.
  const at = head === 0 && tail < text.length ? tail : 0;
  const first = pieces.take(at, at + head, marker);
  const written = first + pieces.take(tail, kept.text.length) + plan.tailClosers;
  return pieces.hasOthers ? written + restoredModes(written, source) : written;
}

/**
 * Cuts styled text to `width` columns, as the root entry's `truncate` does. Text that fits comes back unchanged.
 * Otherwise the result closes all that it opens, and the ellipsis takes the style of the text beside it.
 *
 * @example
 * truncateColumns("\x1b[31mさしすせそ\x1b[39m", 6, { ellipsis: "…" }); // => "\x1b[31mさし…\x1b[39m"
 *
 * @group Cut and lay out
 */
export function truncateColumns(text: TextLike, width: number, options?: TruncateOptions): string {
  const source = toText(text, "text");
  const bounds = toBounds({ width: toAmount(width, "width") }, options, CUT_KEYS);
  return cutStyled(source, bounds, toCutStyle(options));
}

/**
 * The clusters that lie wholly between two columns, standing alone: the result opens the style and the link in force
 * where it starts, closes them, and leaves no bidi control open or stray. A negative column counts from the end. A slice
 * of everything is the text itself.
 *
 * @example
 * sliceColumns("\x1b[1mab\x1b[34m山川\x1b[0m", 1, 5); // => "\x1b[1mb\x1b[34m山\x1b[39m\x1b[22m"
 *
 * @group Cut and lay out
 */
export function sliceColumns(text: TextLike, start?: number, end?: number, options?: WidthOptions): string {
  const source = toText(text, "text");
  const from = toPosition(start, "start", 0);
  const to = toPosition(end, "end", Infinity);
  const gauge: Gauge = { rule: toWidthRule(toOptions(options, "options", WIDTH_KEYS)), encoding: "utf-8" };
  const isFromStart = from >= 0 && to >= 0;
  const original = isFromStart ? readPastLimit(source, boundsIn("width", to, gauge)) : read(source);
  const whole = new Ruler(original.text, "width", gauge);
  if (!original.next()) {
    const slice = whole.slice(from, to);
    return slice === source ? source : balanced(slice);
  }

  const styled = expandStyledTabs(original, gauge.rule);
  const ruler = styled === original ? whole : whole.expanded(from, to);
  const first = ruler.locate(from, true);
  const last = ruler.locate(to, false);
  if (styled === original && first === 0 && last === styled.text.length) return source;
  const pieces = new Pieces(styled);
  const slice = balanced(pieces.take(first, last));
  return pieces.hasOthers ? slice + restoredModes(slice, source) : slice;
}
