import test from "ava";
import { chunk, newlines, paragraphs, spaces, truncate, wordEnds } from "../../src/index.ts";
import { readSet, ucdTest } from "../support/ucd.ts";

/** The text with a bar at each place that `boundary` gives. */
const marked = (boundary, text) =>
  [...boundary.segment(text)].reduceRight(
    (all, { index }) => `${all.slice(0, index)}|${all.slice(index)}`,
    text,
  );

function assertMarks(t, boundary, cases) {
  for (const expected of cases) t.is(marked(boundary, expected.replaceAll("|", "")), expected);
}

test("spaces, newlines and paragraphs come after whole runs", (t) => {
  assertMarks(t, spaces, ["", " |a \t\r\n|b\u3000|c\x85|", "10\xa0km\u2007a\u202fb\u200bc\ufeffd"]);
  assertMarks(t, newlines, ["a\r\n\n| b\v|c\f|d\x85|e\u2028|f\u2029|g\th"]);
  assertMarks(t, paragraphs, ["a\r\nb\r\n\r\n|c\n\n\n|d\n\r|e\n \nf\u2029g"]);
});

ucdTest("spaces and wordEnds know White_Space, less the no-break spaces", (t) => {
  const white = readSet("PropList.txt", "White_Space");
  const wrong = [];
  for (let codePoint = 0; codePoint <= 0xffff; codePoint++) {
    const text = `a${String.fromCharCode(codePoint)}b`;
    const breaks = white[codePoint] && ![0xa0, 0x2007, 0x202f].includes(codePoint);
    if ((marked(spaces, text) !== text) !== breaks || (breaks && marked(wordEnds, text)[1] !== "|"))
      wrong.push(codePoint);
  }
  t.deepEqual(wrong, []);
});

test("chunk ranks them", (t) => {
  t.deepEqual(chunk("look at https://example.com/a/b today", 28, { boundary: spaces }), [
    "look at ",
    "https://example.com/a/b ",
    "today",
  ]);
  t.deepEqual(chunk("first line\nsecond line here", 20, { boundary: [newlines, spaces] }), [
    "first line\n",
    "second line here",
  ]);
  t.deepEqual(chunk("one two three\n\nfour\nfive six seven", 22, { boundary: [paragraphs, newlines] }), [
    "one two three\n\n",
    "four\nfive six seven",
  ]);
});

test("a run ends before its dangling punctuation, in any script", (t) => {
  assertMarks(t, wordEnds, [
    "Done|... so|: a|; b| – c| & d|/ e|- ( f|[ wait|… g|",
    "really?| yes!| (no)|, “so”| 100%| 👍🏽|",
    "نعم|، لا|؛ ہاں|۔ है|। այո|։ ሰው|። ទេ|។ 𑄟|𑅁",
    "dit| «\xa0oui\xa0»|\xa0: non|\u202f; 10\xa0km|",
    "so|,\u200f \u2067no|.\u2069",
    "well-known| and/or| don’t|",
  ]);
  t.is(truncate("Price list (updated today)", 15, { ellipsis: "…", boundary: wordEnds }), "Price list…");
});

test("scripts without spaces have ends inside a run", (t) => {
  assertMarks(t, wordEnds, [
    "今|日|は|、「ラ|ー|メ|ン|」々|𠮷|ｶﾞ|。",
    "一|二|三|四|五|六|七|八|九|十|一|二|三|四|五|六|JavaScriptで|",
    "오늘은| 날씨가|",
    "འགྲོ|་བ|་མིའི|་ཐོབ|་ཐང|་ལ|་སྣང|་ཆུང|།",
    "እያንዳንዱ|፡ሰው|፡የዘር|፡የቀለም|፡የሃይማኖት|።",
  ]);
});

test("a long word has ends past its 15th cluster, but not after a leading vowel", (t) => {
  assertMarks(t, wordEnds, [
    "a| Donaudampfschiff|f|a|h|r|t|-s|",
    `a| ${"ก".repeat(15)}ก|เก|ໂກ|แ`,
    "ไป|เที่ยว| ไปเที่ยว|",
  ]);
});

test("links and numbers have no end inside", (t) => {
  assertMarks(t, wordEnds, [
    "see| https://example.com/wiki/日本語の記事|, or| (www.a-rather-long-example.com)|",
    "a-rather-long-example.com/with/a/path|",
    "firstname.middlename.lastname@example.com| josé.garcía.fernández@example.es| 用户@例子.广告|",
    "@a_rather_long_user_name| #aRatherLongHashtagIndeed| #日本語| ＃日本語| @田中さん|",
    "詳|し|く|は|https://example.com/a|、ま|た|は|@taro|。次|",
    "1,234,567,890,123,456,789.50| ١٢٣٤٥٦٧٨٩٠١٢٣٤٥٦٧٨٩| 約|１２，０００円|",
    "C#の|本|",
  ]);
});
