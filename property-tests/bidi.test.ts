// No cut leaves a bidi control that reaches out of its result, and text without them is cut as it would be plainly.

import assert from "node:assert/strict";
import fc from "fast-check";
import { cut, gs, truncate, truncateSpans, wrap } from "../src/index.ts";
import * as some from "./support/arbitraries.ts";
import * as model from "./support/model.ts";
import { property } from "./support/property.ts";

const options = fc.record({
  ellipsis: some.ellipsis.map(model.withoutBidi),
  position: some.position,
  boundary: some.optional(some.boundary),
});

const visibleClusters = (text) => model.clustersOf(text).filter(model.withoutBidi);

property(
  "balanced text gives a balanced result within the limit",
  [some.balancedText, some.limit, options, fc.nat(30), fc.nat(8)],
  (text, limit, rest, from, count) => {
    assert(model.isBalanced(text));
    const offsets = model.boundariesOf(text);
    const [start, end] = [from, from + count].map((index) => offsets[index] ?? text.length);
    for (const result of [
      truncate(text, limit, rest),
      gs(text).truncate(limit, rest).text,
      truncateSpans({ text, spans: [{ start, end, atomic: true }] }, limit, rest).text,
    ]) {
      assert(model.isBalanced(result));
      assert(model.fits(result, limit));
    }
  },
);

property(
  "any cut leaves nothing open, and nothing stray past it",
  [some.bidiText, some.limit, options],
  (text, limit, rest) => {
    const { text: result, isCut, start } = cut(text, limit, rest);
    fc.pre(isCut);
    assert.deepEqual(model.bidiFaults(result), {
      open: 0,
      strays: model.bidiFaults(text.slice(0, start)).strays,
    });
  },
);

property(
  "but for its controls, a balanced cut is whole clusters from the ends, around the ellipsis",
  [fc.oneof(some.balancedText, some.bidiText), some.limit, options],
  (text, limit, rest) => {
    const { text: result, isCut, start, end } = cut(text, limit, rest);
    fc.pre(isCut);
    const marker = model.fits(rest.ellipsis, limit) ? rest.ellipsis : "";
    assert.deepEqual(
      visibleClusters(result),
      [text.slice(0, start), marker, text.slice(end)].flatMap(visibleClusters),
    );
    assert([start, end].every((offset) => model.boundariesOf(text).includes(offset)));
  },
);

property(
  "a balanced cut keeps all that fits beside its closers",
  [some.balancedText, fc.nat(12)],
  (text, most) => {
    const hasRoom = (prefix) => model.clustersOf(prefix).length + model.bidiFaults(prefix).open <= most;
    assert.equal(cut(text, most).start, model.prefixesOf(text).findLast(hasRoom).length);
  },
);

property(
  "a cut that keeps no control is the plain one",
  [some.text, some.limit, options],
  (text, limit, rest) => {
    const plain = truncate(text, limit, { ...rest, balanceBidi: false });
    fc.pre(model.withoutBidi(plain) === plain);
    assert.equal(truncate(text, limit, rest), plain);
  },
);

property(
  "the last line that maxLines leaves closes what is open",
  [
    some.balancedText,
    fc.integer({ min: 1, max: 8 }),
    fc.integer({ min: 1, max: 3 }),
    fc.constantFrom("", "…"),
  ],
  (nested, width, maxLines, ellipsis) => {
    const text = nested.replace(/[\v\f\u2028]/g, "");
    const lines = wrap(text, width, { maxLines, ellipsis });
    assert(model.isBalanced(lines.join("")));
    assert.deepEqual(
      lines.map(model.withoutBidi),
      wrap(text, width, { maxLines, ellipsis, balanceBidi: false }).map(model.withoutBidi),
    );
  },
);
