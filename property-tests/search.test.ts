// Folds, highlights and snippets agree with a search that tries every range of clusters.

import assert from "node:assert/strict";
import fc from "fast-check";
import { excerpt, gs, highlight, looseFold, snippet } from "../src/index.ts";
import { distance } from "../src/unicode/index.ts";
import * as some from "./support/arbitraries.ts";
import * as model from "./support/model.ts";
import { property } from "./support/property.ts";

const fold = fc.constantFrom(
  looseFold(),
  looseFold({ keep: "éı" }),
  (cluster) => (/^[-b\s]/.test(cluster) ? "" : cluster),
  (cluster) => (cluster === "b" ? "aa" : cluster[0]),
);
const options = fc.tuple(some.matchOptions, fold).map(([others, fold]) => ({ ...others, fold }));
const repetitive = (most) => some.textOf(fc.constantFrom(..."aab-ßs\u00ad\u0301"), most);
const search = fc.oneof(some.textAndNeedle, fc.tuple(repetitive(16), repetitive(5)));

function keysOf(text, { fold = String, partial, ...others }) {
  const keys = model.clustersOf(text).map((cluster) => fold(model.matchKey(cluster, others)));
  return partial ? keys.map((key) => key.normalize("NFD")) : keys;
}

/** Every match as `[start, end]` in clusters, overlapping ones too. The needle is not empty. */
function rangesOf(text, needle, options) {
  const wanted = keysOf(needle, options).join("");
  if (wanted === "") return rangesOf(text, needle, {});
  const keys = keysOf(text, options);
  return keys.flatMap((first, start) => {
    let [read, end] = ["", start];
    while (read.length < wanted.length && end < keys.length) read += keys[end++];
    return first && (options.partial ? read.startsWith(wanted) : read === wanted) ? [[start, end]] : [];
  });
}

const joined = (parts) => parts.map(({ text }) => text).join("");

function assertAlternate(parts) {
  assert(parts.every(({ text, isMatch }, index) => text !== "" && isMatch !== parts[index - 1]?.isMatch));
}

property(
  "a fold is searched with from any position",
  [search, options, fc.nat(16)],
  ([text, needle], options, from) => {
    fc.pre(needle !== "");
    const ranges = rangesOf(text, needle, options);
    const found = gs(text).find(needle, { ...options, from });
    assert.deepEqual(
      found && [found.index, found.end],
      ranges.find(([start]) => start >= from),
    );
    assert.equal(
      gs(text).lastIndexOf(needle, { ...options, from }),
      ranges.findLast(([start]) => start <= from)?.[0] ?? -1,
    );

    const keys = keysOf(text, keysOf(needle, options).join("") ? options : {});
    assert.equal(
      gs(text).startsWith(needle, options),
      ranges.some(([start]) => !keys.slice(0, start).join("")),
    );
    assert.equal(
      gs(text).endsWith(needle, options),
      ranges.some(([, end]) => !keys.slice(end).join("")),
    );
  },
);

property("equals and distance compare the keys", [search, options, fc.nat(4)], ([a, b], options, max) => {
  for (const other of [b, a.toUpperCase(), a.replaceAll("-", "")]) {
    const [left, right] = [a, other].map((text) => keysOf(text, options).join(""));
    assert.equal(gs(a).equals(other, options), left === right);
    const edits = distance(left, right);
    assert.equal(distance(a, other, { ...options, max }), edits <= max ? edits : Infinity);
  }
});

property(
  "highlight marks the leftmost, then the longest, again and again",
  [search, fc.array(repetitive(2), { maxLength: 2 }), fc.oneof(options, some.matchOptions), fc.boolean()],
  ([text, needle], others, matchOptions, partial) => {
    const options = { ...matchOptions, partial };
    const ranges = [needle, ...others].flatMap((each) => (each ? rangesOf(text, each, options) : []));
    let reached = 0;
    const expected = model.clustersOf(text).map((cluster, index) => {
      if (index >= reached)
        reached = Math.max(0, ...ranges.map(([start, end]) => (start === index ? end : 0)));
      return [cluster, index < reached];
    });
    const parts = highlight(text, others.length > 0 ? [needle, ...others] : needle, options);
    assertAlternate(parts);
    assert.deepEqual(
      parts.flatMap(({ text, isMatch }) => model.clustersOf(text).map((cluster) => [cluster, isMatch])),
      expected,
    );
  },
);

property("looseFold gives canonically equivalent clusters one key", [some.text], (text) => {
  for (const cluster of model.clustersOf(text))
    assert.equal(looseFold()(cluster.normalize("NFD")), looseFold()(cluster));
});

const proseAndNeedle = fc
  .tuple(some.prose, some.prosePiece, some.prose)
  .map((parts) => [parts.join(""), parts[1]]);

property(
  "a snippet holds its limit, and what fits or has no match is the excerpt",
  [proseAndNeedle, some.limit, some.ellipsis, some.optional(some.boundary)],
  ([text, needle], limit, ellipsis, boundary) => {
    const parts = snippet(text, needle, limit, { ellipsis, boundary });
    assertAlternate(parts);
    assert(model.fits(joined(parts), limit));
    const line = excerpt(text, Infinity);
    const whole = highlight(line, needle);
    if (model.fits(line, limit)) assert.deepEqual(parts, whole);
    if (!whole.some(({ isMatch }) => isMatch))
      assert.equal(joined(parts), excerpt(text, limit, { ellipsis, boundary }));
  },
);

property(
  "a snippet is whole clusters of the line around the first match, with an ellipsis at each cut",
  [proseAndNeedle, fc.integer({ min: 3, max: 30 })],
  ([source, needle], limit) => {
    const text = source.replace(/[\u202a-\u202e\u2066-\u2069…\u0600\u0d4e\u{110bd}]/gu, "");
    const line = model.clustersOf(excerpt(text, Infinity));
    const match = gs(line.join("")).find(needle);
    // A cluster that would join an ellipsis cannot follow one.
    fc.pre(match !== undefined && model.clustersOf(`…${match.text}`)[0] === "…");
    const shown = model.clustersOf(joined(snippet(text, needle, limit)));
    const [isCutBefore, isCutAfter] = [shown[0] === "…", shown.at(-1) === "…"];
    const kept = shown.filter((cluster) => cluster !== "…");
    const needed = match.end - match.index + 2 <= limit ? match.end : match.index;
    const isAt = (start, end = start + kept.length) =>
      start <= match.index &&
      end >= needed &&
      start > 0 === isCutBefore &&
      end < line.length === isCutAfter &&
      kept.every((cluster, index) => cluster === line[start + index]);
    assert(line.some((_, start) => isAt(start)));
  },
);

const word = fc.stringMatching(/^[a-z]{1,7}$/);
const words = fc.array(word, { minLength: 30, maxLength: 200, size: "max" });

property(
  "a snippet has whole words, about as many on each side",
  [words, words, fc.nat(60)],
  (left, right, room) => {
    const [before, , after] = snippet([...left, "X", ...right].join(" "), "X", 20 + room).map(
      ({ text }) => text,
    );
    assert(` ${left.join(" ")} `.endsWith(` ${before.replace("…", "")}`));
    assert(` ${right.join(" ")} `.startsWith(`${after.replace("…", "")} `));
    assert(Math.abs(before.length - after.length) <= 16);
    assert(before.length + after.length >= 12 + room);
  },
);
