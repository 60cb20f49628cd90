// Reading a text, from either end and in any unit, sees the model's clusters and no others.

import assert from "node:assert/strict";
import fc from "fast-check";
import { countGraphemes, displayWidth, gs, measure, sliceGraphemes, splitGraphemes } from "../src/index.ts";
import * as some from "./support/arbitraries.ts";
import * as model from "./support/model.ts";
import { property } from "./support/property.ts";

property("forward and backward give the model's clusters", [some.text], (text) => {
  const clusters = model.clustersOf(text);
  assert.deepEqual(splitGraphemes(text), clusters);
  assert.deepEqual([...gs(text)], clusters);
  assert.deepEqual([...gs(text).backward()].reverse(), clusters);
  assert.equal(countGraphemes(text), clusters.length);
  assert.equal(gs(text).reverse().text, clusters.toReversed().join(""));
});

property(
  "isBoundary holds at the boundaries alone, asked in any order",
  [some.text, fc.array(fc.nat(50))],
  (text, offsets) => {
    const value = gs(text);
    const boundaries = model.boundariesOf(text);
    for (const offset of offsets) assert.equal(value.isBoundary(offset), boundaries.includes(offset));
  },
);

property(
  "at, slice and replaceRange act as on an array, before and after the index is built",
  [some.text, fc.array(fc.tuple(some.index, some.optional(some.index)), { minLength: 4 })],
  (text, ranges) => {
    const value = gs(text);
    const clusters = model.clustersOf(text);
    for (const [start, end] of ranges) {
      const kept = clusters.slice(start, end);
      assert.equal(value.at(start), clusters.at(start));
      assert.equal(value.slice(start, end).text, kept.join(""));
      assert.equal(sliceGraphemes(text, start, end), kept.join(""));
      assert.equal(
        value.replaceRange(start, end, "|").text,
        clusters.toSpliced(start, kept.length, "|").join(""),
      );
      assert.equal(value.indexAt(value.offsetAt(start)), clusters.slice(0, start).length);
    }
  },
);

property("every size is the model's", [some.text, some.measureOptions], (text, options) => {
  for (const unit of model.UNITS)
    assert.equal(measure(text, unit, options), model.sizeOf(text, unit, options));
  assert.equal(displayWidth(text, { ...options, encoding: undefined }), model.sizeOf(text, "width", options));
  const { length, codePointLength, codeUnitLength, byteLength, width } = gs(text);
  assert.deepEqual(
    [length, codePointLength, codeUnitLength, byteLength, width],
    model.UNITS.map((unit) => model.sizeOf(text, unit)),
  );
});

const fromEnd = (offset, total) => (offset < 0 ? Math.max(0, total + offset) : offset);

property(
  "a slice in any unit keeps the clusters that lie wholly inside",
  [some.text, some.index, some.optional(some.index), some.unit, some.measureOptions],
  (text, start, end, unit, options) => {
    const source = unit === "width" ? model.expandTabs(text, options) : text;
    const offsets = model.prefixesOf(source).map((prefix) => model.sizeOf(prefix, unit, options));
    const [from, to] = [start, end ?? Infinity].map((offset) => fromEnd(offset, offsets.at(-1)));
    const inside = model
      .clustersOf(source)
      .filter((_, at) => offsets[at] >= from && offsets[at] < to && offsets[at + 1] <= to);
    assert.equal(gs(text).slice(start, end, unit, options).text, inside.join(""));
  },
);

property(
  "offsetAt and indexAt convert between units",
  [some.text, some.index, some.unit, some.measureOptions],
  (text, at, unit, options) => {
    const offsets = model.prefixesOf(text).map((prefix) => model.sizeOf(prefix, unit, options));
    const last = offsets.length - 1;
    assert.equal(gs(text).offsetAt(at, unit, options), offsets[Math.min(last, fromEnd(at, last))]);

    const offset = fromEnd(at, offsets[last]);
    const up = offset > offsets[last] ? last : offsets.findIndex((other) => other >= offset);
    assert.equal(gs(text).indexAt(at, unit, { ...options, round: "up" }), up);
    assert.equal(gs(text).indexAt(at, unit, options), offsets[up] > offset ? up - 1 : up);
  },
);

property("where pieces meet, the result is segmented afresh", [some.text, some.text], (left, right) => {
  assert.deepEqual(gs(left).concat(gs(right)).toArray(), model.clustersOf(left + right));
  assert.deepEqual(gs(left).repeat(2).toArray(), model.clustersOf(left + left));
});

property(
  "compare gives code point order",
  [some.shortText, some.shortText, some.shortText],
  (common, a, b) => {
    const key = (text) =>
      Array.from(text, (character) => character.codePointAt(0).toString(16).padStart(6, "0")).join("");
    const [left, right] = [key(common + a), key(common + b)];
    assert.equal(gs(common + a).compare(common + b), Number(left > right) - Number(left < right));
  },
);

property(
  "offsets in a long text are those of its prefixes, in whatever order they are asked",
  [some.text, some.unit, some.measureOptions, fc.array(fc.nat(600), { maxLength: 6 })],
  (part, unit, options, indexes) => {
    const value = gs(part.repeat(40));
    for (const index of indexes) {
      const prefix = value.slice(0, index);
      const size = prefix.measure(unit, options);
      assert.equal(value.offsetAt(index, unit, options), size);
      const first = value.indexAt(size, unit, options);
      assert(first <= prefix.length && value.slice(0, first).measure(unit, options) === size);
      assert(first === 0 || value.slice(0, first - 1).measure(unit, options) < size);
    }
  },
);
