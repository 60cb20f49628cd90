import test from "ava";
import { applyEdit } from "../../src/forms/index.ts";
import { gs, lengthRule } from "../../src/index.ts";

/** The range is written as `|` or between `[` and `]`, and the caret comes back as `|`. */
function edited(marked, text, limit) {
  const start = marked.search(/[|[]/);
  const end = marked.includes("]") ? marked.indexOf("]") - 1 : start;
  const { value, caret } = applyEdit({ value: marked.replace(/[|[\]]/g, ""), start, end, text }, limit);
  return `${value.slice(0, caret)}|${value.slice(caret)}`;
}

for (const [title, before, text, limit, after] of [
  ["a full value takes nothing", "ab|cde", "XY", 5, "ab|cde"],
  ["a paste is cut at its own end", "ab|cd", "XY", 5, "abX|cd"],
  ["a deletion makes room", "a[bcd]e", "WXYZ", 5, "aWXY|e"],
  ["a value that is too long can lose text", "a[b]cdefg", "X", 5, "a|cdefg"],
  ["a family goes in whole or not at all", "a|", "👨‍👩‍👧", { codeUnits: 6 }, "a|"],
  ["a skin tone joins a full value", "a👍|", "🏽!", 2, "a👍🏽|"],
  ["a joiner is not left without its emoji", "👩|", "\u200d👧", { codePoints: 2 }, "👩|"],
  ["half a flag is finished", "🇳|", "🇿🇦🇺", 1, "🇳🇿|"],
  ["a joiner can bring a value within its limit", "👩|👧", "\u200d", 1, "👩\u200d|👧"],
  ["a deletion is not refused for adding to the count", "👩[\u200d]👧", "", 1, "👩|👧"],
  ["CRLF is not split", "a|", "\r\n", { bytes: 2 }, "a|"],
  ["tab stops depend on what is inserted", "|\tx", "abcde", { width: 5, tabSize: 4 }, "abc|\tx"],
  ["a function judges the whole value", "a|z", "b c", (text) => encodeURI(text).length <= 5, "ab|z"],
  ["min is not enforced", "|", "abc", lengthRule({ min: 9, max: { bytes: 2 } }), "ab|"],
  ["a lone surrogate ends an insertion", "|", "a\ud83db", lengthRule({ max: 9 }), "a|"],
  ["a flood of marks is refused", "e|", "\u0301".repeat(32), lengthRule({ max: 9 }), "e|"],
  ["a line break is two bytes", "|", "a\nb\n", lengthRule({ max: { bytes: 5 }, newline: "crlf" }), "a\nb|"],
]) {
  test(title, (t) => t.is(edited(before, text, limit), after));
}

test("it takes a GraphemeString", (t) => {
  t.deepEqual(applyEdit({ value: gs("a"), start: 1, end: 1, text: gs("bc") }, 2), { value: "ab", caret: 2 });
});

test("bad arguments are named", (t) => {
  const edit = { value: "abc", start: 1, end: 2, text: "" };
  for (const [given, limit, instanceOf, message] of [
    [undefined, 5, TypeError, "edit must be an object; got undefined"],
    ["abc", 5, TypeError, 'edit must be an object; got "abc"'],
    [{ ...edit, value: 1 }, 5, TypeError, "value must be a string or a GraphemeString; got 1"],
    [{ ...edit, text: null }, 5, TypeError, "text must be a string or a GraphemeString; got null"],
    [{ ...edit, start: null }, 5, TypeError, "start must be a number; got null"],
    [{ ...edit, start: -1 }, 5, RangeError, "start must be a whole number, 0 or more; got -1"],
    [{ ...edit, end: 0 }, 5, RangeError, "end must be a whole number, 1 or more; got 0"],
    [{ ...edit, end: 4 }, 5, RangeError, "end must be at most value's 3 code units; got 4"],
    [edit, -1, RangeError, "limit must be a whole number, 0 or more; got -1"],
    [edit, { max: 5 }, TypeError, /a key of limit must be one of .*; got "max"/],
    [edit, undefined, TypeError, /limit must be .*; got undefined/],
  ]) {
    t.throws(() => applyEdit(given, limit), { instanceOf, message });
  }
});

test("a key at a full value is one question, and a huge paste a few short ones", (t) => {
  const lengths = [];
  const limit = (text) => lengths.push(text.length) > 0 && text.length <= 1000;
  applyEdit({ value: "a".repeat(1000), start: 500, end: 500, text: "b" }, limit);
  t.deepEqual(lengths.splice(0), [1001]);

  t.is(applyEdit({ value: "", start: 0, end: 0, text: "b".repeat(5_000_000) }, limit).caret, 1000);
  t.true(lengths.length <= 22);
  t.true(lengths.slice(1).every((length) => length <= 2000));
});

test("a million flags or marks are no harder", (t) => {
  const rule = lengthRule({ max: 100_000 });
  t.is(applyEdit({ value: "🇳🇿", start: 4, end: 4, text: "🇦🇺".repeat(1_000_000) }, rule).caret, 400_000);
  t.is(applyEdit({ value: "e", start: 1, end: 1, text: `${"\u0301".repeat(1_000_000)}x` }, rule).value, "e");
});

test("a cut calls no message, and no measure on what the units refuse", (t) => {
  const spaces = (text) => (text.length > 9 ? t.fail("measured") : text.split(" ").length - 1);
  const rule = lengthRule({
    max: { spaces: 1, bytes: 9 },
    measures: { spaces },
    message: () => t.fail("worded"),
  });
  t.is(edited("|", "one two three four", rule), "one two|");
});

test("a copy of a rule is refused, since what it changed would be ignored", (t) => {
  const copy = { ...lengthRule({ max: 5 }), test: () => false };
  t.throws(() => edited("|", "ab", copy), { instanceOf: TypeError, message: /limit/ });
});
