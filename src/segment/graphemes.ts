// The segmenters for grapheme clusters.

import { graphemeAutomaton } from "../cluster/clusters.ts";
import { countClusters } from "../cluster/count.ts";
import { splitClusters } from "../cluster/split.ts";
import { lazyAutomaton } from "../data/automaton.ts";
import { LEGACY_GRAPHEME_CLASSES, LEGACY_GRAPHEME_STEPS } from "../data/legacy-grapheme.gen.ts";
import { createSegmenter, plainSegment } from "./segmenter.ts";
import type { TextSegmenter } from "./segmenter-types.ts";

/**
 * Extended grapheme clusters (UAX #29): characters as a reader sees them, and as the rest of this package counts them.
 *
 * @example
 * graphemes.split("नमस्ते"); // => ["न", "म", "स्ते"]
 * graphemes.previous("ok👍🏽", 6); // => 2
 *
 * @group Segmenters
 */
export const graphemes: TextSegmenter = /* @__PURE__ */ createSegmenter(
  { automaton: graphemeAutomaton, splitText: splitClusters, countText: countClusters },
  plainSegment,
);

/**
 * Legacy grapheme clusters (UAX #29), in which spacing marks, prepended characters and conjuncts stand apart.
 *
 * @example
 * legacyGraphemes.split("कि"); // => ["क", "ि"]
 *
 * @group Segmenters
 */
export const legacyGraphemes: TextSegmenter = /* @__PURE__ */ createSegmenter(
  { automaton: /* @__PURE__ */ lazyAutomaton(LEGACY_GRAPHEME_CLASSES, LEGACY_GRAPHEME_STEPS) },
  plainSegment,
);
