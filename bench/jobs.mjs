// Each job, its peers in their fastest documented use, and the goal for plain, world and emoji text: the fastest
// peer's time over ours. `prepare` turns a text into the job's input.

import fastTruncatedWidth from "fast-string-truncated-width";
import fastStringWidth from "fast-string-width";
import { wrapAnsi as fastWrap } from "fast-wrap-ansi";
import { countGraphemes, displayWidth, lengthRule, splitGraphemes, truncate, wrap } from "grapheme-string";
import { graphemes, lineBreaks, words } from "grapheme-string/segment";
import { LineBreaker } from "linebreak";
import stringWidth from "string-width";
import truncateUtf8 from "truncate-utf8-bytes";
import * as unicodeSegmenter from "unicode-segmenter/grapheme";

const hostWords = new Intl.Segmenter("en", { granularity: "word" });

const decoder = new TextDecoder();
const post = lengthRule({ min: 1, max: 300 });

/** Without `ellipsisWidth`, it would measure the ellipsis on each call. */
const TRUNCATION = { limit: 20, ellipsis: "…", ellipsisWidth: 1 };
const HARD = { hard: true };
/** Spares string-width its search for escapes, which the root entry does not make either. */
const NO_ESCAPES = { countAnsiEscapeCodes: true };

function peerRule(text) {
  const count = unicodeSegmenter.countGraphemes(text);
  return count >= 1 && count <= 300;
}

function peerTruncate(text) {
  const { index, ellipsed } = fastTruncatedWidth(text, TRUNCATION);
  return ellipsed ? `${text.slice(0, index)}…` : text;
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
    peers: globalThis.Bun
      ? {
          "Bun.stringWidth": (text) => Bun.stringWidth(text),
          "with no escapes": (text) => Bun.stringWidth(text, NO_ESCAPES),
        }
      : { "string-width": (text) => stringWidth(text, NO_ESCAPES), "fast-string-width": fastStringWidth },
    goals: [1.8, 22, 4.5],
  },
  {
    name: "truncate to 20 columns",
    ours: (text) => truncate(text, { width: 20 }, { ellipsis: "…" }),
    peers: { "fast-string-truncated-width": peerTruncate },
    goals: [2.5, 14, 3.2],
  },
  {
    name: "truncate to 32 bytes",
    ours: (text) => truncate(text, { bytes: 32 }),
    peers: { "truncate-utf8-bytes": (text) => truncateUtf8(text, 32) },
    goals: [2.2, 3.3, 2.2],
  },
  {
    name: "graphemes.count of UTF-8",
    prepare: (text) => new TextEncoder().encode(text),
    ours: graphemes.count,
    peers: {
      "TextDecoder, unicode-segmenter": (bytes) => unicodeSegmenter.countGraphemes(decoder.decode(bytes)),
    },
    goals: [2, 3, 3],
  },
  {
    name: "lengthRule's test",
    ours: post.test,
    peers: { "unicode-segmenter": peerRule },
    goals: [3, 2, 1.2],
  },
  {
    name: "wrap at 40",
    ours: (text) => wrap(text, 40),
    peers: { "fast-wrap-ansi": (text) => fastWrap(text, 40, HARD) },
    goals: [5, 18, 7],
  },
  { name: "words.count", ours: words.count, peers: { "Intl.Segmenter": peerWordCount }, goals: [25, 25, 25] },
  {
    name: "lineBreaks.count",
    ours: lineBreaks.count,
    peers: { linebreak: peerBreakCount },
    goals: [6, 6, 5],
  },
];
