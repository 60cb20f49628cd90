import test from "ava";
import { displayWidth, gs, measure } from "../../src/index.ts";
import { readProperty, readSet, ucdTest } from "../support/ucd.ts";

ucdTest("every code point's width follows from Unicode's files", (t) => {
  const category = readProperty("extracted/DerivedGeneralCategory.txt");
  const eastAsian = readProperty("extracted/DerivedEastAsianWidth.txt");
  const isIgnorable = readSet("DerivedCoreProperties.txt", "Default_Ignorable_Code_Point");
  const isConcatenationMark = readSet("PropList.txt", "Prepended_Concatenation_Mark");
  const isIndicator = readSet("PropList.txt", "Regional_Indicator");

  const expected = (code, { ambiguousWidth = 1, controlWidth = 0, terminal = "default" }) => {
    if (isIndicator[code] && terminal !== "legacy") return 2;
    if (category[code] === "Cc") return controlWidth;
    if (code === 0x115f) return 2;
    if (isConcatenationMark[code]) return 1;
    if (["Cf", "Zl", "Zp", "Mn", "Me"].includes(category[code]) || isIgnorable[code]) return 0;
    if ((code >= 0x1160 && code <= 0x11ff) || (code >= 0xd7b0 && code <= 0xd7ff)) return 0;
    if (["W", "Wide", "F"].includes(eastAsian[code])) return 2;
    return eastAsian[code] === "A" ? ambiguousWidth : 1;
  };
  for (const options of [{}, { ambiguousWidth: 2, controlWidth: 1, terminal: "legacy" }]) {
    const wrong = [...category.keys()].filter(
      (code) => displayWidth(String.fromCodePoint(code), options) !== expected(code, options),
    );
    t.deepEqual(wrong, []);
  }
});

test("the kinds of terminal differ on long clusters", (t) => {
  const widths = (text) =>
    ["default", "clustering", "legacy"].map((terminal) => displayWidth(text, { terminal }));
  t.deepEqual(widths("👨‍👩‍👧"), [2, 2, 6]);
  t.deepEqual(widths("❤️"), [2, 2, 1]);
  t.deepEqual(widths("क्षि"), [3, 2, 3]);
  t.deepEqual(widths("a🏽"), [3, 2, 3]);
});

test("a tab runs to the next stop, and is never capped", (t) => {
  t.is(displayWidth("a\tb"), 2);
  t.is(displayWidth("山\t\tb", { tabSize: 8, terminal: "clustering" }), 17);
  t.is(gs("a\tb").slice(2, 5, "width", { tabSize: 4 }).text, "  b");
  t.is(gs("a\tb").pad(6, { tabSize: 4 }).text, "a   b ");
});

test("bytes follow the encoding", (t) => {
  const sizes = (text) =>
    ["utf-8", "utf-16", "utf-32"].map((encoding) => measure(text, "bytes", { encoding }));
  t.deepEqual(sizes("aé山😀"), [10, 10, 16]);
  t.deepEqual(sizes("\ud83d"), [3, 2, 4]);
});
