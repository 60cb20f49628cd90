import test from "ava";
import { spaces, wrap } from "../../src/index.ts";

const wordsOf = (locale) => new Intl.Segmenter(locale, { granularity: "word" });
const everywhere = { segment: (text) => text.matchAll(/(?:)/gu) };
const ellipsis = "…";

test("breakAt replaces the optional breaks", (t) => {
  t.deepEqual(wrap("Read more at https://example.com/a-b now", 26, { breakAt: spaces }), [
    "Read more at",
    "https://example.com/a-b",
    "now",
  ]);
  t.deepEqual(wrap("오늘은 날씨가 정말 좋습니다", 10, { breakAt: spaces }), [
    "오늘은",
    "날씨가",
    "정말",
    "좋습니다",
  ]);
  t.deepEqual(wrap("push --force\nnow", 8, { breakAt: spaces }), ["push", "--force", "now"]);
  t.deepEqual(wrap("a well-known b", 6, { breakAt: spaces, breakLongWords: false }), [
    "a",
    "well-known",
    "b",
  ]);
  t.throws(() => wrap("a", 5, { breakAt: "spaces" }), { instanceOf: TypeError, message: /^breakAt/ });
});

test("a boundary leaves no closing punctuation at the start of a line, nor an opening bracket at its end", (t) => {
  t.deepEqual(wrap("แมวกินปลา (ทุกวัน) นะ", 10, { boundary: wordsOf("th") }), ["แมวกินปลา", "(ทุกวัน) นะ"]);
  t.deepEqual(wrap("今日は晴れ。明日は雨。", 10, { boundary: wordsOf("ja") }), [
    "今日は晴",
    "れ。明日は",
    "雨。",
  ]);
  for (const closer of ",.;:!?)]}”’»។။।،؟…")
    t.deepEqual(wrap(`abc${closer}`, 3, { boundary: everywhere }), ["ab", `c${closer}`], closer);
  for (const opener of "([{“‘«¿")
    t.deepEqual(wrap(`ab${opener}c`, 3, { boundary: everywhere }), ["ab", `${opener}c`], opener);
  t.deepEqual(wrap("abc !", 4, { boundary: everywhere }), ["ab", "c !"]);
  t.deepEqual(wrap("ab( c", 4, { boundary: everywhere }), ["ab", "( c"]);
});

test("a boundary may still stand at the separators of a path", (t) => {
  const before = { segment: (text) => text.matchAll(/[/\\]/g) };
  t.deepEqual(wrap("usr/local/share", 9, { boundary: before }), ["usr/local", "/share"]);
  t.deepEqual(wrap("usr\\local\\share", 9, { boundary: before }), ["usr\\local", "\\share"]);
});

test("blank lines left out at the end earn no ellipsis", (t) => {
  for (const end of ["\n\n", "\r\n \t\r\n", "\x85\x85"])
    t.deepEqual(wrap(`Hello world${end}`, 11, { maxLines: 1, ellipsis }), ["Hello world"]);
  t.deepEqual(wrap("Hello world\n\n!", 11, { maxLines: 1, ellipsis }), ["Hello worl…"]);
});

test("with breakLongWords off the ellipsis cuts no word, unless it is alone on the line", (t) => {
  const options = { maxLines: 1, ellipsis, breakLongWords: false };
  t.deepEqual(wrap("one three four", 9, options), ["one…"]);
  t.deepEqual(wrap("one two four", 9, options), ["one two…"]);
  t.deepEqual(wrap("one two a four", 9, options), ["one two…"]);
  t.deepEqual(wrap("threefold four", 9, options), ["threefol…"]);
  t.deepEqual(wrap("  threefold four", 11, options), ["  threefol…"]);
});
