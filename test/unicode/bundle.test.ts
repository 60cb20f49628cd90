// What a bundler keeps of the built package.

import test from "ava";
import { bundleImport } from "../../scripts/bundle.mjs";
import * as ascii from "../../src/data/ascii.gen.ts";
import * as emoji from "../../src/data/emoji.gen.ts";
import * as properties from "../../src/data/properties.gen.ts";
import * as titles from "../../src/data/title-case.gen.ts";

const TABLES = Object.entries({ ...ascii, ...emoji, ...properties, ...titles, TECH_TERMS: "ruby on rails" });

function tablesIn(name, entry) {
  const code = bundleImport(name, entry);
  return TABLES.filter(([, table]) => code.includes(table))
    .map(([key]) => key)
    .sort();
}

test("each property brings its own table and no other", (t) => {
  for (const name of [
    "generalCategory",
    "script",
    "eastAsianWidth",
    "graphemeBreak",
    "wordBreak",
    "sentenceBreak",
    "lineBreak",
    "bidiClass",
  ]) {
    const prefix = name.replace(/[A-Z]/g, "_$&").toUpperCase();
    t.deepEqual(tablesIn(name, "grapheme-string/unicode"), [`${prefix}_RUNS`, `${prefix}_VALUES`]);
  }
  t.deepEqual(tablesIn("block", "grapheme-string/unicode"), ["BLOCK_NAMES", "BLOCK_STARTS"]);
  t.deepEqual(tablesIn("digitValue", "grapheme-string/unicode"), ["DIGIT_VALUE_RUNS"]);
});

test("so does each tool and filter", (t) => {
  t.deepEqual(tablesIn("titleCase", "grapheme-string/unicode"), Object.keys(titles).sort());
  t.deepEqual(tablesIn("isEmoji", "grapheme-string/unicode"), Object.keys(emoji).sort());
  t.deepEqual(tablesIn("distance, foldCase, inspect, truncateUtf8", "grapheme-string/unicode"), []);
  t.deepEqual(tablesIn("asciiFold", "grapheme-string/tokens"), ["LATIN_TO_ASCII"]);
  t.deepEqual(tablesIn("techTerms", "grapheme-string/tokens"), ["TECH_TERMS"]);
  t.deepEqual(tablesIn("tokenize, synonyms", "grapheme-string/tokens"), []);
});

test("gs brings none of them", (t) => {
  t.deepEqual(tablesIn("gs", "grapheme-string"), []);
});
