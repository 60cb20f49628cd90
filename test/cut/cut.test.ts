import test from "ava";
import { chunk, cut, newlines, paragraphs, spaces, truncate } from "../../src/index.ts";

const ellipsis = "…";

test("cut says what it removed", (t) => {
  t.deepEqual(cut("The quick brown fox", 10, { ellipsis }), {
    text: "The quick…",
    isCut: true,
    start: 9,
    end: 19,
  });
  t.deepEqual(cut("ab cd ef", 5, { ellipsis, position: "start" }), {
    text: "…d ef",
    isCut: true,
    start: 0,
    end: 4,
  });
  t.deepEqual(cut("fox", 10), { text: "fox", isCut: false, start: 3, end: 3 });
  t.deepEqual(
    cut("", () => false),
    { text: "", isCut: false, start: 0, end: 0 },
  );
});

test("cut and truncate refuse a misspelt option, and a unit among the options", (t) => {
  for (const call of [cut, truncate]) {
    t.throws(() => call("abcdef", 3, { elipsis: "…" }), { instanceOf: TypeError, message: /"elipsis"$/ });
    t.throws(() => call("日本語日本語", 6, { bytes: 6 }), { instanceOf: TypeError, message: /"bytes"$/ });
  }
});

test("no white space touches the ellipsis, of whatever kind", (t) => {
  const whiteSpace = Array.from({ length: 0x10000 }, (_, unit) => String.fromCharCode(unit)).filter(
    (unit) => unit.trim() === "",
  );
  t.is(whiteSpace.length, 25);
  for (const space of whiteSpace) {
    for (const marker of ["…", "~", "→"]) {
      t.is(truncate(`a${space}bcd`, 3, { ellipsis: marker }), `a${marker}`);
      t.is(truncate(`abc${space}d`, 3, { ellipsis: marker, position: "start" }), `${marker}d`);
    }
  }
});

test("a prepended sign never takes in the ellipsis", (t) => {
  for (const sign of ["\u0600", "\u{110bd}"]) t.is(truncate(`a${sign}\0bc`, 3, { ellipsis }), "a…");
});

test("chunk takes the best boundary that leaves a piece half full", (t) => {
  t.deepEqual(chunk("one two three\n\nfour\nfive six seven", 22, { boundary: [paragraphs, newlines] }), [
    "one two three\n\n",
    "four\nfive six seven",
  ]);
  t.deepEqual(chunk("first line\nsecond line here", 20, { boundary: [newlines, spaces] }), [
    "first line\n",
    "second line here",
  ]);
  t.deepEqual(chunk("Hi\nsecond line here", 16, { boundary: [newlines, spaces] }), [
    "Hi\nsecond line ",
    "here",
  ]);
});

test("failing that, chunk takes the last cut of any boundary, and then any cluster", (t) => {
  t.deepEqual(chunk("a\nb cdefghijklmnop", 10, { boundary: [newlines, spaces] }), [
    "a\nb ",
    "cdefghijkl",
    "mnop",
  ]);
  t.deepEqual(chunk("abcde", 2, { boundary: [] }), ["ab", "cd", "e"]);
  t.throws(() => chunk("a", 2, { boundary: [spaces, undefined] }), {
    instanceOf: TypeError,
    message: /^boundary/,
  });
});

test("chunk can split a cluster that is too large, between code points", (t) => {
  const split = (text, limit) => chunk(text, limit, { oversize: "split" });
  t.deepEqual(split(`a${"\u0301".repeat(4)}`, { codeUnits: 3 }), ["a\u0301\u0301", "\u0301\u0301"]);
  t.deepEqual(split(`xa${"\u0301".repeat(3)}bcd`, { codeUnits: 3 }), ["x", "a\u0301\u0301", "\u0301bc", "d"]);
  t.deepEqual(split("👍🏽", { codeUnits: 3 }), ["👍", "🏽"]);
  t.deepEqual(split("\u0600🇦🇺🇸🇪", { codePoints: 2 }), ["\u0600🇦", "🇺", "🇸🇪"]);
  t.throws(() => split("👍", { bytes: 3 }), { instanceOf: RangeError, message: /"👍" at offset 0$/ });
  t.throws(() => chunk("a", 1, { oversize: "drop" }), { instanceOf: RangeError, message: /^oversize/ });
});
