// Cuts HTML to a limit on the text that it shows.

import { toText } from "../arguments.ts";
import type { Boundary } from "../cut/boundary.ts";
import { type Plan, planCut } from "../cut/plan.ts";
import { clearHead } from "../cut/seam.ts";
import { type CutStyle, toCutStyle } from "../cut/style.ts";
import { readEnough } from "../limit/enough.ts";
import { type Bounds, type Limit, toBounds } from "../limit/limit.ts";
import { leastCap } from "../limit/reach.ts";
import { planMarkedCut } from "../marks/plan.ts";
import type { MeasureOptions } from "../measure/units.ts";
import type { TextLike } from "../text-like.ts";
import { HtmlReader } from "./reader.ts";
import { toPreservesSpace, type VisibleTextOptions } from "./visible-text.ts";
import { writeHtmlCut } from "./writer.ts";

/**
 * What marks a cut in HTML, and where it may fall.
 *
 * @example
 * const options: TruncateHtmlOptions = { ellipsis: "…", boundary: spaces };
 * truncateHtml("<p>one <b>two three</b></p>", 11, options); // => "<p>one <b>two…</b></p>"
 *
 * @group Types
 */
export interface TruncateHtmlOptions extends MeasureOptions, VisibleTextOptions {
  /** Text, not HTML: it is escaped. It counts toward the limit, and is left out if it does not fit by itself. Default `""`. */
  readonly ellipsis?: TextLike | undefined;
  /**
   * The cut retreats to the nearest of these boundaries, unless nothing would remain. It is given the visible text,
   * to at least 1,000 code units past the limit.
   */
  readonly boundary?: Boundary | undefined;
  /**
   * Closes the bidi isolates, embeddings and overrides that the cut leaves open, within the limit. One that was opened
   * outside a `bdi` or an element with `dir` is closed after that element, and the ellipsis goes there too. Default `true`.
   */
  readonly balanceBidi?: boolean | undefined;
}

/** How far past the limit a boundary can look, to tell whether a word or a sentence ends before it. */
const BOUNDARY_CONTEXT = 1000;

/** No white space is written at the end of a cut, so a line break there cannot be what ends a bidi control. */
function beforeLineBreaks(text: string, head: number, marker: string): number {
  const end = clearHead(text, head, marker, true);
  return end < head && /[\n\r\u2029]/.test(text.slice(end, head)) ? end : head;
}

/** Reads until the visible text is surely over `bounds`, and gives the planner's cut in that much of it. */
function readPastLimit(reader: HtmlReader, bounds: Bounds, style: CutStyle): Plan | undefined {
  let plan: Plan | undefined;
  const { text } = readEnough(
    (length) => ({ isWhole: !reader.readTo(length), text: reader.text.trimEnd() }),
    (certain) => {
      plan = planCut(certain, bounds, style);
      return plan !== undefined;
    },
    // A function may accept a whole text and refuse its start, as one that counts each URL alike does.
    { first: bounds.accepts ? Infinity : leastCap(bounds) + 1 },
  );
  return plan ?? planCut(text, bounds, style);
}

/**
 * Cuts HTML so that its {@link visibleText} fits a limit, where `truncate` would cut that text. HTML that fits comes
 * back as it is. Otherwise the result is the source up to the cut, the ellipsis, and the end tags of what is open.
 * Reads little further than the cut, unless the limit is a function. It is no sanitiser, but never makes safe HTML unsafe.
 *
 * Some ill-formed markup cannot be closed, and what follows the cut is inside it, as it is after the whole: `plaintext`,
 * a `form` whose own end tag came inside a table, and formatting that leaks from an `object` left open in a table or a
 * cell in a `template`. After `<foreignObject><svg></foreignObject>`, or the like with another of SVG's mixed-case names,
 * Chromium and WebKit depart from the standard and leave both open. A sanitiser writes no such stray end tag.
 *
 * @example
 * truncateHtml("<p>R&amp;D <b>budget</b></p>", 8, { ellipsis: "…" }); // => "<p>R&amp;D <b>bud…</b></p>"
 * truncateHtml("<ul><li>one<li>two<li>three</ul>", 7); // => "<ul><li>one<li>two</li></ul>"
 *
 * @group Cut and lay out
 */
export function truncateHtml(html: TextLike, limit: Limit, options?: TruncateHtmlOptions): string {
  const source = toText(html, "html");
  const bounds = toBounds(limit, options, ["ellipsis", "boundary", "balanceBidi", "whiteSpace"]);
  const style = toCutStyle(options);
  const reader = new HtmlReader(source, toPreservesSpace(options), true);
  let plan = readPastLimit(reader, bounds, style.boundary ? { ...style, boundary: undefined } : style);
  // The usual cut is made by now. A boundary must see further, an entity may stand for two clusters, and a line break at
  // the cut may be what ends a bidi control.
  if (
    plan &&
    (style.boundary ||
      reader.marks.some((run) => run.atomic) ||
      beforeLineBreaks(reader.text, plan.head, "") < plan.head)
  ) {
    reader.readTo(reader.text.length + BOUNDARY_CONTEXT);
    const text = reader.text.trimEnd();
    const marks = reader.marks.filter(({ end }) => end <= text.length);
    plan = planMarkedCut({ text, marks }, bounds, { ...style, polish: beforeLineBreaks });
  }
  return plan ? writeHtmlCut(source, reader, plan) : source;
}
