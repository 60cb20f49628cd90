// Writes src/data/*.gen.ts. With --check it writes nothing, and fails if a file is out of date.

import { existsSync, readFileSync, writeFileSync } from "node:fs";
import { VERSION } from "./data.ts";
import { constant } from "./encode.ts";
import { asciiTable } from "./tables/ascii.ts";
import { rightToLeftTable } from "./tables/bidi.ts";
import { caseFoldingTable } from "./tables/case-folding.ts";
import { emojiTable } from "./tables/emoji.ts";
import { graphemeTable } from "./tables/grapheme.ts";
import { labelsTable } from "./tables/labels.ts";
import { looseFoldTable } from "./tables/loose-fold.ts";
import { propertiesTable } from "./tables/properties.ts";
import { legacyGraphemeTable, lineTable, sentenceTable, wordTable } from "./tables/segmenters.ts";
import { setsTable } from "./tables/sets.ts";
import { titleCaseTable } from "./tables/title-case.ts";

const TABLES: Record<string, () => string[]> = {
  version: () => [constant("UNICODE_VERSION", "The version of all the tables.", VERSION)],
  grapheme: graphemeTable,
  "case-folding": caseFoldingTable,
  sets: setsTable,
  "legacy-grapheme": legacyGraphemeTable,
  word: wordTable,
  sentence: sentenceTable,
  line: lineTable,
  properties: propertiesTable,
  "right-to-left": rightToLeftTable,
  emoji: emojiTable,
  "title-case": titleCaseTable,
  ascii: asciiTable,
  labels: labelsTable,
  "loose-fold": looseFoldTable,
};

const HEADER = `// Written by \`npm run generate\` from Unicode ${VERSION} (see LICENSE-UNICODE). Do not edit.\n`;

for (const [name, declare] of Object.entries(TABLES)) {
  const file = new URL(`../../src/data/${name}.gen.ts`, import.meta.url);
  const source = [HEADER, ...declare()].join("\n");
  if (!process.argv.includes("--check")) {
    writeFileSync(file, source);
  } else if (!existsSync(file) || readFileSync(file, "utf8") !== source) {
    console.error(`src/data/${name}.gen.ts is out of date: run \`npm run generate\``);
    process.exitCode = 1;
  }
}
