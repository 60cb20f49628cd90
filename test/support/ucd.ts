// Unicode's own files, as a check that is independent of the data our tables come from.

import { existsSync, readFileSync } from "node:fs";
import { join } from "node:path";
import test from "ava";
import { unicodeVersion } from "../../src/index.ts";

const folder = process.env.UCD_DIR ?? join(".cache/ucd", unicodeVersion);

/** A test that needs the files. Without them it is skipped; `npm run download-ucd` fetches them. */
export const ucdTest = process.env.UCD_DIR || existsSync(folder) ? test.serial : test.serial.skip;

/** The fields of each line that holds data. */
export function readRecords(file) {
  return readFileSync(join(folder, file), "utf8")
    .split("\n")
    .map((line) => line.replace(/#.*/, "").trim())
    .filter((line) => line !== "")
    .map((line) => line.split(";").map((field) => field.trim()));
}

export const fromHex = (list) =>
  String.fromCodePoint(
    ...list
      .trim()
      .split(/\s+/)
      .map((hex) => Number.parseInt(hex, 16)),
  );

function fill(values, range, value) {
  const [first, last = first] = range.split("..").map((hex) => Number.parseInt(hex, 16));
  values.fill(value, first, last + 1);
}

/** A property's value for every code point, with the defaults that the file's `@missing` lines give. */
export function readProperty(file) {
  const values = new Array(0x110000).fill(undefined);
  for (const [, range, value] of readFileSync(join(folder, file), "utf8").matchAll(
    /^# @missing: (\S+); (\w+)$/gm,
  )) {
    fill(values, range, value);
  }
  for (const [range, value] of readRecords(file)) fill(values, range, value);
  return values;
}

/** Whether each code point has the binary property `name`. */
export function readSet(file, name) {
  const members = new Array(0x110000).fill(false);
  for (const [range, value] of readRecords(file)) if (value === name) fill(members, range, true);
  return members;
}

/** Each case of a `*BreakTest.txt`, as its segments. */
export function readBreakCases(kind) {
  return readRecords(`auxiliary/${kind}BreakTest.txt`).map(([line]) =>
    line
      .split("÷")
      .map((segment) => segment.replaceAll("×", " ").trim())
      .filter((segment) => segment !== "")
      .map(fromHex),
  );
}

/** 0, then where each of `pieces` ends. */
export function offsetsOf(pieces) {
  const offsets = [0];
  for (const piece of pieces) offsets.push(offsets.at(-1) + piece.length);
  return offsets;
}
