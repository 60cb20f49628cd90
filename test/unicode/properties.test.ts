import test from "ava";
import { gs } from "../../src/index.ts";
import {
  bidiClass,
  block,
  digitValue,
  eastAsianWidth,
  generalCategory,
  graphemeBreak,
  lineBreak,
  script,
  sentenceBreak,
  wordBreak,
} from "../../src/unicode/index.ts";
import { readProperty, readRecords, ucdTest } from "../support/ucd.ts";

/** The file of each property. Those with a third field give their defaults by long names, and all else by short ones. */
const PROPERTIES = [
  [generalCategory, "extracted/DerivedGeneralCategory.txt"],
  [script, "Scripts.txt"],
  [eastAsianWidth, "extracted/DerivedEastAsianWidth.txt", "ea"],
  [graphemeBreak, "auxiliary/GraphemeBreakProperty.txt"],
  [wordBreak, "auxiliary/WordBreakProperty.txt"],
  [sentenceBreak, "auxiliary/SentenceBreakProperty.txt"],
  [lineBreak, "extracted/DerivedLineBreak.txt", "lb"],
  [bidiClass, "extracted/DerivedBidiClass.txt", "bc"],
  [block, "Blocks.txt"],
];

for (const [valueAt, file, alias] of PROPERTIES) {
  ucdTest(`${valueAt.name} agrees with ${file} on every code point`, (t) => {
    const aliases = readRecords("PropertyValueAliases.txt").filter(([property]) => property === alias);
    const shortNames = new Map(aliases.map(([, short, long]) => [long, short]));
    const expected = readProperty(file).map((value) => shortNames.get(value) ?? value);
    const wrong = expected.flatMap((value, codePoint) => {
      const actual = valueAt(codePoint);
      return actual !== undefined && actual === value ? [] : [[codePoint.toString(16), actual, value]];
    });
    t.is(expected.length, 0x110000);
    t.deepEqual(wrong.slice(0, 10), []);
  });
}

ucdTest("digitValue agrees with UnicodeData.txt on every code point", (t) => {
  const digits = readRecords("UnicodeData.txt").filter((fields) => fields[6] !== "");
  const found = [];
  for (let codePoint = 0; codePoint <= 0x10ffff; codePoint++) {
    const value = digitValue(codePoint);
    if (value !== undefined) found.push([codePoint, value]);
  }
  t.true(digits.length > 700);
  t.deepEqual(
    found,
    digits.map((fields) => [Number.parseInt(fields[0], 16), Number(fields[6])]),
  );
});

test("a letter's direction and block, and a digit's value", (t) => {
  t.deepEqual([bidiClass("ب"), block("ж"), digitValue("४")], ["AL", "Cyrillic", 4]);
});

test("a code point is a number or a text of one", (t) => {
  t.deepEqual([0x1f600, "😀", gs("😀"), "\ud83d"].map(generalCategory), ["So", "So", "So", "Cs"]);
  for (const [valueAt] of [...PROPERTIES, [digitValue]]) {
    for (const value of [-1, 0x110000, 1.5, Number.NaN, "", "e\u0301"])
      t.throws(() => valueAt(value), { instanceOf: RangeError, message: /^codePoint must be/ });
    for (const value of [undefined, null, 1n, ["a"]])
      t.throws(() => valueAt(value), { instanceOf: TypeError, message: /^codePoint must be/ });
  }
});
