import test from "ava";
import { chunk, gs } from "../../src/index.ts";
import { graphemes, keepTogether, lineBreaks, words } from "../../src/segment/index.ts";
import { assertFourWays } from "../support/four-ways.ts";

const letters = keepTogether(graphemes, new Set(["ch", gs("dž"), ""]));

test("a text is kept only where it starts and ends at a boundary", (t) => {
  for (const [segmenter, segments] of [
    [letters, ["ch", "o", "dž", "a"]],
    [letters, ["c", "h\u0301", "C", "h", "c"]],
    [
      keepTogether(words, ["C++", "New York"]),
      ["C++", "+", "ABC", "+", "+", "New York", ",", "New", " ", "Yorker"],
    ],
    [keepTogether(graphemes, ["ab", "bc"]), ["abc", "ab", "d"]],
    [keepTogether(letters, ["ha"]), ["ch", "a", "ha"]],
  ])
    t.notThrows(() => assertFourWays(segmenter, segments), segments.join("|"));
});

test("the details are those of the joined segment", (t) => {
  const [first] = keepTogether(keepTogether(words, []), [".NET"]).segment(".NET 8");
  t.deepEqual(first, { segment: ".NET", index: 0, isWordLike: true, kind: "letter" });
  t.deepEqual(
    Array.from(keepTogether(lineBreaks, ["5 km\n"]).segment("5 km\nb"), ({ mandatory }) => mandatory),
    [true, false],
  );
  const own = Object.fromEntries(Object.entries(words));
  t.like([...keepTogether(own, ["C++"]).segment("a C++")][2], { segment: "C++", index: 2, kind: "letter" });
});

test("it skips blanks, streams, and serves as a boundary", async (t) => {
  t.deepEqual(letters.split("ch a", { skipBlanks: true }), ["ch", "a"]);
  t.is(letters.count("ch a", { skipBlanks: true }), 2);
  t.deepEqual(chunk("ach", 2, { boundary: letters }), ["a", "ch"]);
  const streamed = [];
  for await (const letter of new Blob(["c", "hod", "ža"]).stream().pipeThrough(letters.stream()))
    streamed.push(letter);
  t.deepEqual(streamed, ["ch", "o", "dž", "a"]);
});

test("a clone goes its own way, and a push that throws loses nothing", (t) => {
  const scanner = keepTogether(graphemes, ["aa"]).scanner({ maxPendingCodeUnits: 3 });
  t.deepEqual(scanner.push("baa"), ["b"]);
  t.deepEqual(scanner.clone().end(), ["aa"]);
  t.throws(() => scanner.push("aaaaa"), { instanceOf: RangeError, message: /maxPendingCodeUnits \(3\)/ });
  t.deepEqual([...scanner.push("ac"), ...scanner.end()], ["aaa", "c"]);
  t.deepEqual([...scanner.push("a"), ...scanner.end()], ["a"]);
});

test("bad arguments are refused by name", (t) => {
  for (const [call, message] of [
    [() => keepTogether(new Intl.Segmenter(), []), /^segmenter must be a TextSegmenter/],
    [() => keepTogether(undefined, []), /^segmenter must be/],
    [() => keepTogether(words, "ch"), /^texts must be an array/],
    [() => keepTogether(words, [1]), /^each of texts must be/],
    [() => letters.segment(1), /^input must be/],
    [() => letters.next("a", "0"), /^offset must be/],
  ])
    t.throws(call, { instanceOf: TypeError, message });
});
