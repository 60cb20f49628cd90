import type { Parts } from "./parts.ts";

/** A label's part of the page. Each method only reads or only writes, so that all labels can share their layouts. */
export interface View {
  /** The elements whose size changes when the room or the font does. */
  readonly watched: readonly Element[];
  /** Readies the tree that the element is now in. */
  prepare?(): void;
  /** Takes over the element's children, for this whole text. */
  setText(whole: Parts): void;
  /** Lays out one or more of the candidates, from the first on, for `readFits`. */
  propose(candidates: Parts[]): void;
  /** Shows a shortened text, or else the whole. */
  show(shortened?: Parts): void;
  /** Leaves the whole text as the element's own children. */
  unwrap(): void;
  /** In pixels; `NaN` while the element is not laid out. */
  readRoom(): number;
  /** Whether each of the candidates that were laid out fits. */
  readFits(room: number): boolean[];
  /** Guesses at what fits, in the present font. `undefined` if the whole text certainly does. */
  readEstimate(room: number, gauge: number): Estimate | undefined;
  /** A figure that changes with the font, between fits. */
  readGauge(): number;
}

/** Where a share is only rough, a text of which this much seems to fit may fit whole. */
export const DOUBTFUL_SHARE = 0.5;

export interface Estimate {
  /** Roughly how much of the whole text fits, from 0 to 1. */
  readonly share: number;
  /** Whether the whole text may fit after all, and so is worth laying out. */
  readonly mayWholeFit: boolean;
  /** By how much a text is too long, in pixels or in lines. It fits at 0. */
  excessOf(text: string): number;
  /**
   * From the excesses of a text and the next longer one, gives a check that the first fits and the second surely does not,
   * to be read once the first is on show. A close call has none.
   */
  proofOf?(excess: number, nextExcess: number): (() => boolean) | undefined;
}
