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
  release(): void;
  /** In pixels; `NaN` while the element is not laid out. */
  readRoom(): number;
  /** Roughly how much of the whole text fits. It is 1 or more only if all of it certainly does. */
  readShare(room: number, gauge: number): number;
  /** Whether each of the candidates that were laid out fits. */
  readFits(room: number): boolean[];
  /** Guesses at what fits, for the present font. */
  readEstimate(room: number, gauge: number): Estimate;
  /** A figure that changes with the font, between fits. */
  readGauge(): number;
}

export interface Estimate {
  fits(text: string): boolean;
  /**
   * Whether the text on show fits, and the next longer one surely does not: it is guessed to be too long by much more than
   * the guesses for the whole text and the one on show were out. `false` where the guesses are not that good.
   */
  readonly readProves?: false | ((shown: string, next: string) => boolean);
}
