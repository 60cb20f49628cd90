// The segmenter for line break opportunities.

import { HARD_BREAKS } from "../cluster/white-space.ts";
import { codePointStart, readCodePoint } from "./input.ts";
import { lineAutomaton } from "./line-automaton.ts";
import { createSegmenter } from "./segmenter.ts";
import type { TextSegmenter } from "./segmenter-types.ts";

/**
 * What {@link lineBreaks} says of each segment.
 *
 * @example
 * Array.from(lineBreaks.segment("a b\nc"), ({ mandatory }) => mandatory); // => [false, true, false]
 *
 * @group Types
 */
export interface LineBreakDetails {
  /** Whether the segment ends in a hard line break. The end of the text is not one. */
  readonly mandatory: boolean;
}

/**
 * The pieces after which a line may end, by the default rules of UAX #14. Each keeps the spaces after it.
 * To lay text out in columns, use `wrap`.
 *
 * @example
 * lineBreaks.split("A well-known 日本語。"); // => ["A ", "well-", "known ", "日", "本", "語。"]
 *
 * @group Segmenters
 */
export const lineBreaks: TextSegmenter<LineBreakDetails> = /* @__PURE__ */ createSegmenter(
  { automaton: lineAutomaton },
  (segment, index) => {
    const last = readCodePoint(segment, codePointStart(segment, segment.length - 1));
    return { segment, index, mandatory: HARD_BREAKS.includes(String.fromCodePoint(last)) };
  },
);
