// Wraps text into lines.

import { toAmount, toFlag, toText } from "../arguments.ts";
import { type Boundary, toBoundary } from "../cut/boundary.ts";
import { detached } from "../data/utf16.ts";
import { type Limit, toBounds } from "../limit/limit.ts";
import { expandTabs } from "../measure/tabs.ts";
import type { MeasureOptions } from "../measure/units.ts";
import type { TextLike } from "../text-like.ts";
import { type Layout, lineText } from "./line.ts";
import { planLines } from "./lines.ts";

/**
 * How {@link wrap} fills lines.
 *
 * @example
 * const options: WrapOptions = { indent: "- ", hangingIndent: "  ", maxLines: 2, ellipsis: "…" };
 * wrap("one two three four five", 9, options); // => ["- one two", "  three…"]
 *
 * @group Types
 */
export interface WrapOptions extends MeasureOptions {
  /** Breaks a word that is longer than a line, between clusters. With `false` it overflows, and the ellipsis cuts no word but a line's only one. Default `true`. */
  readonly breakLongWords?: boolean | undefined;
  /** Goes before each paragraph's first line, and counts toward the width. */
  readonly indent?: TextLike | undefined;
  /** Goes before each paragraph's other lines, and counts toward the width. */
  readonly hangingIndent?: TextLike | undefined;
  /** The most lines to give. */
  readonly maxLines?: number | undefined;
  /** Ends the last line if `maxLines` left out more than blank lines. Default `""`. */
  readonly ellipsis?: TextLike | undefined;
  /** Closes, on the last line, the bidi controls that `maxLines` leaves open. Default `true`. */
  readonly balanceBidi?: boolean | undefined;
  /**
   * Further places where a line may end, such as an `Intl.Segmenter`'s words for Thai. It is given each paragraph (with
   * `maxLines`, only the start of a long one), and is passed over before closing punctuation and after an opening bracket.
   */
  readonly boundary?: Boundary | undefined;
  /** Where a line may end, in place of Unicode's optional breaks. With `spaces`, URLs, `--flags` and Korean words stay whole. */
  readonly breakAt?: Boundary | undefined;
}

export const WRAP_KEYS: readonly string[] = [
  "breakLongWords",
  "indent",
  "hangingIndent",
  "maxLines",
  "ellipsis",
  "balanceBidi",
  "boundary",
  "breakAt",
];

export function toLayout(width: Limit, options: WrapOptions = {}): Layout {
  const limit = typeof width === "number" ? { width: toAmount(width, "width") } : width;
  const bounds = toBounds(limit, options, WRAP_KEYS, "width");
  const { indent = "", hangingIndent = "", maxLines = Infinity, ellipsis = "" } = options;
  return {
    bounds,
    breaksLongWords: toFlag(options.breakLongWords, "breakLongWords", true),
    indent: expandTabs(toText(indent, "indent"), bounds.rule),
    hangingIndent: expandTabs(toText(hangingIndent, "hangingIndent"), bounds.rule),
    maxLines: toAmount(maxLines, "maxLines"),
    ellipsis: toText(ellipsis, "ellipsis"),
    balanceBidi: toFlag(options.balanceBidi, "balanceBidi", true),
    boundary: toBoundary(options.boundary),
    breakAt: toBoundary(options.breakAt, "breakAt"),
  };
}

/**
 * Wraps text into lines that are filled greedily. A line ends where Unicode's rules (UAX #14) allow and a cluster
 * ends, and always at a line break. Spaces at the end of a line and the breaks themselves are dropped, and a soft hyphen
 * at a break becomes `-`. Only a single cluster with its indent, or a word with `breakLongWords: false`, can overflow.
 *
 * Where nothing else fits, a line is broken between any two clusters, and a word at a soft hyphen without its `-`. A final
 * break adds no empty line. A paragraph's leading spaces are dropped only if its first word has no room after them. With
 * `tabSize`, tabs become spaces, with the stops counted from the start of their paragraph.
 *
 * @param width - Columns, or a budget, or a function.
 *
 * @example
 * wrap("🥇 top score now", 8); // => ["🥇 top", "score", "now"]
 * wrap("今日は晴れ。明日は雨。", 10); // => ["今日は晴", "れ。明日は", "雨。"]
 *
 * @group Cut and lay out
 */
export function wrap(text: TextLike, width: Limit, options?: WrapOptions): string[] {
  const source = toText(text, "text");
  const layout = toLayout(width, options);
  const lines: string[] = [];
  planLines(source, layout, (paragraph, line) => lines.push(lineText(paragraph, line)));
  return lines.length === layout.maxLines ? lines.map((line) => detached(line, source)) : lines;
}
