import test from "ava";
import { looseFold, snippet } from "../../src/index.ts";
import { sentences, words } from "../../src/segment/index.ts";
import { marked } from "../support/marked-parts.ts";

const RECIPE = "Warm the pan, add the butter, then pour in the eggs";
const shown = (...given) => marked(snippet(...given));

test("the context is shared, and one side takes what the other cannot use", (t) => {
  t.is(shown(RECIPE, "butter", 20), "…the [butter], then…");
  t.is(shown(RECIPE, "Warm", 20), "[Warm] the pan, add…");
  t.is(shown(RECIPE, "eggs", 20), "…pour in the [eggs]");
  t.is(shown(RECIPE, "utt", 12), "…the b[utt]er…");
  t.is(shown(RECIPE, "the", 35), "Warm [the] pan, add [the] butter, [the]n…");
});

test("a match that does not fit is cut at its end", (t) => {
  t.deepEqual(
    [8, 7, 2, 1, 0].map((limit) => shown(RECIPE, "butter", limit)),
    ["…[butter]…", "…[butte]…", "[b]…", "…", ""],
  );
  t.is(shown(RECIPE, "add the butter, then pour", 18), "…[add the butter]…");
});

test("it searches the one-line text, and with no match gives its start", (t) => {
  t.is(shown("  Old\n\nŁódź \t town ", "old lodz", 99, { fold: looseFold() }), "[Old Łódź] town");
  t.deepEqual(snippet(RECIPE, "oil", 20), [{ text: "Warm the pan, add…", isMatch: false }]);
  t.deepEqual(snippet(" \n", "oil", 20), []);
});

test("an ellipsis is never a match, nor longer than what it stands for", (t) => {
  t.is(shown("one two … three four", "…", 7), "…two […]…");
  t.is(shown("a match b", "match", 9, { ellipsis: " [cut] " }), "a [match] b");
  t.is(shown("a match and more words", "match", 12, { ellipsis: "....." }), "a [match].....");
});

test("text without spaces has context too", (t) => {
  t.is(shown("今日は晴れ。明日は雨が降るでしょう。", "雨", { width: 14 }), "…日は[雨]が降る…");
  t.regex(shown("ประเทศหรือดินแดนที่บุคคลสังกัดนั้นจะเป็นเอกราช", "สังกัด", 14), /^…[^[]+\[สังกัด]/);
  const boundary = { segment: (text) => text.matchAll(/[A-Z]/g) };
  t.is(shown("OneTwoThreeFourFive", "hre", 14, { boundary }), "…TwoT[hre]eFour…");
});

test("it starts at a Thai leading vowel, after any script's stop, and never at a small kana", (t) => {
  t.regex(shown("ประชาชนทุกคนเป็นอิสระและมีศักดิ์ศรีเท่าเทียมกันทุกประการ", "อิสระ", 18), /^…เป็น\[/);
  t.regex(shown("កកកកកកកកកកកក។ខខគងងងងងងងងងងងង", "គ", 12), /^…ខខ\[/);
  for (let limit = 3; limit < 14; limit++) t.notRegex(shown("ｷｬｷｬｷｬｷｬｷｬ雨ｷｬｷｬｷｬｷｬ", "雨", limit), /^…ｬ/);
});

test("the result is the same wherever in a long text the match is", (t) => {
  for (let count = 9; count < 1300; count++) {
    const text = `${"x".repeat(count)} \n one two  \t three four five ${"more ".repeat(200)}`;
    t.is(shown(text, "two three", 21), "…one [two three] four…");
  }
});

test("bidi controls that it leaves open are closed", (t) => {
  t.is(shown("one two \u2067three four five six", "three", 9), "…\u2067[three]\u2069…");
});

test("a function is shown little of a long text", (t) => {
  const filler = "word ".repeat(100_000);
  let longest = 0;
  const limit = (text) => {
    longest = Math.max(longest, text.length);
    return text.length <= 17;
  };
  t.is(shown(`${filler}match ${filler}`, "match", limit), "…word [match] word…");
  t.is(shown(filler, "match", limit), "word word word…");
  t.true(longest < 2000);
});

test("bad arguments are refused by name", (t) => {
  t.throws(() => snippet("a", "a", 5, { position: "end" }), { instanceOf: TypeError, message: /position/ });
  t.throws(() => snippet("a", "a", -1), { instanceOf: RangeError, message: /^limit/ });
  t.throws(() => snippet("", 1, 5), { instanceOf: TypeError, message: /^pattern/ });
});

test("a text pattern is made one line, as the text is", (t) => {
  t.is(shown("one two\n  three four", "two\n  three", 40), "one [two three] four");
  t.is(shown("one two three", [" two\t\tthree\n"], 40), "one [two three]");
  t.is(shown("one two", "\n", 40), "one two");
});

test("the first match is one that the options allow", (t) => {
  t.is(shown("Bathe them, then go to the shop now", "the", 14, { whole: words }), "…to [the] shop…");
  t.is(
    shown("One. We sell shoes. We ship them all.", "sell", 18, { boundary: sentences }),
    "…We [sell] shoes…",
  );
});
