// Every kind of pattern matches where the model does: at boundaries, and nowhere else.

import assert from "node:assert/strict";
import fc from "fast-check";
import { gs } from "../src/index.ts";
import * as some from "./support/arbitraries.ts";
import * as model from "./support/model.ts";
import { property } from "./support/property.ts";

const literalSearch = fc
  .tuple(
    some.textAndNeedle,
    some.optional(fc.array(some.shortText, { maxLength: 2 })),
    some.matchOptions,
    fc.boolean(),
  )
  .map(([[text, found], others, options, shouts]) => {
    const needle = shouts && options.ignoreCase ? found.toUpperCase() : found;
    return [text, others?.length ? [...others, needle] : needle, options];
  });
const regExp = fc.constantFrom(
  /./s,
  /./su,
  /\p{L}+/u,
  /[\p{L}\p{M}]+/u,
  /\p{RI}{2}/u,
  /\s*/,
  /\n/,
  /\n*/,
  /\r/,
  /[^\n]+/,
  /\s./s,
  /[^a]{2,3}/,
);
const clusterTest = fc.constantFrom(
  (cluster) => cluster.length > 1,
  (cluster) => cluster < "b",
);
const search = fc.oneof(
  { arbitrary: literalSearch, weight: 2 },
  fc.tuple(some.text, fc.oneof(regExp, clusterTest), fc.constant({})),
);

property("searches from any position", [search, fc.nat(16)], ([text, pattern, options], position) => {
  const ends = model.matchEnds(text, pattern, options);
  const from = Math.min(position, ends.length - 1);
  const value = gs(text);
  const here = { ...options, from: position };
  const first = ends.findIndex((end, start) => end >= 0 && start >= from);
  assert.equal(value.indexOf(pattern, here), first);
  assert.equal(value.includes(pattern, here), first >= 0);
  assert.equal(value.find(pattern, here)?.end, ends[first]);
  assert.equal(value.startsWith(pattern, here), ends[from] >= 0);
  assert.equal(
    value.lastIndexOf(pattern, here),
    ends.findLastIndex((end, start) => end >= 0 && start <= from),
  );
  assert.equal(
    value.lastIndexOf(pattern, options),
    ends.findLastIndex((end) => end >= 0),
  );
  const before = model.matchEnds(model.prefixesOf(text)[from], pattern, options);
  assert.equal(value.endsWith(pattern, here), before.includes(from));
});

property("findAll, count and replace see the same matches", [search], ([text, pattern, options]) => {
  const offsets = model.boundariesOf(text);
  const matches = model.matchesOf(text, pattern, options).map(([index, end]) => ({
    text: text.slice(offsets[index], offsets[end]),
    index,
    end,
    offset: offsets[index],
  }));
  assert.deepEqual([...gs(text).findAll(pattern, options)], matches);
  assert.equal(gs(text).count(pattern, options), matches.length);

  const mark = (match, index) => `<${index}${match}>`;
  const marked = (chosen) =>
    chosen.reduceRight(
      (result, match) =>
        result.slice(0, match.offset) + mark(match.text, match.index) + result.slice(offsets[match.end]),
      text,
    );
  assert.equal(gs(text).replaceAll(pattern, mark, options).text, marked(matches));
  assert.equal(gs(text).replace(pattern, mark, options).text, marked(matches.slice(0, 1)));
});

property(
  "the pieces of a split are whole clusters, and join to the text",
  [search],
  ([text, pattern, options]) => {
    const kept = gs(text)
      .split(pattern, { ...options, keepSeparator: true })
      .map(String);
    assert.deepEqual(kept.flatMap(model.clustersOf), model.clustersOf(text));
    const pieces = gs(text).split(pattern, options).map(String);
    assert.equal(pieces.length, kept.length);
    assert.equal(pieces.join(""), gs(text).replaceAll(pattern, "", options).text);
  },
);

