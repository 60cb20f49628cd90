// Fetches the files that the conformance tests read into .cache/ucd, where they look if UCD_DIR is unset.

import { mkdirSync, writeFileSync } from "node:fs";
import { UNICODE_VERSION } from "../../src/data/version.gen.ts";

const BREAKS = ["Grapheme", "Word", "Sentence"];

const FILES = [
  ...BREAKS.map((kind) => `auxiliary/${kind}BreakProperty.txt`),
  ...[...BREAKS, "Line"].map((kind) => `auxiliary/${kind}BreakTest.txt`),
  ...["GeneralCategory", "EastAsianWidth", "LineBreak"].map((name) => `extracted/Derived${name}.txt`),
  "emoji/emoji-data.txt",
  "emoji/emoji-test.txt",
  "CaseFolding.txt",
  "DerivedCoreProperties.txt",
  "EastAsianWidth.txt",
  "LineBreak.txt",
  "PropList.txt",
  "PropertyValueAliases.txt",
  "Scripts.txt",
  "SpecialCasing.txt",
  "UnicodeData.txt",
];

for (const file of FILES) {
  const folder = file === "emoji/emoji-test.txt" ? "" : "ucd/";
  const url = `https://www.unicode.org/Public/${UNICODE_VERSION}/${folder}${file}`;
  const response = await fetch(url);
  if (!response.ok) throw new Error(`${url} answered ${response.status} ${response.statusText}`);
  const target = new URL(`../../.cache/ucd/${UNICODE_VERSION}/${file}`, import.meta.url);
  mkdirSync(new URL(".", target), { recursive: true });
  writeFileSync(target, await response.text());
  console.log(file);
}
