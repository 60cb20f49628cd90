// The plain functions, in rows as in calls.mjs. None has a goal.

import fastStringWidth from "fast-string-width";
import {
  capitalize,
  chunk,
  highlight,
  initials,
  lengthRule,
  mask,
  measure,
  pad,
  sliceGraphemes,
  spaces,
  truncate,
} from "grapheme-string";
import { countdown } from "grapheme-string/forms";
import { graphemes } from "grapheme-string/segment";
import lodash from "lodash";
import { collectGraphemes, countGraphemes, graphemeSegments } from "unicode-segmenter/grapheme";
import * as loops from "./loops.mjs";

/** Marks a contender that does a simpler job than ours, so that its results are not compared. */
const roughly = (run) => Object.assign(run, { isRough: true });

const rule = lengthRule({ max: 280 });
const AT_SPACES = { boundary: spaces, ellipsis: "…" };
const LODASH_AT_SPACES = { length: 30, separator: " ", omission: "…" };
const LAST_FOUR = { keepEnd: 4 };

export const functions = [
  [
    "`sliceGraphemes`",
    "a lazy loop over its clusters",
    (text) => sliceGraphemes(text, 2, 9),
    (text) => text.slice(loops.offsetAt(text, 2), loops.offsetAt(text, 9)),
  ],
  [
    "`measure` in bytes",
    "`Buffer.byteLength`",
    (text) => measure(text, "bytes"),
    (text) => Buffer.byteLength(text),
  ],
  [
    "`truncate` with `boundary: spaces`",
    "lodash's with a `separator`",
    (text) => truncate(text, 30, AT_SPACES),
    roughly((text) => lodash.truncate(text, LODASH_AT_SPACES)),
  ],
  [
    "`chunk` of a string",
    "the same job on its clusters",
    (text) => chunk(text, 20),
    (text) => loops.chunk(text, 20),
  ],
  [
    "`pad` of a string",
    "fast-string-width and `repeat`",
    (text) => pad(text, 80),
    (text) => text + " ".repeat(Math.max(0, 80 - fastStringWidth(text))),
  ],
  [
    "`highlight`",
    "`split` by a RegExp",
    (text) => highlight(text, "e"),
    (text) =>
      text
        .split(/(e+)/)
        .map((part, index) => ({ text: part, isMatch: index % 2 === 1 }))
        .filter((part) => part.text),
  ],
  [
    "`initials`",
    "a split",
    (text) => initials(text),
    roughly((text) => {
      const names = text.split(" ");
      return (names[0].charAt(0) + names.at(-1).charAt(0)).toUpperCase();
    }),
  ],
  [
    "`capitalize`",
    "lodash's `upperFirst`",
    (text) => capitalize(text),
    roughly((text) => lodash.upperFirst(text)),
  ],
  [
    "`mask`",
    "the same job on its clusters",
    (text) => mask(text, LAST_FOUR),
    roughly((text) => {
      const clusters = collectGraphemes(text);
      return "*".repeat(clusters.length - 4) + clusters.slice(-4).join("");
    }),
  ],
  [
    "`rule.check`",
    "unicode-segmenter's count",
    (text) => rule.check(text),
    roughly((text) => countGraphemes(text)),
  ],
  [
    "`countdown`",
    "unicode-segmenter's count",
    (text) => countdown(rule, text).left,
    (text) => 280 - countGraphemes(text),
  ],
  [
    "`graphemes.segment`",
    "unicode-segmenter's",
    // Each has a loop of its own, as it would in a program.
    (text) => {
      let last;
      for (const item of graphemes.segment(text)) last = item;
      return last.index;
    },
    (text) => {
      let last;
      for (const item of graphemeSegments(text)) last = item;
      return last.index;
    },
  ],
  [
    "`graphemes.scanner`",
    "unicode-segmenter's array",
    (text) => {
      const scanner = graphemes.scanner();
      return scanner.push(text).concat(scanner.end());
    },
    collectGraphemes,
  ],
].map(([call, beside, ...contenders]) => [call, beside, undefined, ...contenders]);
