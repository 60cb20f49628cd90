// Right answers on inputs where a quadratic or recursive implementation would never finish.
// How the time grows is measured in bench/, not here.

import test from "ava";
import { chunk, displayWidth, gs, lengthRule, truncate } from "../src/index.ts";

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

test("cutting either end of 20 MB reads no more than of a short text", (t) => {
  const { charCodeAt } = String.prototype;
  const reads = (text) => {
    let count = 0;
    String.prototype.charCodeAt = function (index) {
      count++;
      return charCodeAt.call(this, index);
    };
    try {
      for (const position of ["end", "start", "middle"])
        truncate(text, { width: 20 }, { ellipsis: "…", position });
      const value = gs(text);
      value.slice(0, 20, "width");
      value.slice(-20, undefined, "width");
      value.slice(-5).concat(value.at(0), value.at(-1), value.slice(0, 5));
      value.fits(20);
      value.startsWith("X", { ignoreCase: true });
      value.endsWith("X", { ignoreCase: true });
    } finally {
      String.prototype.charCodeAt = charCodeAt;
    }
    return count;
  };
  const unit = "केके 👋🏽 山川 ";
  reads(unit.repeat(10));
  const short = reads(unit.repeat(20));
  t.true(short > 0);
  t.is(reads(unit.repeat(MILLION)), short);
});
