import test from "ava";
import { gs } from "../../src/index.ts";
import { closest, distance, foldCase, inspect, isEmoji, titleCase } from "../../src/unicode/index.ts";
import { fromHex, readRecords, readSet, ucdTest } from "../support/ucd.ts";

/** The first code points for which `actual` and `expected` differ. */
function differences(actual, expected) {
  const found = [];
  for (let codePoint = 0; codePoint < 0x110000 && found.length < 10; codePoint++) {
    const character = String.fromCodePoint(codePoint);
    if (actual(character) !== expected(character, codePoint)) found.push(codePoint.toString(16));
  }
  return found;
}

const mappingOf = (records, field) => records.map((record) => [fromHex(record[0]), fromHex(record[field])]);

ucdTest("foldCase agrees with CaseFolding.txt on every code point", (t) => {
  const full = readRecords("CaseFolding.txt").filter(([, status]) => status === "C" || status === "F");
  const folds = new Map(mappingOf(full, 2));
  t.deepEqual(
    differences(foldCase, (character) => folds.get(character) ?? character),
    [],
  );
});

ucdTest("titleCase agrees with UnicodeData.txt and SpecialCasing.txt on every code point", (t) => {
  const titles = new Map([
    ...mappingOf(
      readRecords("UnicodeData.txt").filter((record) => record[14] !== ""),
      14,
    ),
    ...mappingOf(
      readRecords("SpecialCasing.txt").filter((record) => record[4] === ""),
      2,
    ),
  ]);
  t.deepEqual(
    differences(titleCase, (character) => titles.get(character) ?? character),
    [],
  );
});

test("titleCase goes by word boundaries", (t) => {
  for (const [text, expected] of [
    ["", ""],
    ["ǆep ǄEP", "ǅep ǅep"],
    ["ΟΔΟΣ ΩΣ Σ", "Οδος Ως Σ"],
    ["don't «STOP» _now 3RD", "Don't «Stop» _Now 3rd"],
    ["İZMİR", "İzmi\u0307r"],
    ["e\u0301TE\u0301 👍🏽a\ud83d", "E\u0301te\u0301 👍🏽A\ud83d"],
    ["საქართველო", "საქართველო"],
    ["𐐨𐐀", "𐐀𐐨"],
  ]) {
    t.is(titleCase(text), expected);
  }
});

ucdTest("isEmoji takes all of emoji-test.txt but a lone character that is text by default", (t) => {
  const records = readRecords("emoji/emoji-test.txt");
  const wrong = records.filter(
    ([list, status]) => isEmoji(fromHex(list)) === (status === "unqualified" && !list.includes(" ")),
  );
  t.true(records.length > 5000);
  t.deepEqual(wrong, []);
});

ucdTest("isEmoji of one code point is Emoji_Presentation, less half a flag", (t) => {
  const isDrawn = readSet("emoji/emoji-data.txt", "Emoji_Presentation");
  const isIndicator = readSet("PropList.txt", "Regional_Indicator");
  t.deepEqual(
    differences(isEmoji, (_, codePoint) => isDrawn[codePoint] && !isIndicator[codePoint]),
    [],
  );
});

test("isEmoji refuses what is less or more than one emoji", (t) => {
  const texts = [
    "#",
    "1\ufe0f",
    "☺\ufe0e",
    "👍\u200d",
    "\u200d👍",
    "👍 ",
    "👍\u0301",
    "🚗🏽",
    "🇳🇿🇳",
    "🏴\u{e0067}",
    "\ud83d",
  ];
  t.deepEqual(texts.filter(isEmoji), []);
});

test("inspect gives each cluster's place and sizes", (t) => {
  t.deepEqual(inspect(""), []);
  t.deepEqual(inspect(gs("👍🏽\ud83d\t±"), { tabSize: 8, ambiguousWidth: 2 }), [
    { text: "👍🏽", offset: 0, width: 2, bytes: 8, codePoints: [0x1f44d, 0x1f3fd] },
    { text: "\ud83d", offset: 4, width: 1, bytes: 3, codePoints: [0xd83d] },
    { text: "\t", offset: 5, width: 5, bytes: 1, codePoints: [9] },
    { text: "±", offset: 6, width: 2, bytes: 2, codePoints: [0xb1] },
  ]);
});

test("distance counts clusters, and overlooks what it is told to", (t) => {
  t.is(distance("", ""), 0);
  t.is(distance("🇦🇺🇸🇪", "🇺🇸"), 2);
  t.is(distance("é", "e\u0301"), 1);
  t.is(distance("é", "e\u0301", { canonical: true }), 0);
  t.is(distance("Straße", gs("STRASSE"), { ignoreCase: true }), 0);
  t.is(distance("a", "b", { max: 0 }), Infinity);
  t.is(distance(`a${"x".repeat(2e5)}b`, `c${"x".repeat(2e5)}`), 2);
});

test("closest gives the first of the nearest, as it was given", (t) => {
  const candidate = gs("cart");
  t.is(closest("cat", ["dog", candidate, "cut"]), candidate);
  t.is(closest("cat", new Set(["cut", "CAT"]), { ignoreCase: true }), "CAT");
  t.is(closest("cat", ["cut"], { max: 1 }), "cut");
  t.is(closest("cat", ["cut"], { max: 0 }), undefined);
  t.is(closest("cat", []), undefined);
});

test("a wrong argument is named", (t) => {
  for (const [call, instanceOf, message] of [
    [() => foldCase(1), TypeError, /^text .* got 1$/],
    [() => titleCase(null), TypeError, /^text /],
    [() => isEmoji(), TypeError, /^cluster /],
    [() => inspect("a", { tabSize: 0 }), RangeError, /^tabSize /],
    [() => distance("a", 1), TypeError, /^b /],
    [() => distance("a", "b", { max: -1 }), RangeError, /^max /],
    [() => distance("a", "b", { maximum: 1 }), TypeError, /"maximum"/],
    [() => closest("a", "abc"), TypeError, /^candidates /],
    [() => closest("a", [1]), TypeError, /^each of candidates /],
  ]) {
    t.throws(call, { instanceOf, message });
  }
});
