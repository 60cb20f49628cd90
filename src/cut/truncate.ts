// Cuts a text to a limit.

import { toText } from "../arguments.ts";
import { type Budget, type Limit, toBounds } from "../limit/limit.ts";
import type { TextLike } from "../text-like.ts";
import { planCut, writeCut } from "./plan.ts";
import { CUT_KEYS, type TruncateOptions, toCutStyle } from "./style.ts";
import { usualCut } from "./usual.ts";

/**
 * Cuts a text to a limit, between clusters. The limit holds for the result as a whole, ellipsis included,
 * and text that fits comes back as it is. White space that would touch the ellipsis is dropped, and so is a cluster
 * that would join the ellipsis or the other end: a cut never invents a flag. The middle takes clusters from the two ends
 * by turns, the start first. No bidi control is left to reach into what follows. Reads only the end that it keeps.
 *
 * @example
 * truncate("さしすせそ", { width: 6 }, { ellipsis: "…" }); // => "さし…"
 * truncate("go🇰🇷", { codeUnits: 4 }); // => "go"
 * truncate("src/limit/cut.ts", 7, { ellipsis: "…", position: "start" }); // => "…cut.ts"
 *
 * @group Cut and lay out
 */
export function truncate(text: TextLike, limit: Limit, options?: TruncateOptions): string {
  const source = toText(text, "text");
  return (
    usualCut(source, limit as Budget, options) ??
    writeCut(source, planCut(source, toBounds(limit, options, CUT_KEYS), toCutStyle(options)))
  );
}

/**
 * What {@link cut} kept and removed.
 *
 * @example
 * const { start, end }: CutResult = cut("abcdef", 4, { position: "middle" });
 * "abcdef".slice(start, end); // => "cd"
 *
 * @group Types
 */
export interface CutResult {
  /** What {@link truncate} gives. */
  readonly text: string;
  /** Whether the text was too long. */
  readonly isCut: boolean;
  /** Where the removed part starts, in code units. The text's length if nothing was removed. */
  readonly start: number;
  /** Where it ends. */
  readonly end: number;
}

/**
 * As {@link truncate}, and says which code units were removed: for a "more" button. To move offsets, see {@link truncateSpans}.
 *
 * @example
 * cut("The quick brown fox", 10, { ellipsis: "…" }); // => { text: "The quick…", isCut: true, start: 9, end: 19 }
 * cut("fox", 10); // => { text: "fox", isCut: false, start: 3, end: 3 }
 *
 * @group Cut and lay out
 */
export function cut(text: TextLike, limit: Limit, options?: TruncateOptions): CutResult {
  const source = toText(text, "text");
  const plan = planCut(source, toBounds(limit, options, CUT_KEYS), toCutStyle(options));
  const { head = source.length, tail = source.length } = plan ?? {};
  return { text: writeCut(source, plan), isCut: plan !== undefined, start: head, end: tail };
}
