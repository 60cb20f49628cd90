import test from "ava";
import { chunk, gs, truncate } from "../../src/index.ts";
import {
  backspace,
  countWords,
  createSentences,
  englishAbbreviations,
  graphemes,
  legacyGraphemes,
  lineBreaks,
  sentences,
  words,
} from "../../src/segment/index.ts";
import { nextBoundary, previousBoundary } from "../../src/segment/seek.ts";
import { sentenceRules } from "../../src/segment/sentences.ts";
import { assertFourWays } from "../support/four-ways.ts";
import { fromHex, readRecords, ucdTest } from "../support/ucd.ts";

const kinds = (input) => Array.from(words.segment(input), ({ kind }) => kind);

test("each word has a kind, as text and as bytes", (t) => {
  const cases = {
    letter: ["don't", "2nd", "_a", "ก", "שלום", "한글", "ℹ"],
    number: ["3,000.5", "١٢", "２"],
    kana: ["カード", "の", "ｶﾞ"],
    ideograph: ["山", "々", "𠮷"],
    emoji: ["👩🏽‍🚀", "🇳🇿", "7️⃣", "#️⃣", "ℹ️"],
    space: ["  ", "\r\n", "\t", "\u00a0"],
    other: ["!", "_", "$", "\u0301"],
  };
  for (const [kind, texts] of Object.entries(cases)) {
    for (const text of texts) t.deepEqual([...kinds(text), ...kinds(Buffer.from(text))], [kind, kind], text);
  }
  t.is(countWords(Buffer.from("Two words, 7️⃣!")), 2);
});

ucdTest("every emoji is one word of kind emoji, and one press of Backspace", (t) => {
  const emoji = readRecords("emoji/emoji-test.txt")
    .filter(([, status]) => status === "fully-qualified")
    .map(([hex]) => fromHex(hex));
  t.deepEqual(
    emoji.filter((text) => kinds(text).join() !== "emoji"),
    [],
  );
  t.deepEqual(
    emoji.filter((text) => backspace(`a${text}`, text.length + 1) !== 1),
    [],
  );
});

test("backspace takes one code point where it is no emoji", (t) => {
  const left = (text) => text.slice(0, backspace(text, text.length));
  const cases = [
    ["", ""],
    ["a\r\n", "a"],
    ["e\u0301", "e"],
    ["a𠮷", "a"],
    ["a葛\u{e0100}", "a"],
    ["a\ufe0f\ufe0f", "a\ufe0f"],
    ["\n\ufe0f", "\n"],
    ["क्\u200dष", "क्\u200d"],
    ["👍🏽\u0301", "👍🏽"],
    ["❤️\u200d", "❤️"],
    ["a🏽", "a"],
    ["🇳🇿🇦", "🇳🇿"],
    ["\u0600👍🏽", "\u0600"],
    ["1\u20e3", ""],
  ];
  for (const [text, expected] of cases) t.is(left(text), expected);
  t.is(backspace("a😀", 2), 1);
  t.is(backspace("ab", 9), 1);
});

test("skipBlanks leaves out what shows nothing", (t) => {
  const text = "a \u200b\tb,\r\n";
  t.deepEqual(words.split(gs(text), { skipBlanks: true }), ["a", "b", ","]);
  t.is(graphemes.count(Buffer.from(text), { skipBlanks: true }), 3);
  t.deepEqual(sentences.split("Hi.\n\nBye.", { skipBlanks: true }), ["Hi.\n", "Bye."]);
});

test("abbreviations hold a sentence together", (t) => {
  const english = createSentences({ abbreviations: englishAbbreviations });
  for (const expected of [
    ["Dr. Lee left. ", "Then (e.g. Monday) Mrs. Lee did."],
    ["Ask the Dr.\n", "She knows."],
    ["We saw Africa. ", "It was e\u0301ca. ", "Yes."],
    ["See Fig. 3 and Fig. 4. ", "Dr.? ", "No."],
  ]) {
    t.notThrows(() => assertFourWays(english, expected), expected.join("|"));
  }
  t.is(createSentences({ abbreviations: new Set(["Hr"]) }).count("Hr. Maier"), 1);
  t.throws(() => createSentences({ abbreviations: "Dr." }), {
    instanceOf: TypeError,
    message: /^abbreviations/,
  });
  t.throws(() => createSentences({ abbreviations: [""] }), { instanceOf: RangeError });
});

test("legacy clusters keep emoji and jamo, but not spacing marks or conjuncts", (t) => {
  t.notThrows(() =>
    assertFourWays(legacyGraphemes, ["क्", "ष", "ि", "\u0600", "1", "👩🏽‍🚀", "🇳🇿", "\u1100\u1161", "\r\n"]),
  );
});

test("a line break is mandatory after a hard break alone", (t) => {
  const flags = Array.from(
    lineBreaks.segment(Buffer.from("a\r\nb\u2028c d\x85")),
    ({ mandatory }) => mandatory,
  );
  t.deepEqual(flags, [true, true, false, true]);
});

test("segments of bytes are views of the input", (t) => {
  const bytes = Uint8Array.of(0x61, 0xff, 0x62);
  t.true(graphemes.split(bytes).every(({ buffer }) => buffer === bytes.buffer));
});

test("a boundary in the middle of a huge text is found from close by", (t) => {
  const bytes = Buffer.from("One two. ".repeat(100_000));
  const read = [];
  const watched = new Proxy(
    {},
    { get: (_, key) => (key === "length" ? bytes.length : read.push(Number(key)) && bytes[key]) },
  );
  t.is(previousBoundary(sentenceRules, watched, 450_005), 450_000);
  t.is(nextBoundary(sentenceRules, watched, 450_005), 450_009);
  t.true(Math.min(...read) > 449_980 && Math.max(...read) < 450_020);
});

test("truncate and chunk cut at words and sentences", (t) => {
  t.is(truncate("One. Two three. Four", 17, { boundary: sentences, ellipsis: "…" }), "One. Two three.…");
  t.deepEqual(chunk("can't stop now", 8, { boundary: words }), ["can't ", "stop now"]);
});

test("wrong arguments are named", (t) => {
  t.throws(() => words.split(new Uint16Array(1)), { instanceOf: TypeError, message: /^input .*Uint16Array/ });
  t.throws(() => words.segment(null), { instanceOf: TypeError });
  t.throws(() => words.next("a", 0.5), { instanceOf: RangeError, message: /^offset .* 0\.5$/ });
  t.throws(() => words.previous("a"), { instanceOf: TypeError, message: /^offset/ });
});
