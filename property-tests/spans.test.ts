import assert from "node:assert/strict";
import fc from "fast-check";
import { imbalanceOf } from "../src/cut/bidi.ts";
import { chunk, chunkSpans, cut, fits, gs, truncateSpans } from "../src/index.ts";
import { bidiText, boundary, ellipsis, limit, optional, position, text } from "./support/arbitraries.ts";
import { boundariesOf, withoutBidi } from "./support/model.ts";
import { property } from "./support/property.ts";

const SIZES = {
  codeUnits: (part) => part.length,
  codePoints: (part) => [...part].length,
  bytes: (part) => Buffer.byteLength(part),
  graphemes: (part) => gs(part).length,
};
const unit = fc.constantFrom(...Object.keys(SIZES));
const ranges = fc.array(fc.tuple(fc.nat(14), fc.integer({ min: 1, max: 6 })), { maxLength: 4 });

/** Ranges of clusters, as spans in code units. */
function spansOn(whole, pairs, rest = {}) {
  const offsetOf = (index) => [...gs(whole)].slice(0, index).join("").length;
  return pairs
    .map(([first, count], id) => ({ start: offsetOf(first), end: offsetOf(first + count), id, ...rest }))
    .filter(({ start, end }) => start < end);
}

const inUnit = (offsets, { text, spans }) => ({
  text,
  spans: spans.map((span) => ({
    ...span,
    start: SIZES[offsets](text.slice(0, span.start)),
    end: SIZES[offsets](text.slice(0, span.end)),
  })),
});

const style = fc.record({ ellipsis, position, boundary: optional(boundary), balanceBidi: fc.boolean() });

property(
  "a cut span covers what is left of its text, in any unit",
  [fc.oneof(text, bidiText), ranges, limit, style, unit],
  (whole, pairs, most, options, offsets) => {
    const input = { text: whole, spans: spansOn(whole, pairs) };
    const { text: kept, start: head, end: tail, isCut } = cut(whole, most, options);
    const { closers, strays } = options.balanceBidi ? imbalanceOf(whole, tail) : { closers: "", strays: [] };
    const inTail = (start, end) =>
      whole
        .slice(start, end)
        .replace(/[\u202c\u2069]/g, (closer, at) => (strays.includes(start + at) ? "" : closer));
    const marker = kept.slice(head, kept.length - closers.length - inTail(tail).length);
    const result = truncateSpans(input, most, options);
    assert.deepEqual([result.text, result.isCut], [kept, isCut]);

    const covered = input.spans.flatMap(({ start, end, id }) => {
      const sides = [whole.slice(start, Math.min(end, head)), inTail(Math.max(start, tail), end)];
      const left = sides.join(start < head && end > tail ? marker : "");
      return left ? [[id, left]] : [];
    });
    assert.deepEqual(
      result.spans.map(({ start, end, id }) => [id, kept.slice(start, end)]),
      covered,
    );
    assert.deepEqual(truncateSpans(inUnit(offsets, input), most, { ...options, offsets }), {
      ...inUnit(offsets, result),
      isCut,
    });
  },
);

property("an atomic span is whole or gone", [text, ranges, limit, style], (whole, pairs, most, options) => {
  const spans = spansOn(whole, pairs, { atomic: true });
  // With a cluster of its own at each end, something can always remain.
  const moved = spans.map((span) => ({ ...span, start: span.start + 2, end: span.end + 2 }));
  const result = truncateSpans({ text: `a\0${whole}\0a`, spans: moved }, most, options);
  assert.ok(result.text === "" || fits(result.text, most));
  for (const { start, end, id } of result.spans) {
    const original = spans.find((span) => span.id === id);
    // A closer whose opener is gone is dropped from an atom too.
    const shown = options.balanceBidi ? withoutBidi : String;
    assert.equal(shown(result.text.slice(start, end)), shown(whole.slice(original.start, original.end)));
  }
});

property(
  "an atomic span that starts or ends inside a cluster holds all of that cluster",
  [text, ranges, limit, style, fc.integer({ min: 1, max: 6 })],
  (whole, pairs, most, options, perPiece) => {
    const offsetOf = (codePoints) => [...whole].slice(0, codePoints).join("").length;
    const spans = pairs
      .map(([first, count]) => ({ start: offsetOf(first), end: offsetOf(first + count), atomic: true }))
      .filter(({ start, end }) => start < end);
    const boundaries = boundariesOf(whole);
    const widened = spans.map(({ start, end }) => ({
      start: boundaries.findLast((offset) => offset <= start),
      end: boundaries.find((offset) => offset >= end),
      atomic: true,
    }));
    const textsWith = (spans) => [
      truncateSpans({ text: whole, spans }, most, options).text,
      chunkSpans({ text: whole, spans }, perPiece).map((piece) => piece.text),
    ];
    assert.deepEqual(textsWith(spans), textsWith(widened));
  },
);

property(
  "the parts of a span join to its text, in any unit",
  [text, ranges, fc.integer({ min: 1, max: 6 }), optional(boundary), unit],
  (whole, pairs, most, boundary, offsets) => {
    const input = { text: whole, spans: spansOn(whole, pairs) };
    const pieces = chunkSpans(input, most, { boundary });
    assert.deepEqual(
      pieces.map((piece) => piece.text),
      chunk(whole, most, { boundary }),
    );
    for (const { start, end, id } of input.spans) {
      const parts = pieces.flatMap(({ text, spans }) =>
        spans.filter((span) => span.id === id).map((span) => text.slice(span.start, span.end)),
      );
      assert.equal(parts.join(""), whole.slice(start, end));
      assert.ok(!parts.includes(""));
    }
    assert.deepEqual(
      chunkSpans(inUnit(offsets, input), most, { boundary, offsets }),
      pieces.map((piece) => inUnit(offsets, piece)),
    );
  },
);

property(
  "an atomic span that fits in a piece is in one piece",
  [text, fc.nat(14), fc.integer({ min: 1, max: 6 }), fc.nat(3), optional(boundary)],
  (whole, first, count, spare, boundary) => {
    const spans = spansOn(whole, [[first, count]], { atomic: true });
    const pieces = chunkSpans({ text: whole, spans }, count + spare, { boundary });
    assert.equal(pieces.flatMap((piece) => piece.spans).length, spans.length);
    assert.equal(pieces.map((piece) => piece.text).join(""), whole);
  },
);
