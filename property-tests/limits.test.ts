// A limit always holds, no cut splits or invents a cluster, and a plain cut keeps all that fits.

import assert from "node:assert/strict";
import fc from "fast-check";
import { chunk, cut, fits, lengthRule, spaces, truncate } from "../src/index.ts";
import * as some from "./support/arbitraries.ts";
import * as model from "./support/model.ts";
import { property } from "./support/property.ts";

/** bidi.test.ts says how the default differs from this. */
const plain = { balanceBidi: false };

const options = fc.record({
  ellipsis: some.ellipsis,
  position: some.position,
  boundary: some.optional(some.boundary),
  balanceBidi: fc.constant(false),
});

property("fits is the model's", [some.text, some.limit], (text, limit) => {
  assert.equal(fits(text, limit), model.fits(text, limit));
});

property(
  "the result fits, and what fits is unchanged",
  [some.text, some.limit, options, fc.boolean()],
  (text, limit, rest, balanceBidi) => {
    const result = truncate(text, limit, { ...rest, balanceBidi });
    assert(model.fits(result, limit));
    if (model.fits(text, limit)) assert.equal(result, text);
  },
);

property(
  "the result is whole clusters from the ends, around the ellipsis",
  [fc.oneof(some.text, some.textWithSeams), some.limit, options],
  (text, limit, rest) => {
    fc.pre(!model.fits(text, limit));
    const clusters = model.clustersOf(text);
    const marker = model.fits(rest.ellipsis, limit) ? model.clustersOf(rest.ellipsis) : [];
    const result = model.clustersOf(truncate(text, limit, rest));
    const kept = result.length - marker.length;
    const withHead = (head) => [
      ...clusters.slice(0, head),
      ...marker,
      ...clusters.slice(clusters.length - kept + head),
    ];
    const heads = { end: [kept], start: [0], middle: [...Array(kept + 1).keys()] }[rest.position];
    assert(
      kept < clusters.length &&
        heads.some((head) => JSON.stringify(withHead(head)) === JSON.stringify(result)),
    );
  },
);

property("a plain cut keeps all that fits", [some.text, some.limit], (text, limit) => {
  const prefixes = model.prefixesOf(text);
  const suffixes = prefixes.map((prefix) => text.slice(prefix.length));
  assert.equal(
    truncate(text, limit, plain),
    prefixes.findLast((prefix) => model.fits(prefix, limit)),
  );
  assert.equal(
    truncate(text, limit, { ...plain, position: "start" }),
    suffixes.find((suffix) => model.fits(suffix, limit)),
  );
});

property(
  "beside an ellipsis it takes all that fits, by turns, then drops the white space",
  [some.text, some.limit, some.position, fc.constantFrom("…", "...", "山")],
  (text, limit, position, ellipsis) => {
    const rest = model.clustersOf(text);
    const standsApart = (cluster) => model.clustersOf(ellipsis + cluster + ellipsis).includes(cluster);
    fc.pre(!model.fits(text, limit) && model.fits(ellipsis, limit) && rest.every(standsApart));
    const [head, tail] = [[], []];
    const holds = (start, end) => rest.length > 1 && model.fits([...start, ellipsis, ...end].join(""), limit);
    for (let atStart = position !== "start", atEnd = position !== "end"; atStart || atEnd; ) {
      atStart &&= holds([...head, rest[0]], tail);
      if (atStart) head.push(rest.shift());
      atEnd &&= holds(head, [rest.at(-1), ...tail]);
      if (atEnd) tail.unshift(rest.pop());
    }
    while (head.at(-1)?.trim() === "") head.pop();
    while (tail[0]?.trim() === "") tail.shift();
    assert.equal(
      truncate(text, limit, { ...plain, ellipsis, position }),
      [...head, ellipsis, ...tail].join(""),
    );
  },
);

property(
  "a cut retreats to the nearest preferred boundary",
  [some.text, some.limit, some.boundary],
  (text, limit, boundary) => {
    fc.pre(!model.fits(text, limit));
    const fitting = model.prefixesOf(text).filter((prefix) => model.fits(prefix, limit));
    const preferred = fitting.findLast((prefix) => prefix.length % boundary.every === 0);
    assert.equal(truncate(text, limit, { ...plain, boundary }), preferred || fitting.at(-1));
  },
);

property(
  "even an erratic function has accepted the result",
  [some.text, options, fc.boolean(), fc.func(fc.boolean())],
  (text, rest, balanceBidi, judge) => {
    const accepted = [""];
    const limit = (candidate) => judge(candidate) && accepted.push(candidate) > 0;
    assert(accepted.includes(truncate(text, limit, { ...rest, balanceBidi })));
  },
);

property(
  "chunks are greedy, fit, and join to the text",
  [some.text, some.limit, some.optional(some.boundary)],
  (text, limit, boundary) => {
    const clusters = model.clustersOf(text);
    if (!clusters.every((cluster) => model.fits(cluster, limit))) {
      // A tab can be narrower after other text than alone.
      if (!limit.tabSize) assert.throws(() => chunk(text, limit, { boundary }), RangeError);
      return;
    }
    const pieces = chunk(text, limit, { boundary });
    assert.deepEqual(pieces.flatMap(model.clustersOf), clusters);
    pieces.forEach((piece, at) => {
      assert(piece !== "" && model.fits(piece, limit));
      if (!boundary && at > 0) assert(!model.fits(pieces[at - 1] + model.clustersOf(piece)[0], limit));
    });
  },
);

