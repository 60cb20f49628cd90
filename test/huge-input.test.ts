// Right answers on inputs where a quadratic or recursive implementation would never finish.
// How the time grows is measured in bench/, not here.

import test from "ava";
import { chunk, displayWidth, gs, lengthRule, wrap } from "../src/index.ts";

const MILLION = 1_000_000;

test("a million marks on one letter", (t) => {
  const cluster = `e${"\u0301".repeat(MILLION)}`;
  const value = gs(`a${cluster}b`);
  t.is(value.length, 3);
  t.is(value.width, 3);
  t.true(value.at(-2) === cluster);
  t.is(value.indexOf("\u0301"), -1);
  t.is(value.lastIndexOf("\u0301\u0301"), -1);
  t.is(value.count(/\p{M}+x/u), 0);
  t.is(gs(`${"a ".repeat(50_000)}${value}x`).indexOf(/\p{M}*x/u), 100_003);
  t.is(value.truncate({ bytes: 100 }).text, "a");
  t.false(lengthRule({ max: 3 }).test(value));
});

test("a million flags", (t) => {
  const value = gs(`🇺${"🇸🇺".repeat(MILLION)}`);
  t.is(value.length, MILLION + 1);
  t.is(value.at(-1), "🇺");
  t.is([...value.backward()].length, MILLION + 1);
  t.is(value.indexOf("🇸🇺"), -1);
  t.is(value.lastIndexOf("🇸🇺"), -1);
  t.is(value.indexOf(`${"🇺🇸".repeat(50_000)}🇺`), MILLION - 50_000);
  t.is(value.count("🇺🇸"), MILLION);
  t.is(value.truncate(MILLION - 1, { position: "start" }).length, MILLION - 1);
  t.is(chunk(value, 10).length, MILLION / 10 + 1);
});

test("a million lone surrogates", (t) => {
  const text = "\ud83d".repeat(MILLION);
  t.is(displayWidth(text), MILLION);
  t.is(gs(text).byteLength, 3 * MILLION);
  t.is(gs(text).trimEnd(/\ud83d/).text, "");
});

test("a million digits, or skin tones on one letter, wrap", (t) => {
  t.is(wrap("7".repeat(MILLION), 10).length, MILLION / 10);
  t.is(wrap(`${"7".repeat(MILLION)}${"😀".repeat(1000)}`, 10, { breakLongWords: false }).length, 201);
  t.is(wrap(`a${"🏽".repeat(MILLION)} b`, 10).length, 2);
});

test("offsets in every unit, at each of a hundred thousand places", (t) => {
  const value = gs("é\t👍🏽山".repeat(25_000));
  for (const [unit, size, options] of [
    ["bytes", 14],
    ["codePoints", 5],
    ["width", 8, { tabSize: 4 }],
  ]) {
    let wrong = 0;
    for (let turn = 1; turn < 25_000; turn++) {
      const offset = value.offsetAt(4 * turn, unit, options);
      if (offset !== size * turn || value.indexAt(offset, unit, options) !== 4 * turn) wrong++;
      if (value.indexAt(-offset, unit, options) !== 100_000 - 4 * turn) wrong++;
    }
    t.is(wrong, 0, unit);
  }
});
