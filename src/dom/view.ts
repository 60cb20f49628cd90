/** A label's part of the page. Each method only reads or only writes, so that all labels can share their layouts. */
export interface View {
  /** The elements whose size changes when the room or the font does. */
  readonly watched: readonly Element[];
  /** Takes over the element's children, for this whole text. */
  setText(text: string): void;
  /** Lays out a candidate for `readLoad`. */
  propose(candidate: string): void;
  /** Shows a shortened text, or else the whole. */
  show(shortened?: string): void;
  /** In pixels; `NaN` while the element is not laid out. */
  readRoom(): number;
  /** Roughly how much of the whole text fits, and 1 if all of it may. */
  readShare(): number;
  /** How much of the room the candidate needs: it fits up to 1. */
  readLoad(room: number): number;
  /** A figure that changes with the font, between fits. */
  readGauge(): number;
}
