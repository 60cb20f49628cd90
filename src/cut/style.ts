// The options of a cut, and their one reading.

import { toChoice, toFlag, toText } from "../arguments.ts";
import type { MeasureOptions } from "../measure/units.ts";
import type { TextLike } from "../text-like.ts";
import { type Boundary, toBoundary } from "./boundary.ts";

/**
 * Where to cut, and what marks the cut.
 *
 * @example
 * const options: TruncateOptions = { ellipsis: "…", position: "middle" };
 * truncate("0x52908400098527886E0F", 9, options); // => "0x52…6E0F"
 *
 * @group Types
 */
export interface TruncateOptions extends MeasureOptions {
  /** Stands for the removed text, and counts toward the limit. Left out if it does not fit by itself. Default `""`. */
  readonly ellipsis?: TextLike | undefined;
  /** Where text is removed. Default `"end"`. */
  readonly position?: "end" | "start" | "middle" | undefined;
  /** The cut retreats to the nearest of these boundaries, unless nothing would remain. At the end, it is read only as far as the cut; elsewhere it may be read whole. */
  readonly boundary?: Boundary | undefined;
  /**
   * Closes the bidi isolates, embeddings and overrides that the cut leaves open, within the limit, and drops the closers
   * whose openers it removed. Default `true`; with `false` the result is only the text's own ends and the ellipsis.
   */
  readonly balanceBidi?: boolean | undefined;
}

export type Position = "end" | "start" | "middle";

/** `TruncateOptions`, checked and with the defaults filled in. */
export interface CutStyle {
  readonly ellipsis: string;
  readonly position: Position;
  readonly boundary: Boundary | undefined;
  readonly balanceBidi: boolean;
  /** Moves the end of the kept start further back, once its seam with `marker` is clear. The new seam must be too. */
  readonly polish?: (text: string, head: number, marker: string) => number;
}

export const CUT_KEYS: readonly string[] = ["ellipsis", "position", "boundary", "balanceBidi"];

const POSITIONS: readonly Position[] = ["end", "start", "middle"];

/** Reads options whose keys `toBounds` has checked. */
export function toCutStyle({
  ellipsis = "",
  position,
  boundary,
  balanceBidi,
}: TruncateOptions = {}): CutStyle {
  return {
    ellipsis: toText(ellipsis, "ellipsis"),
    position: toChoice(position, "position", POSITIONS),
    boundary: toBoundary(boundary),
    balanceBidi: toFlag(balanceBidi, "balanceBidi", true),
  };
}
