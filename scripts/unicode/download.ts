// Fetches the files that the conformance tests read into .cache/ucd, where they look if UCD_DIR is unset.
// UCD_MIRROR names a copy of unicode.org's Public folder to fetch them from.

import { mkdirSync, writeFileSync } from "node:fs";
import { dirname } from "node:path";
import { UNICODE_VERSION } from "../../src/data/version.gen.ts";

const BREAKS = ["Grapheme", "Word", "Sentence"];

const FILES = [
  ...BREAKS.map((kind) => `auxiliary/${kind}BreakProperty.txt`),
  ...[...BREAKS, "Line"].map((kind) => `auxiliary/${kind}BreakTest.txt`),
  ...["BidiClass", "GeneralCategory", "EastAsianWidth", "LineBreak"].map(
    (name) => `extracted/Derived${name}.txt`,
  ),
  "emoji/emoji-data.txt",
  "emoji/emoji-test.txt",
  "Blocks.txt",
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

const site = (process.env.UCD_MIRROR ?? "https://www.unicode.org/Public").replace(/\/$/, "");

async function download(file: string): Promise<string> {
  const url = `${site}/${UNICODE_VERSION}/${file === "emoji/emoji-test.txt" ? "" : "ucd/"}${file}`;
  try {
    const response = await fetch(url);
    if (!response.ok) throw new Error(`it answered ${response.status} ${response.statusText}`);
    return await response.text();
  } catch (error) {
    const { message, cause } = error as Error;
    console.error(`Cannot download ${url}: ${cause ?? message}`);
    console.error("Set UCD_MIRROR to another site, or UCD_DIR to a copy of the files.");
    process.exit(1);
  }
}

// Nothing is written until all have arrived, since the tests take the folder to mean that they have.
const texts = new Map<string, string>();
for (const file of FILES) texts.set(file, await download(file));

for (const [file, text] of texts) {
  const target = `.cache/ucd/${UNICODE_VERSION}/${file}`;
  mkdirSync(dirname(target), { recursive: true });
  writeFileSync(target, text);
  console.log(target);
}
