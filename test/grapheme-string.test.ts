import assert from "node:assert/strict";
import { inspect } from "node:util";
import test from "ava";
import lodash from "lodash";
import { observable } from "mobx";
import { reactive } from "vue";
import { GraphemeString, gs } from "../src/index.ts";

test("a value is frozen, and deep equality sees its text alone", (t) => {
  const used = gs("a🇳🇿");
  used.at(used.length - 1);
  t.true(Object.isFrozen(used));
  t.deepEqual(Reflect.ownKeys(used), ["text"]);
  t.notThrows(() => assert.deepEqual(used, gs("a🇳🇿")));
  t.notDeepEqual(used, gs("b"));
  t.is(used[0], undefined);
});

test("what changes nothing gives the same value", (t) => {
  const value = gs("abc");
  for (const same of [gs(value), value.slice(), value.trim(), value.truncate(3), value.replace("x", "y")])
    t.is(same, value);
});

test("a replacement gives the same value only if the text is the same", (t) => {
  const value = gs("a b");
  t.is(value.replaceAll(/\w/g, "$&"), value);
  t.is(value.replace(" ", " "), value);
  t.is(
    value.replaceAll(["a", " "], (match) => (match === "a" ? "a " : "")),
    value,
  );
  t.is(value.replaceAll(["a", "b"], "b").text, "b b");
});

test("its iterators are the host's kind, and stay done", (t) => {
  const hostKind = Object.getPrototypeOf(Object.getPrototypeOf([].values()));
  for (const iterator of [gs("🇳🇿")[Symbol.iterator](), gs("🇳🇿").backward()]) {
    t.true(Object.prototype.isPrototypeOf.call(hostKind, iterator));
    t.deepEqual([...iterator], ["🇳🇿"]);
    t.deepEqual(iterator.next(), { value: undefined, done: true });
  }
});

test("a trim with no pattern refuses match options", (t) => {
  t.throws(() => gs(" a").trim(undefined, { ignoreCase: true }), {
    instanceOf: TypeError,
    message: "ignoreCase must be left out with no pattern; got true",
  });
});

test("as a tag it takes what a template takes", (t) => {
  const odd = { valueOf: () => 1, toString: () => "odd" };
  t.is(gs`${null}\n${odd} ${gs("x")}`.text, "null\nodd x");
  t.is(gs`C:\users`.text, "C:\\users");
});

test("Node's console shows the text, with its controls escaped", (t) => {
  t.is(inspect([gs("hi\x1b[0m")]), "[ gs('hi\\x1B[0m') ]");
});

test("a lookalike is not a GraphemeString", (t) => {
  t.false([null, undefined, { text: "a" }].some(GraphemeString.is));
});

test("the host's case mapping takes a locale", (t) => {
  t.is(gs("I").toLowerCase("tr").text, "ı");
  t.is(gs("i").toUpperCase().text, "I");
});

test("the members that only pass a call on", (t) => {
  t.deepEqual([gs("").isEmpty, gs("\u200b").isEmpty], [true, false]);
  t.is(gs("é").measure("bytes", { encoding: "utf-32" }), 4);
  t.deepEqual(gs("a🇳🇿b").chunk(2), [gs("a🇳🇿"), gs("b")]);
  t.deepEqual([gs("😀").isWellFormed(), gs("\ud83d").isWellFormed()], [true, false]);
  t.is(gs("\ude00😀\ud83d").toWellFormed().text, "\ufffd😀\ufffd");
  t.is(gs("i").toUpperCase("tr").text, "İ");
  t.is(JSON.stringify({ name: gs("é") }), '{"name":"é"}');
  t.is(gs("é").valueOf(), "é");
});

