import test from "ava";
import { paragraphsOf } from "../../examples/udhr.mjs";
import { displayWidth, wrap } from "../../src/index.ts";

test("Japanese wraps without spaces, and no line starts with closing punctuation", (t) => {
  for (const text of paragraphsOf("jpn")) {
    const lines = wrap(text, 20);
    t.is(lines.join("").replace(/\s/g, ""), text.replace(/\s/g, ""));
    t.deepEqual(
      lines.filter((line) => /^[。、）っ]/.test(line) || displayWidth(line) > 20),
      [],
    );
  }
});

test("breaks and spaces", (t) => {
  t.deepEqual(wrap("", 5), []);
  t.deepEqual(wrap("\n", 5), [""]);
  t.deepEqual(wrap("a  \n   \n  b\n", 5), ["a", "", "  b"]);
  t.deepEqual(wrap("abc      de", 3), ["abc", "de"]);
  t.deepEqual(wrap("    abc", 3), ["abc"]);
  t.deepEqual(wrap("a b\u00a0c", 3), ["a", "b\u00a0c"]);
  t.deepEqual(wrap("a \u0301b c", 3), ["a \u0301b", "c"]);
});

test("a soft hyphen at a break becomes a hyphen, within the width", (t) => {
  const text = "hy\u00adphen\u00adation";
  t.deepEqual(wrap(text, 11), [text]);
  t.deepEqual(wrap(text, 7), ["hy\u00adphen-", "ation"]);
  t.deepEqual(wrap(text, 6), ["hy-", "phen-", "ation"]);
  t.deepEqual(wrap("abc\u00addef", 3), ["abc", "def"]);
  t.deepEqual(wrap("abc\u00addef", { bytes: 4 }), ["abc-", "def"]);
});

test("long words", (t) => {
  t.deepEqual(wrap("a bcdefg h", 4), ["a", "bcde", "fg h"]);
  t.deepEqual(wrap("a bcdefg h", 4, { breakLongWords: false }), ["a", "bcdefg", "h"]);
  t.deepEqual(wrap("ab c", 0), ["a", "b", "c"]);
  t.deepEqual(wrap("a b", Infinity), ["a b"]);
});

test("indents count, and start again with each paragraph", (t) => {
  t.deepEqual(wrap("aa bb\n\ncc dd", 6, { indent: "> ", hangingIndent: "   " }), [
    "> aa",
    "   bb",
    ">",
    "> cc",
    "   dd",
  ]);
});

test("maxLines ends in the ellipsis only if text is left out", (t) => {
  const clamp = (text, ellipsis = "…") => wrap(text, 5, { maxLines: 2, ellipsis });
  t.deepEqual(clamp("one three  \n"), ["one", "three"]);
  t.deepEqual(clamp("one three more"), ["one", "thre…"]);
  t.deepEqual(clamp("one\nab c\nmore", ".."), ["one", "ab.."]);
  t.deepEqual(clamp("one three more", "[more]"), ["one", "three"]);
  t.deepEqual(wrap("a", 5, { maxLines: 0 }), []);
});

test("the width may be a budget or a function, with the width options", (t) => {
  t.deepEqual(wrap("éé éé é", { bytes: 7 }), ["éé", "éé é"]);
  t.deepEqual(
    wrap("ii ii W W", (line) => line.replaceAll("W", "...").length <= 5),
    ["ii ii", "W", "W"],
  );
  t.deepEqual(wrap("αβ γ", { width: 4 }, { ambiguousWidth: 2 }), ["αβ", "γ"]);
  t.deepEqual(wrap("a\tb c\n\td", 5, { tabSize: 4 }), ["a   b", "c", "    d"]);
  t.throws(() => wrap("a", -1), { instanceOf: RangeError, message: /^width .* -1$/ });
});

test("Thai wraps at the host's words", (t) => {
  const boundary = new Intl.Segmenter("th", { granularity: "word" });
  t.deepEqual(wrap("แมวกินปลาทุกวัน", 7, { boundary }), ["แมวกิน", "ปลาทุกวัน"]);
});

test("a megabyte word, 100,000 ideographs and a million flags", (t) => {
  const word = "a".repeat(1_000_000);
  t.is(wrap(word, 10).length, 100_000);
  t.is(wrap(word, (line) => line.length <= 10).length, 100_000);
  t.is(wrap(word, 10, { breakLongWords: false }).length, 1);
  t.is(wrap("山".repeat(100_000), 2).length, 100_000);
  t.is(wrap("🇳🇿".repeat(1_000_000), 20).length, 100_000);
  t.is(wrap(`a${" ".repeat(1_000_000)}b`, 20).length, 2);
});

test("typographic spaces are dropped at a break, but a figure space holds", (t) => {
  t.deepEqual(wrap("ab\u2003cd", 3), ["ab", "cd"]);
  t.deepEqual(wrap("a 1\u20072", 4), ["a", "1\u20072"]);
});

test("a soft hyphen after a prepended sign becomes a hyphen, whatever follows", (t) => {
  t.deepEqual(wrap("\u0600\u00ad\u1bf2", { graphemes: 0 }, { breakLongWords: false }), ["\u0600-", "\u1bf2"]);
});
