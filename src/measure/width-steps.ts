// The grapheme automaton with each cluster's columns so far in its state, so that a text's width is a sum of steps.

import { graphemeAutomaton } from "../cluster/clusters.ts";
import { BREAK, FREEZE, IN_EMOJI, ROW_SHIFT, TAG_MASK, TAG_SHIFT, THAW } from "../data/step.ts";

/** Wider than the clusters of real text, so that a loop's branch for freezing is never taken. */
const FROZEN = 5;

/** The columns that a step adds, or takes back: its bits from the tag up to the row. Shifting both ways keeps their sign. */
export function changeOf(step: number): number {
  return (step << (32 - ROW_SHIFT)) >> (32 - ROW_SHIFT + TAG_SHIFT);
}

/** `columns` has the width of each tag. */
export function widthSteps(columns: readonly number[], terminal: string): Int32Array {
  const { steps } = graphemeAutomaton();
  const { length } = steps;
  // A code point adds up to 2, so a cluster freezes at one of two widths.
  return new Int32Array((FROZEN + 2) * length).map((_, index) => {
    const step = steps[index % length];
    const before = step & BREAK ? 0 : (index / length) | 0;
    const sum = before + columns[(step >> TAG_SHIFT) & TAG_MASK];
    const width =
      (step & IN_EMOJI && terminal !== "legacy") || (sum > 2 && terminal === "clustering") ? 2 : sum;
    const isFrozen = before >= FROZEN;
    const flag = isFrozen ? (width < before ? THAW : 0) : width >= FROZEN ? FREEZE : 0;
    const row = (isFrozen && !flag ? before : width) * length + (step >> ROW_SHIFT);
    return (
      (row << ROW_SHIFT) | (((width - before) << TAG_SHIFT) & ((1 << ROW_SHIFT) - 1)) | flag | (step & BREAK)
    );
  });
}
