import test from "ava";
import * as api from "../src/index.ts";

const { chunk, displayWidth, fits, gs, lengthRule, measure, pad, truncate, truncateFileName } = api;
const { looseFold, spaces, truncateSpans, wrap } = api;

function refuses(kind, cases) {
  for (const [call, message] of cases) {
    test(`${kind.name}: ${String(call).slice(4)}`, (t) => {
      t.throws(call, { instanceOf: kind, message });
    });
  }
}

test("whatever takes text refuses any other type", (t) => {
  const others = ["GraphemeString", "lengthRule", "looseFold", "truncateSpans", "chunkSpans"];
  const takers = Object.entries(api).filter(
    ([name, value]) => typeof value === "function" && !others.includes(name),
  );
  for (const [name, call] of takers) {
    for (const value of [undefined, null, 5, ["a"], new String("a"), { text: "a" }]) {
      t.throws(
        () => call(value),
        { instanceOf: TypeError, message: /^(text|name|path|url|address) must be a string/ },
        name,
      );
    }
  }
});

refuses(RangeError, [
  [() => fits("a", -1), "limit must be a whole number, 0 or more; got -1"],
  [() => truncate("a", 1.5), /^limit .* 1\.5$/],
  [() => chunk("a", { bytes: Number.NaN }), /^limit\.bytes .* NaN$/],
  [() => pad("a", Infinity), /^width .* Infinity$/],
  [() => gs("a").padStart(Infinity), /^length .* Infinity$/],
  [() => pad("a", 2 ** 31), /^width must be small enough .* 2147483648$/],
  [() => pad("a", 2 ** 29 + 9, { align: "center", fill: "ab" }), /^width must be small enough/],
  [() => gs("a").padEnd(2 ** 31), /^length must be small enough/],
  [() => gs("a").repeat(2 ** 31), /^count must be small enough/],
  [() => gs("a").repeat(-1), /^count .* -1$/],
  [() => gs("a").split("", -1), /^limit .* -1$/],
  [() => measure("a", "chars"), /^unit .* "chars"$/],
  [() => displayWidth("a", { tabSize: 0 }), /^tabSize .* 0$/],
  [() => displayWidth("a", { ambiguousWidth: 3 }), /^ambiguousWidth .* 3$/],
  [() => fits("a", { bytes: 1, encoding: "latin1" }), /^encoding .* "latin1"$/],
  [() => truncate("a", 5, { position: "left" }), /^position .* "left"$/],
  [() => lengthRule({ min: 3, max: 2 }), /^min\.graphemes .* 3$/],
  [() => lengthRule({ min: { bytes: -1 } }), /^min\.bytes .* -1$/],
]);

refuses(TypeError, [
  [() => fits("a", { grapheme: 1 }), /^a key of limit .* "grapheme"$/],
  [() => fits("a", { bytes: 1, widht: 1 }), /"widht"$/],
  [() => fits("a", { bytes: undefined, tabSize: 4 }), /^limit must be a budget with one of/],
  [() => gs("a").at(2n), "index must be a number; got 2n"],
  [() => fits("a", { bytes: 2n }), "limit.bytes must be a number; got 2n"],
  [() => fits("a", "5"), /^limit .* "5"$/],
  [() => fits("a", { width: "5" }), /^limit\.width .* "5"$/],
  [() => truncate("a"), /^limit .* undefined$/],
  [() => fits("a", (text) => text.length), /^the result of limit .* 1$/],
  [() => fits("a", { bytes: 1, encoding: (text) => Buffer.from(text) }), /^the result of encoding/],
  [() => truncate("a", 5, "…"), /^options .* "…"$/],
  [() => truncate("a", 5, { ellipsis: 1 }), /^ellipsis .* 1$/],
  [() => truncate("a", 5, { boundary: "word" }), /^boundary .* "word"$/],
  [() => truncate("abc", 1, { boundary: { segment: (text) => [...text] } }), /^each index from boundary/],
  [() => truncateFileName("a", 5, { extension: true }), /^extension .* true$/],
  [() => measure("a"), /^unit .* undefined$/],
  [() => gs("a").at("0"), /^index .* "0"$/],
  [() => gs("a").indexOf(1), /^pattern .* 1$/],
  [() => gs("a").findAll(["a", null]), /^pattern\[1\] .* null$/],
  [() => gs("a").includes(/a/, { ignoreCase: true }), /^ignoreCase .* RegExp/],
  [() => gs("a").replace("x", undefined), /^replacement .* undefined$/],
  [() => lengthRule({ maximum: 5 }), /"maximum"$/],
  [() => lengthRule({ max: 5, message: 1 }), /^message .* 1$/],
  [() => lengthRule(), /^options .* undefined$/],
  [() => gs("a").includes("a", { fold: looseFold }), /pass looseFold\(\) and not looseFold itself/],
  [() => chunk("a", 5, { boundary: [spaces, undefined] }), /^boundary .* got undefined$/],
  [() => truncate("abc", 1, { boundary: { segment: () => [null] } }), /^each segment from boundary .* null$/],
  [
    () =>
      truncateSpans({ text: "abc", spans: [{ start: 0, end: 2, atomic: true }] }, 1, {
        boundary: { segment: () => [null] },
      }),
    /^each segment from boundary .* null$/,
  ],
  [() => lengthRule({ max: 5, measures: { constructor: () => 1 } }), /^a key of measures .* "constructor"$/],
  [() => truncate("a", lengthRule({ max: 5 })), /^limit .* pass rule\.limit$/],
  [() => truncate({ title: "a", id: 1 }, 5), /^text .* got an object with the keys \[title, id\]$/],
  [() => fits("a", {}), /^limit .* got an object with the keys \[\]$/],
]);

refuses(RangeError, [
  [() => pad("\t", 5, { tabSize: 2 ** 40 }), /^tabSize must be small enough/],
  [() => wrap("a\tb", 5, { tabSize: 1e300 }), /^tabSize must be small enough/],
  [() => gs("a\tb").slice(0, 2, "width", { tabSize: 2 ** 31 }), /^tabSize must be small enough/],
]);

test("Infinity is a limit, and a key set to undefined is absent", (t) => {
  t.is(truncate("abc", Infinity), "abc");
  t.is(truncate("abc", { graphemes: 2, bytes: undefined, other: undefined }, { ellipsis: undefined }), "ab");
});