property(
  "a rule's test and check agree with the model",
  [some.text, some.budget, some.budget, fc.nat(6)],
  (text, min, max, extra) => {
    fc.pre(model.UNITS.every((unit) => !(min[unit] > max[unit])));
    const rule = lengthRule({ min, max, maxClusterCodePoints: 1 + extra });
    const codes = [
      !model.fits(text, max) && "too_long",
      model.UNITS.some((unit) => model.sizeOf(text, unit, min) < min[unit]) && "too_short",
      model.clustersOf(text).some((cluster) => [...cluster].length > 1 + extra) && "cluster_too_long",
      !text.isWellFormed() && "ill_formed",
    ].filter(Boolean);
    assert.deepEqual([...new Set(rule.check(text).issues.map(({ code }) => code))], codes);
    assert.equal(rule.test(text), codes.length === 0);
    assert.equal(lengthRule({ min, allowIllFormed: true }).test(text), !codes.includes("too_short"));
  },
);

property("the two ends of a cut in the middle never join", [some.textWithSeams, fc.nat(8)], (text, limit) => {
  const clusters = model.clustersOf(text);
  fc.pre(clusters.length > limit);
  const head = clusters.slice(0, Math.ceil(limit / 2));
  const tail = clusters.slice(clusters.length - Math.floor(limit / 2));
  while (tail.length > 0 && model.clustersOf(head.at(-1) + tail[0])[0] !== head.at(-1)) {
    head.pop();
    tail.shift();
  }
  assert.deepEqual(model.clustersOf(truncate(text, limit, { position: "middle" })), [...head, ...tail]);
});

property(
  "cut gives truncate's text, and the range that is missing from it",
  [some.text, some.limit, options],
  (text, limit, rest) => {
    const { text: result, isCut, start, end } = cut(text, limit, rest);
    assert.equal(result, truncate(text, limit, rest));
    assert.equal(isCut, text !== "" && !model.fits(text, limit));
    assert.equal(isCut, start < end);
    const marker = isCut && model.fits(rest.ellipsis, limit) ? rest.ellipsis : "";
    assert.equal(result, text.slice(0, start) + marker + text.slice(end));
  },
);

property(
  "chunks end at the best boundary in their second half, or else at the last",
  [some.text, fc.integer({ min: 1, max: 9 }), fc.array(some.boundary, { maxLength: 3 })],
  (text, most, boundary) => {
    const offsets = model.boundariesOf(text);
    const expected = [];
    for (let start = 0; start < text.length; ) {
      const reach = offsets[offsets.indexOf(start) + most] ?? text.length;
      const lasts = boundary.flatMap(
        ({ every }) => offsets.findLast((at) => at > start && at <= reach && at % every === 0) ?? [],
      );
      const preferred =
        lasts.find((at) => at - start >= (reach - start) / 2) ?? lasts.sort((a, b) => b - a)[0];
      const end = reach < text.length ? (preferred ?? reach) : reach;
      expected.push(text.slice(start, end));
      start = end;
    }
    assert.deepEqual(chunk(text, most, { boundary }), expected);
  },
);

property(
  "split chunks fit and join, and split only the clusters that cannot fit",
  [some.text, fc.integer({ min: 4, max: 12 }), some.optional(some.boundary)],
  (text, bytes, boundary) => {
    const pieces = chunk(text, { bytes }, { boundary, oversize: "split" });
    assert.equal(pieces.join(""), text);
    const offsets = model.boundariesOf(text);
    let end = 0;
    for (const piece of pieces) {
      assert(piece !== "" && model.fits(piece, { bytes }));
      end += piece.length;
      if (offsets.includes(end)) continue;
      assert(
        !model.fits(
          text.slice(
            offsets.findLast((at) => at < end),
            offsets.find((at) => at > end),
          ),
          { bytes },
        ),
      );
      assert(text.codePointAt(end - 1) <= 0xffff);
    }
  },
);

property(
  "the usual call, which is not planned, gives what the planner does",
  [
    fc.oneof(some.text, some.bidiText),
    fc.nat(24),
    fc.constantFrom("width", "bytes", undefined),
    fc.constantFrom("", "…", "..."),
  ],
  (text, most, unit, ellipsis) => {
    const limit = unit ? { [unit]: most } : most;
    assert.equal(truncate(text, limit, { ellipsis }), cut(text, limit, { ellipsis }).text);
  },
);

property(
  "a look for spaces from the cut finds what reading them from the start does",
  [some.text, some.limit, some.ellipsis, some.position],
  (text, limit, ellipsis, position) => {
    const read = { segment: (whole) => spaces.segment(whole) };
    assert.equal(
      truncate(text, limit, { ellipsis, position, boundary: spaces }),
      truncate(text, limit, { ellipsis, position, boundary: read }),
    );
  },
);
