// On printable ASCII, where a cluster is a code unit, every method answers as `String`'s does.

import assert from "node:assert/strict";
import fc from "fast-check";
import { GraphemeString, gs } from "../src/index.ts";
import * as some from "./support/arbitraries.ts";
import { property } from "./support/property.ts";

const none = fc.constant(undefined);
const position = some.optional(
  fc.oneof(some.index, fc.constantFrom(Number.NaN, 1.5, -1.5, Infinity, -Infinity)),
);
const needle = some.textOf(fc.constantFrom(..."ab "), 2);
const template = some.textOf(fc.constantFrom(..."$$$&`'0123x", "$<n>", "$<m>", "<"), 6);
const replacement = fc.oneof(
  template,
  fc.constant((...parts) => JSON.stringify(parts)),
);
const globalRegExp = fc.constantFrom(/a/g, /(a)(b)?/g, /(?<n>[ab])+/g, /b*/g, /\b/g, /^.|.$/g);

const ARGUMENTS = {
  at: [position],
  slice: [position, position],
  indexOf: [needle, position],
  lastIndexOf: [needle, position],
  includes: [needle, position],
  startsWith: [needle, position],
  endsWith: [needle, position],
  replace: [fc.oneof(needle, globalRegExp, fc.constant(/(a)|b/)), replacement],
  replaceAll: [fc.oneof(needle, globalRegExp), replacement],
  split: [
    fc.oneof(needle, fc.constantFrom(/a+/, /b*/, /\b/, /(?=a)/, /a*?/, /$/, /(a)(b*)/, /(\b)/)),
    some.optional(fc.nat(4)),
  ],
  concat: [some.ascii, some.ascii],
  repeat: [fc.constantFrom(0, 1, 2.5, Number.NaN, -0.5)],
  padStart: [some.index, some.optional(needle)],
  padEnd: [some.index, some.optional(needle)],
  localeCompare: [some.ascii],
  ...Object.fromEntries(
    ["trim", "trimStart", "trimEnd", "toUpperCase", "toLowerCase", "normalize"].map((name) => [name, [none]]),
  ),
};

const plain = (value) =>
  Array.isArray(value) ? value.map(plain) : GraphemeString.is(value) ? value.text : value;

for (const [method, arbitraries] of Object.entries(ARGUMENTS)) {
  property(method, [some.ascii, ...arbitraries], (text, ...args) => {
    assert.deepEqual(plain(gs(text)[method](...args)), text[method](...args));
  });
}
