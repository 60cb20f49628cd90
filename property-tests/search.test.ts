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
const spaced = (most) => some.textOf(fc.constantFrom(..."ab  \n\u00ad\u0301", "\r\n"), most);
const search = fc.oneof(
  some.textAndNeedle,
  fc.tuple(repetitive(16), repetitive(5)),
  fc.tuple(spaced(12), spaced(4)),
);

function keysOf(text, { fold = String, partial, ...others }) {
  const keys = model.clustersOf(text).map((cluster) => fold(model.matchKey(cluster, others)));
  return partial ? keys.map((key) => key.normalize("NFD")) : keys;
}

/** Whether the key at `index` is a space that `looseFold` takes as part of the one before. */
const goesOnWithRun = (keys, index, { fold }) =>
  fold?.mergesSpaces && keys[index] === " " && keys.slice(0, index).findLast(Boolean) === " ";

const keyOf = (keys, options) => keys.filter((_, index) => !goesOnWithRun(keys, index, options)).join("");

/**
 * Every match as `[start, end]` in clusters, overlapping ones too. The needle is not empty. Of the matches that start
 * inside a run of spaces, it gives only the first from `from` on.
 */
function rangesOf(text, needle, options, from = 0) {
  const wanted = keyOf(keysOf(needle, options), options);
  if (wanted === "") return rangesOf(text, needle, {});
  const keys = keysOf(text, options).fill("", 0, from);
  return keys.flatMap((first, start) => {
    if (!first || goesOnWithRun(keys, start, options)) return [];
    let end = start;
    const read = () => keyOf(keys.slice(start, end), options);
    while (read().length < wanted.length && end < keys.length) end++;
    for (let next = end; keys[next] === "" || goesOnWithRun(keys, next, options); next++)
      if (keys[next]) end = next + 1;
    return (options.partial ? read().startsWith(wanted) : read() === wanted) ? [[start, end]] : [];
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
      rangesOf(text, needle, options, from).find(([start]) => start >= from),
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
    const [left, right] = [a, other].map((text) => keyOf(keysOf(text, options), options));
    assert.equal(gs(a).equals(other, options), left === right);
    const edits = distance(left, right);
    assert.equal(distance(a, other, { ...options, max }), edits <= max ? edits : Infinity);
  }
});

/** For each cluster, whether it is in a match: the leftmost, and then the next after it, again and again. */
function marksOf(text, needle, options, isEdge = () => true) {
  const ranges = needle ? rangesOf(text, needle, options).filter((range) => range.every(isEdge)) : [];
  let reached = 0;
  return model.clustersOf(text).map((_, index) => {
    if (index >= reached) reached = ranges.find(([start]) => start === index)?.[1] ?? 0;
    return index < reached;
  });
}

const marksIn = (parts) => parts.flatMap(({ text, isMatch }) => model.clustersOf(text).map(() => isMatch));

property(
  "highlight marks what any of its terms would mark alone",
  [
    search,
    fc.array(repetitive(2), { maxLength: 2 }),
    fc.oneof(options, some.matchOptions),
    fc.boolean(),
    fc.option(some.boundary, { nil: undefined, freq: 2 }),
  ],
  ([text, needle], others, matchOptions, partial, whole) => {
    const options = { ...matchOptions, partial };
    const offsets = model.boundariesOf(text);
    const isEdge = (index) => !whole || offsets[index] === text.length || offsets[index] % whole.every === 0;
    const marks = [needle, ...others].map((each) => marksOf(text, each, options, isEdge));
    const parts = highlight(text, others.length > 0 ? [needle, ...others] : needle, { ...options, whole });
    assertAlternate(parts);
    assert.equal(joined(parts), text);
    assert.deepEqual(
      marksIn(parts),
      marks[0].map((_, index) => marks.some((each) => each[index])),
    );
  },
);

/** Letters that differ from another only by a mark, and those others. */
const markedProse = (most) => some.textOf(fc.constantFrom(..."моийіїуўかがはばぱeé한하 "), most);
const forms = fc.constantFrom("NFC", "NFD");
const typed = fc
  .tuple(markedProse(12), fc.nat(11), fc.integer({ min: 1, max: 4 }), forms, forms)
  .map(([text, at, size, ...form]) => {
    const start = at % (text.length || 1);
    return [text.normalize(form[0]), (text.slice(start, start + size).trim() || "й").normalize(form[1])];
  });

property(
  "highlight, snippet and gs agree on decomposed prose, after any history of calls",
  [fc.array(typed, { minLength: 1, maxLength: 5 }), fc.nat(40), fc.boolean()],
  (history, letter, partial) => {
    // A letter that the texts lack picks a fold, so that many runs start with one that has learnt nothing.
    const fold = looseFold({ keep: String.fromCharCode(0x10d0 + letter) });
    const forgetful = { fold: Object.assign((cluster) => fold(cluster), { mergesSpaces: true }), partial };
    for (const [text, needle] of history) {
      const parts = highlight(text, needle, { fold, partial });
      assert.deepEqual(marksIn(parts), marksOf(text, needle, forgetful));
      const [line, term] = [text, needle].map((each) => excerpt(each, Infinity));
      assert.deepEqual(snippet(text, needle, 99, { fold, partial }), highlight(line, term, forgetful));
      if (!partial) assert.equal(gs(text).indexOf(needle, { fold }), marksIn(parts).indexOf(true));
    }
  },
);

/** Letters whose case is folded in unusual ways, and pairs that share a surrogate with such a letter. */
const cased = (most) =>
  some.textOf(fc.constantFrom(..."sSßſiIİı\u0307\u0301\u0600 𐐀𐐨𐑐🐀𞤀𞤢\0", "\ud801", "\udc00", "\r\n"), most);

property(
  "a search by the table of folds finds what one by clusters does",
  [cased(24), fc.nat(24), fc.nat(12), some.matchOptions, some.optional(fc.constant("tr"))],
  (text, start, length, matchOptions, locale) => {
    const options = { ...matchOptions, ignoreCase: true, locale };
    // A caller's fold gets no table.
    const byClusters = { ...options, fold: (cluster) => cluster };
    const part = text.slice(start % (text.length || 1)).slice(0, length);
    for (const needle of [part, part.toUpperCase(), part.toLowerCase()])
      assert.deepEqual([...gs(text).findAll(needle, options)], [...gs(text).findAll(needle, byClusters)]);
  },
);

const JOINING = { ب: "both", ح: "both", ـ: "both", ا: "before", و: "before" };

property(
  "keepJoined widens each match just until no edge parts letters that join",
  [some.textOf(fc.constantFrom(..."ببحـاوءa ", "ح\u064e", "ب\u200c"), 12), fc.constantFrom(..."بحاa")],
  (text, needle) => {
    const clusters = model.clustersOf(text);
    const areJoined = (index) =>
      JOINING[clusters[index][0]] === "both" &&
      !clusters[index].endsWith("\u200c") &&
      clusters[index + 1][0] in JOINING;
    const marks = marksOf(text, needle, {});
    for (const _ of clusters) {
      for (let index = 0; index + 1 < clusters.length; index++)
        if (areJoined(index) && marks[index] !== marks[index + 1]) marks.fill(true, index, index + 2);
    }
    assert.deepEqual(marksIn(highlight(text, needle, { keepJoined: true })), marks);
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
    const whole = highlight(line, excerpt(needle, Infinity));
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
    const match = gs(line.join("")).find(excerpt(needle, Infinity));
    // A cluster that would join an ellipsis cannot follow one.
    fc.pre(Boolean(match?.text) && model.clustersOf(`…${match.text}`)[0] === "…");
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
