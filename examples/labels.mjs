// `npm start`: cuts lines to labels, measures them in every unit, and checks them against a length rule.
// `npm start -- FILE` does the same for a file's lines.

import { readFileSync } from "node:fs";
import { resolve } from "node:path";
import { displayWidth, gs, lengthRule, measure, pad, truncate } from "grapheme-string";
import { paragraphsOf } from "./udhr.mjs";

const LABEL_WIDTH = 28;
const UNITS = ["graphemes", "codePoints", "codeUnits", "bytes", "width"];
const MAX = { graphemes: 200, bytes: 500 };
const rule = lengthRule({ min: 1, max: MAX });

const LANGUAGES = {
  English: "eng",
  Vietnamese: "vie",
  Greek: "ell_monotonic",
  Russian: "rus",
  Georgian: "kat",
  Hebrew: "heb",
  Arabic: "arb",
  Amharic: "amh",
  Hindi: "hin",
  Tamil: "tam",
  Thai: "tha",
  Chinese: "cmn_hans",
  Japanese: "jpn",
  Korean: "kor",
};

function sampleLines() {
  return [
    ...Object.entries(LANGUAGES).map(([name, code]) => [
      name,
      paragraphsOf(code).find((text) => text.length > 40),
    ]),
    ["Emoji", "👨‍👩‍👧‍👦 👩🏽‍🚀 🏳️‍🌈 ❤️ 7️⃣ 👋🏾 see you all at the launch"],
    ["Flags", "🇳🇿🇦🇺🇸🇪🇧🇷🇯🇵🇰🇪🇮🇳🇨🇦🇲🇽🇫🇮🇪🇬🇰🇷🇵🇹🇮🇪🇺🇦🇨🇱"],
    ["Mark flood", `z${"\u0301".repeat(40)}`],
  ];
}

function fail(message) {
  console.error(message);
  process.exit(2);
}

function fileLines(file) {
  let bytes;
  try {
    // npm runs scripts in the package's folder; INIT_CWD is where the command was typed.
    bytes = readFileSync(resolve(process.env.INIT_CWD ?? "", file));
  } catch (error) {
    fail(`Cannot read ${file}: ${error.message}`);
  }
  const encoding = { fffe: "utf-16le", feff: "utf-16be" }[bytes.toString("hex", 0, 2)] ?? "utf-8";
  let text;
  try {
    text = new TextDecoder(encoding, { fatal: true }).decode(bytes);
  } catch {
    fail(`${file} is not valid ${encoding.toUpperCase()} text. Save it as UTF-8.`);
  }
  if (text.includes("\0")) fail(`${file} holds a NUL, as binary files and UTF-16 do. Save it as UTF-8.`);
  return gs(text)
    .lines()
    .map((line, index) => [`line ${index + 1}`, line.text]);
}

/** A file's controls must not reach the terminal, nor its bidi controls reorder the row. */
const printable = (text) => text.replaceAll("\t", " ").replace(/[\p{Cc}\p{Bidi_Control}]/gu, "\ufffd");

function toRow([name, text]) {
  const { ok, issues } = rule.check(text);
  const verdict = ok ? "ok" : issues.map(({ code, unit }) => (unit ? `${code} (${unit})` : code)).join(", ");
  const label = truncate(printable(text), { width: LABEL_WIDTH }, { ellipsis: "…" });
  return [name, ...UNITS.map((unit) => String(measure(text, unit))), verdict, label];
}

const files = process.argv.slice(2);
if (files.length > 1) fail("Usage: npm start [-- FILE]");
const rows = [
  ["", ...UNITS, "verdict", "label"],
  ...(files.length > 0 ? fileLines(files[0]) : sampleLines()).map(toRow),
];
const widths = rows[0].map((_, column) =>
  rows.reduce((most, row) => Math.max(most, displayWidth(row[column])), 0),
);
const alignOf = (column) => (UNITS.includes(rows[0][column]) ? "right" : "left");

console.log(
  `Labels of ${LABEL_WIDTH} columns. The rule: 1 to ${MAX.graphemes} graphemes, and at most ${MAX.bytes} bytes.\n`,
);
for (const row of rows) {
  console.log(row.map((cell, column) => pad(cell, widths[column], { align: alignOf(column) })).join("  "));
}
