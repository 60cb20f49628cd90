// Cuts a text to a limit.

import { toChoice, toFlag, toOptions, toText } from "../arguments.ts";
import { ClusterBoundaries } from "../cluster/cluster-boundaries.ts";
import { type Bounds, isWithin, type Limit, toBoundsWith } from "../limit/limit.ts";
import { emptyTally, spend } from "../measure/tally.ts";
import type { WidthOptions } from "../measure/width-rule.ts";
import type { TextLike } from "../text-like.ts";
import { bidiClosers } from "./bidi.ts";
import { type Boundary, preferredCuts, toBoundary } from "./boundary.ts";
import { type Cut, cutBySearch, cutBySum, type Position } from "./cut.ts";
import { clearHead, clearSeam, retreat } from "./seam.ts";

/**
 * Where to cut, and what marks the cut.
 *
 * @example
 * const options: TruncateOptions = { ellipsis: "…", position: "middle" };
 * truncate("0x52908400098527886E0F", 9, options); // => "0x52…6E0F"
 *
 * @group Types
 */
export interface TruncateOptions extends WidthOptions {
  /** Stands for the removed text, and counts toward the limit. Left out if it does not fit by itself. Default `""`. */
  readonly ellipsis?: TextLike | undefined;
  /** Where text is removed. Default `"end"`. */
  readonly position?: "end" | "start" | "middle" | undefined;
  /** The cut retreats to the nearest of these boundaries, unless nothing would remain. May read the whole text. */
  readonly boundary?: Boundary | undefined;
  /** Closes the bidirectional isolates and embeddings that are left open, within the limit. Default `false`. */
  readonly balanceBidi?: boolean | undefined;
}

/** `TruncateOptions`, checked and with the defaults filled in. */
export interface CutStyle {
  readonly ellipsis: string;
  readonly position: Position;
  readonly boundary: Boundary | undefined;
  readonly balanceBidi: boolean;
}

const POSITIONS: readonly Position[] = ["end", "start", "middle"];

export function toCutStyle(options: TruncateOptions | undefined): CutStyle {
  const { ellipsis = "", position, boundary, balanceBidi } = toOptions(options, "options");
  return {
    ellipsis: toText(ellipsis, "ellipsis"),
    position: toChoice(position, "position", POSITIONS),
    boundary: toBoundary(boundary),
    balanceBidi: toFlag(balanceBidi, "balanceBidi"),
  };
}

function applyCut(text: string, { head, tail }: Cut, marker: string, balanceBidi: boolean): string {
  const start = text.slice(0, head);
  const end = text.slice(tail);
  return balanceBidi ? start + bidiClosers(start) + marker + end + bidiClosers(end) : start + marker + end;
}

/** Tab stops and bidi closers depend on the rest of the result, so like a caller's function they do not add up. */
function addsUp(bounds: Bounds, style: CutStyle): boolean {
  return !bounds.accepts && !style.balanceBidi && bounds.rule.tabSize === 0;
}

/** Where to cut a text that does not fit. `marker` goes at the cut: the ellipsis and anything after it. It must fit. */
export function planCut(text: string, bounds: Bounds, style: CutStyle, marker: string): Cut {
  const { position, boundary, balanceBidi } = style;
  const clusters = new ClusterBoundaries(text);
  const clear = (cut: Cut) => clearSeam(clusters, cut, marker, style.ellipsis !== "");
  const preferred = boundary ? [...preferredCuts(text, boundary)] : undefined;
  const tidy = (cut: Cut) => clear(preferred ? retreat(cut, preferred, text.length, clear) : cut);

  if (addsUp(bounds, style)) return tidy(cutBySum(clusters, bounds, marker, position));
  const accepts = (cut: Cut) => isWithin(applyCut(text, cut, marker, balanceBidi), bounds);
  const longest = cutBySearch(clusters, position, accepts);
  const tidied = tidy(longest);
  if ((tidied.head === longest.head && tidied.tail === longest.tail) || accepts(tidied)) return tidied;
  // Less text can measure more: an Arabic letter widens once it is the last.
  return tidy(cutBySearch(clusters, position, (cut) => accepts(cut) && accepts(tidy(cut))));
}

/** The ellipsis, if there is room for it alone. */
export function fittingStyle(style: CutStyle, bounds: Bounds): CutStyle {
  return style.ellipsis === "" || isWithin(style.ellipsis, bounds) ? style : { ...style, ellipsis: "" };
}

/** The usual cut: at the end, by a limit that adds up. It answers as a plan would, in one pass and several times as fast. */
function cutEnd(text: string, bounds: Bounds, ellipsis: string): string {
  const { length } = text;
  const used = emptyTally();
  if (ellipsis === "") return text.slice(0, spend(text, 0, length, bounds, used));
  if (spend(ellipsis, 0, ellipsis.length, bounds, used) < ellipsis.length) return cutEnd(text, bounds, "");

  const { graphemes, codePoints, codeUnits, bytes, width } = used;
  const head = spend(text, 0, length, bounds, used);
  // The rest of the text may yet fit in the ellipsis's room.
  used.graphemes -= graphemes;
  used.codePoints -= codePoints;
  used.codeUnits -= codeUnits;
  used.bytes -= bytes;
  used.width -= width;
  if (head === length || spend(text, head, length, bounds, used) === length) return text;
  return text.slice(0, clearHead(text, head, ellipsis, true)) + ellipsis;
}

export function truncateTo(text: string, bounds: Bounds, wanted: CutStyle): string {
  if (wanted.position === "end" && !wanted.boundary && addsUp(bounds, wanted))
    return cutEnd(text, bounds, wanted.ellipsis);
  if (text === "" || isWithin(text, bounds)) return text;
  const style = fittingStyle(wanted, bounds);
  return applyCut(text, planCut(text, bounds, style, style.ellipsis), style.ellipsis, style.balanceBidi);
}

/**
 * Cuts a text to a limit, between clusters. The limit holds for the result as a whole, ellipsis included,
 * and text that fits comes back as it is. White space that would touch the ellipsis is dropped.
 * Reads only the end that it keeps.
 *
 * @example
 * truncate("さしすせそ", { width: 6 }, { ellipsis: "…" }); // => "さし…"
 * truncate("go🇰🇷", { codeUnits: 4 }); // => "go"
 * truncate("src/limit/cut.ts", 7, { ellipsis: "…", position: "start" }); // => "…cut.ts"
 *
 * @group Cut and lay out
 */
export function truncate(text: TextLike, limit: Limit, options?: TruncateOptions): string {
  return truncateTo(toText(text, "text"), toBoundsWith(limit, options), toCutStyle(options));
}
