// Each job, its peers, and the goal for plain, world and emoji text: the fastest peer's time over ours.

import fastTruncatedWidth from "fast-string-truncated-width";
import fastStringWidth from "fast-string-width";
import { wrapAnsi as fastWrap } from "fast-wrap-ansi";
import { countGraphemes, displayWidth, splitGraphemes, truncate, wrap } from "grapheme-string";
import { lineBreaks, words } from "grapheme-string/segment";
import { LineBreaker } from "linebreak";
import stringWidth from "string-width";
import truncateUtf8 from "truncate-utf8-bytes";
import * as unicodeSegmenter from "unicode-segmenter/grapheme";

const hostWords = new Intl.Segmenter("en", { granularity: "word" });

function peerTruncate(text) {
  const { index, ellipsed } = fastTruncatedWidth(text, { limit: 20, ellipsis: "…" });
  return text.slice(0, index) + (ellipsed ? "…" : "");
}

function peerWordCount(text) {
  let count = 0;
  for (const _ of hostWords.segment(text)) count++;
  return count;
}

function peerBreakCount(text) {
  const breaker = new LineBreaker(text);
  let count = 0;
  while (breaker.nextBreak()) count++;
  return count;
}

export const jobs = [
  {
    name: "countGraphemes",
    ours: countGraphemes,
    peers: { "unicode-segmenter": unicodeSegmenter.countGraphemes },
    goals: [5, 2, 1.4],
  },
  {
    name: "splitGraphemes",
    ours: splitGraphemes,
    peers: { "unicode-segmenter": unicodeSegmenter.collectGraphemes },
    goals: [2.5, 1.6, 1.3],
  },
  {
    name: "displayWidth",
    ours: displayWidth,
    peers: { "string-width": stringWidth, "fast-string-width": fastStringWidth },
    goals: [1.8, 20, 6],
  },
  {
    name: "truncate to 20 columns",
    ours: (text) => truncate(text, { width: 20 }, { ellipsis: "…" }),
    peers: { "fast-string-truncated-width": peerTruncate },
    goals: [2, 12, 4],
  },
  {
    name: "truncate to 32 bytes",
    ours: (text) => truncate(text, { bytes: 32 }),
    peers: { "truncate-utf8-bytes": (text) => truncateUtf8(text, 32) },
    goals: [1.5, 2.5, 2],
  },
  {
    name: "wrap at 40",
    ours: (text) => wrap(text, 40),
    peers: { "fast-wrap-ansi": (text) => fastWrap(text, 40, { hard: true }) },
    goals: [4, 18, 8],
  },
  { name: "words.count", ours: words.count, peers: { "Intl.Segmenter": peerWordCount }, goals: [25, 25, 25] },
  {
    name: "lineBreaks.count",
    ours: lineBreaks.count,
    peers: { linebreak: peerBreakCount },
    goals: [6, 6, 5],
  },
];