property(
  "trimming removes the longest match at each end, again and again",
  [search],
  ([text, pattern, options]) => {
    const ends = model.matchEnds(text, pattern, options);
    const offsets = model.boundariesOf(text);
    const last = ends.length - 1;
    assert.equal(gs(text).removePrefix(pattern, options).text, text.slice(offsets[ends[0]]));
    assert.equal(gs(text).removeSuffix(pattern, options).text, text.slice(0, offsets[ends.indexOf(last)]));

    let start = 0;
    while (ends[start] > start) start = ends[start];
    assert.equal(gs(text).trimStart(pattern, options).text, text.slice(offsets[start]));
    const trimmed = gs(text).trimEnd(pattern, options).text;
    assert(model.prefixesOf(text).includes(trimmed));
    assert.equal(gs(trimmed).removeSuffix(pattern, options).text, trimmed);
    if (typeof pattern === "string" || typeof pattern === "function") {
      let end = last;
      while (ends.includes(end) && ends.indexOf(end) < end) end = ends.indexOf(end);
      assert.equal(trimmed, text.slice(0, offsets[end]));
    }
  },
);

property("trim removes the clusters that are all white space", [some.text], (text) => {
  const clusters = model.clustersOf(text);
  const isKept = (cluster) => cluster.trim() !== "";
  const expected = clusters.slice(clusters.findIndex(isKept), clusters.findLastIndex(isKept) + 1);
  assert.equal(gs(text).trim().text, expected.join(""));
});

property(
  "these expressions treat CRLF as String treats LF",
  [
    some.textOf(fc.constantFrom(..."a \n"), 12),
    fc.constantFrom(
      /\n/g,
      /(\s)/g,
      /(\n)(a?)/g,
      /\s+/g,
      /^\s+/gm,
      /\s+$/gm,
      /^\n/gm,
      /^$\n/gm,
      /^/gm,
      /$/gm,
      /[^\n]+/g,
      /[^\n]*/g,
      /(a[^\n]*)/g,
      /[^\S\n]+/g,
    ),
  ],
  (text, pattern) => {
    const withCrlf = (each) => each.replaceAll("\n", "\r\n");
    assert.equal(gs(withCrlf(text)).replace(pattern, "[$&]").text, withCrlf(text.replace(pattern, "[$&]")));
    assert.deepEqual(gs(withCrlf(text)).split(pattern).map(String), text.split(pattern).map(withCrlf));
  },
);

property("lines are the clusters between the breaks", [some.text], (text) => {
  const isBreak = (cluster) => /^[\n\v\f\r\x85\u2028\u2029]/.test(cluster);
  assert.deepEqual(
    gs(text)
      .lines()
      .flatMap((line) => line.toArray()),
    model.clustersOf(text).filter((cluster) => !isBreak(cluster)),
  );
});

property(
  "equals compares the model's keys",
  [some.text, some.matchOptions, fc.nat(2)],
  (text, options, change) => {
    const other = [text.toUpperCase(), text.normalize("NFC"), text.replaceAll("\u0301", "")][change];
    assert.equal(
      gs(text).equals(other, options),
      model.matchKey(text, options) === model.matchKey(other, options),
    );
  },
);

property(
  "a search up to an index is the search of the text before it",
  [some.textAndNeedle, some.matchOptions, some.optional(some.index), fc.nat(16)],
  ([text, needle], options, from, to) => {
    const results = (value, more) =>
      ["indexOf", "lastIndexOf", "includes", "startsWith", "endsWith", "count", "find"]
        .map((method) => value[method](needle, { ...options, from, ...more }))
        .concat(...value.findAll(needle, { ...options, from, ...more }));
    assert.deepEqual(results(gs(text), { to }), results(gs(text).slice(0, to)));
  },
);

property(
  "a split that skips empty pieces or keeps the rest follows from the whole split",
  [some.textOf(fc.constantFrom("a", "👍🏽", ",", ","), 10), fc.nat(5), fc.boolean(), fc.boolean()],
  (text, limit, skipEmpty, keepRest) => {
    const all = text.split(",");
    const kept = [...all.keys()].filter((index) => !skipEmpty || all[index] !== "").slice(0, limit);
    const expected = kept.map((index, n) =>
      keepRest && n === limit - 1 ? all.slice(index).join(",") : all[index],
    );
    assert.deepEqual(gs(text).split(",", { limit, skipEmpty, keepRest }).map(String), expected);
  },
);