const STRANGERS = {
  "a Proxy": (value) => new Proxy(value, {}),
  "a copy of its properties": (value) => Object.assign(Object.create(GraphemeString.prototype), value),
  "lodash's cloneDeep": (value) => lodash.cloneDeep({ value }).value,
  "Vue's reactive": (value) => reactive(lodash.cloneDeep({ value })).value,
  "MobX's observable": (value) => observable({ value }).value,
};

for (const [title, wrap] of Object.entries(STRANGERS)) {
  test(`a value works through ${title}`, (t) => {
    const value = wrap(gs("a👍🏽 b"));
    t.deepEqual(
      [
        value.length,
        value.at(1),
        value.slice(1, 2).text,
        value.indexOf("b"),
        value.offsetAt(2, "bytes"),
        [...value].length,
      ],
      [4, "👍🏽", "👍🏽", 3, 9, 4],
    );
    t.deepEqual(value.split(" "), [gs("a👍🏽"), gs("b")]);
    t.true(GraphemeString.is(value) && gs("xa👍🏽 b").endsWith(value));
  });
}

test("a subclass can replace the iterator, and keeps its own name", (t) => {
  class Reversed extends GraphemeString {
    [Symbol.iterator]() {
      return this.backward();
    }
  }
  t.deepEqual([...new Reversed("ab")], ["b", "a"]);
  t.deepEqual([GraphemeString.name, Reversed.name], ["GraphemeString", "Reversed"]);
});

const SEARCHES = ["indexOf", "lastIndexOf", "includes", "startsWith", "endsWith", "count", "find", "findAll"];
const MATCHING = ["trim", "trimStart", "trimEnd", "removePrefix", "removeSuffix", "equals"];

/** For each method that takes options: the arguments before them, one option of its own, and one of another's. */
const OPTIONS = [
  ...SEARCHES.map((method) => [method, ["a"], { to: 1, canonical: true }, "limit"]),
  ...MATCHING.map((method) => [method, ["a"], { ignoreCase: true }, "from"]),
  ["replace", ["a", "b"], { ignoreCase: true }, "from"],
  ["replaceAll", ["a", "b"], { ignoreCase: true }, "whole"],
  ["split", ["a"], { skipEmpty: true, ignoreCase: true }, "to"],
  ["measure", ["bytes"], { encoding: "utf-16" }, "round"],
  ["fits", [1], { encoding: "utf-16" }, "ellipsis"],
  ["slice", [0, 1, "graphemes"], { tabSize: 4 }, "round"],
  ["slice", [0, 1, "width"], { tabSize: 4 }, "round"],
  ["offsetAt", [1, "codeUnits"], { tabSize: 4 }, "round"],
  ["indexAt", [1, "width"], { round: "up", tabSize: 4 }, "from"],
  ["truncate", [9], { ellipsis: "…" }, "omission"],
  ["chunk", [9], { tabSize: 4 }, "ellipsis"],
  ["pad", [9], { fill: "-" }, "ellipsis"],
  ["localeCompare", ["b", "en"], { numeric: true }, "ignoreCase"],
];

test("each method takes its own options, and refuses any other", (t) => {
  for (const [method, before, own, other] of OPTIONS) {
    const call = (options) => () => gs("abc")[method](...before, options);
    t.notThrows(call({ ...own, [other]: undefined }), method);
    t.throws(call({ [other]: 1 }), { instanceOf: TypeError, message: new RegExp(`"${other}"$`) }, method);
  }
});

test("options in the place of a locale are refused", (t) => {
  const refused = { instanceOf: TypeError, message: /^locales? must be a language tag/ };
  t.throws(() => gs("i").toUpperCase({ locale: "tr" }), refused);
  t.throws(() => gs("I").toLowerCase({ locale: "tr" }), refused);
  t.throws(() => gs("2").localeCompare("10", { numeric: true }), refused);
  for (const locale of [["tr"], new Intl.Locale("tr")]) t.is(gs("i").toUpperCase(locale).text, "İ");
  t.true(gs("2").localeCompare("10", undefined, { numeric: true }) < 0);
});
