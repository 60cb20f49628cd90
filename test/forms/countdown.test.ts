import test from "ava";
import { countdown } from "../../src/forms/index.ts";
import { gs, lengthRule } from "../../src/index.ts";
import { countWords } from "../../src/segment/index.ts";

const measures = { words: countWords, lines: (text) => text.split("\n").length };
const FAMILY = "👨‍👩‍👧‍👦";
const post = { max: { graphemes: 140, bytes: 1000 } };
const inJson = (text) => JSON.stringify(text).length;
const inSeptets = (text) => Math.ceil((7 * text.length) / 8);
const flood = `e${"\u0301".repeat(40)}`;

for (const [title, options, value, left, unit, overflowAt, ok] of [
  ["a full text", { max: 3 }, gs("ab👍🏽"), 0, "graphemes", 6, true],
  ["bytes leave no room", post, FAMILY.repeat(40), 0, "graphemes", 440, true],
  ["bytes leave less room than graphemes", post, FAMILY.repeat(39), 25, "graphemes", 429, true],
  ["graphemes leave less room than bytes", post, FAMILY, 139, "graphemes", 11, true],
  [
    "a letter takes two bytes",
    { max: { graphemes: 9, bytes: 9, encoding: "utf-16" } },
    "a",
    3,
    "graphemes",
    1,
    true,
  ],
  [
    "an envelope takes room",
    { max: { graphemes: 9, bytes: 9, encoding: inJson } },
    '"',
    5,
    "graphemes",
    1,
    true,
  ],
  [
    "a letter takes less than a byte",
    { max: { graphemes: 170, bytes: 140, encoding: inSeptets } },
    "",
    160,
    "graphemes",
    0,
    true,
  ],
  ["a measure is no count of letters", { max: { words: 9, bytes: 2 }, measures }, "a", 8, "words", 1, true],
  ["an optional text is empty", { min: 2, max: 3, optional: true }, "", 3, "graphemes", 0, true],
  ["too many graphemes", { max: 3 }, "ab👍🏽cd", -2, "graphemes", 6, false],
  ["too many bytes alone", { max: { graphemes: 10, bytes: 10 } }, "a👍🏽👍🏽b", -2, "graphemes", 5, false],
  ["too many of both", { max: { graphemes: 3, bytes: 10 } }, "a👍🏽👍🏽b", -2, "graphemes", 5, false],
  ["bytes run out first", { max: { graphemes: 3, bytes: 10 } }, "🇮🇳".repeat(4), -3, "graphemes", 4, false],
  [
    "the counted unit runs out first",
    { max: { codePoints: 2, bytes: 9 } },
    "ab🇮🇳",
    -2,
    "codePoints",
    2,
    false,
  ],
  [
    "bytes run out before words",
    { max: { words: 2, bytes: 2 }, measures },
    "a b c",
    -3,
    "graphemes",
    2,
    false,
  ],
  ["an overlong cluster", { max: 140 }, `a${flood}b`, -2, "graphemes", 1, false],
  ["a lone surrogate, with no max", {}, "a\ud83d", -1, "graphemes", 1, false],
  ["too short, with no max", { min: 2 }, "a", Infinity, "graphemes", 1, false],
  ["a blank text takes room", { max: 5, allowBlank: false }, "  ", 3, "graphemes", 2, false],
  ["units go in their own order", { max: { bytes: 9, codePoints: 5 } }, "é", 4, "codePoints", 1, true],
  [
    "measures go in max's order",
    { max: { bytes: 9, lines: 2, words: 5 }, measures },
    "a",
    1,
    "lines",
    1,
    true,
  ],
  ["too many words", { max: { words: 2 }, measures }, "one two three", -1, "words", 8, false],
  ["few words, many bytes", { max: { words: 2, bytes: 4 }, measures }, "crème", -2, "graphemes", 3, false],
  ["offsets are the field's", { max: { bytes: 4 }, newline: "crlf" }, "a\nbc", -1, "bytes", 3, false],
  ["not even nothing fits", { max: { lines: 0 }, measures }, "", -1, "lines", 0, false],
  ["what is not text", { max: 3 }, null, 3, "graphemes", 0, false],
]) {
  test(title, (t) => {
    const rule = lengthRule({ ...options, message: () => t.fail("worded") });
    t.deepEqual(countdown(rule, value), { left, unit, overflowAt, ok });
  });
}

test("only lengthRule makes a rule", (t) => {
  for (const rule of [{ ...lengthRule({ max: 3 }) }, 3, null, undefined])
    t.throws(() => countdown(rule, "a"), { instanceOf: TypeError, message: /^rule must be what lengthRule/ });
});
