// Truncates and slices styled text. The plain code decides where; this puts the escapes back.

import { toAmount, toPosition, toText } from "../arguments.ts";
import { skipClusters } from "../cluster/clusters.ts";
import { planCut, writeCut } from "../cut/plan.ts";
import { Ruler } from "../cut/ruler.ts";
import { type TruncateOptions, toCutStyle } from "../cut/style.ts";
import { type Bounds, boundsIn } from "../limit/limit.ts";
import { fittingEnd } from "../limit/search.ts";
import { toGauge } from "../measure/units.ts";
import type { WidthOptions } from "../measure/width-rule.ts";
import type { TextLike } from "../text-like.ts";
import { hasEscapes, parse, strip } from "./escapes.ts";
import { expandStyledTabs, Pieces } from "./pieces.ts";

/** The whole text, or a start of it that is surely over `bounds`, so that a huge text costs what a short one does. */
function enoughOf(text: string, bounds: Bounds): string {
  for (let size = 256 + 8 * (bounds.width as number); size < text.length; size *= 4) {
    const start = text.slice(0, size);
    const plain = strip(start);
    // The last cluster may be cut short, and so may the one before, if the last is half of a surrogate pair.
    if (skipClusters(plain, fittingEnd(plain, 0, plain.length, bounds), 2) < plain.length) return start;
  }
  return text;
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
  const whole = toText(text, "text");
  const bounds = boundsIn("width", toAmount(width, "width"), toGauge(options));
  const wanted = toCutStyle(options);
  const source = wanted.position === "end" && !wanted.boundary ? enoughOf(whole, bounds) : whole;
  if (!hasEscapes(source) && !hasEscapes(wanted.ellipsis))
    return writeCut(source, planCut(source, bounds, wanted));

  const styled = parse(source);
  const { plain } = styled;
  const plan = planCut(plain, bounds, { ...wanted, ellipsis: strip(wanted.ellipsis) });
  if (!plan) return whole;
  const { head, tail } = plan;
  const ellipsis = plan.ellipsis && wanted.ellipsis;

  const pieces = new Pieces(styled);
  const isBesideTail = head === 0 && tail < plain.length;
  const first = isBesideTail
    ? pieces.take(tail, tail, ellipsis)
    : pieces.take(0, head, plan.headClosers + ellipsis);
  return first + pieces.take(tail, plain.length) + plan.tailClosers;
}

/**
 * The clusters that lie wholly between two columns, standing alone: the result opens the style and the link in force
 * where it starts, and closes them. A negative column counts from the end. A slice of everything is the text itself.
 *
 * @example
 * sliceColumns("\x1b[1mab\x1b[34m山川\x1b[0m", 1, 5); // => "\x1b[1mb\x1b[34m山\x1b[39m\x1b[22m"
 *
 * @group Cut and lay out
 */
export function sliceColumns(text: TextLike, start?: number, end?: number, options?: WidthOptions): string {
  const whole = toText(text, "text");
  const from = toPosition(start, "start", 0);
  const to = toPosition(end, "end", Infinity);
  const gauge = toGauge(options);
  const source = from >= 0 && to >= 0 ? enoughOf(whole, boundsIn("width", to, gauge)) : whole;
  if (!hasEscapes(source)) return new Ruler(source, "width", gauge).slice(from, to);

  const parsed = parse(source);
  const styled = expandStyledTabs(parsed, gauge.rule);
  const ruler = new Ruler(styled.plain, "width", gauge);
  const first = ruler.locate(from, true);
  const last = ruler.locate(to, false);
  return styled === parsed && first === 0 && last === styled.plain.length
    ? whole
    : new Pieces(styled).take(first, last);
}
