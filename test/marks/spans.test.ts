import test from "ava";
import { chunkSpans, gs, spaces, truncateSpans } from "../../src/index.ts";

const ellipsis = "…";
const span = (start, end, rest = {}) => ({ start, end, ...rest });
const atom = (start, end) => span(start, end, { atomic: true });
const textsOf = (pieces) => pieces.map(({ text }) => text);

test("spans are clipped, moved or dropped, and keep their order and their keys", (t) => {
  const spans = [span(8, 10, { id: 1 }), span(0, 10), span(4, 6), span(1, 4), span(5, 9)];
  t.deepEqual(truncateSpans({ text: "0123456789", spans }, 5, { ellipsis, position: "middle" }), {
    text: "01…89",
    spans: [span(3, 5, { id: 1 }), span(0, 5), span(1, 2), span(3, 4)],
    isCut: true,
  });
});

test("text that fits comes back with copies of its spans", (t) => {
  const spans = Object.freeze([Object.freeze(span(0, 2))]);
  const result = truncateSpans({ text: gs("ab"), spans }, 2);
  t.deepEqual(result, { text: "ab", spans, isCut: false });
  t.not(result.spans[0], spans[0]);
});

test("offsets count in their own unit", (t) => {
  const facets = { text: "é https://example.com/long", spans: [span(3, 27)] };
  t.deepEqual(truncateSpans(facets, 16, { offsets: "bytes", ellipsis }), {
    text: "é https://examp…",
    spans: [span(3, 16)],
    isCut: true,
  });
  for (const [offsets, size, dots] of [
    ["codeUnits", 4, 1],
    ["codePoints", 2, 1],
    ["bytes", 8, 3],
    ["graphemes", 1, 1],
  ]) {
    const input = { text: "👍🏽👍🏽👍🏽", spans: [span(size, 3 * size)] };
    const { spans } = truncateSpans(input, 2, { offsets, ellipsis, position: "start" });
    t.deepEqual(spans, [span(dots, dots + size)], offsets);
  }
});

test("an empty span stays if its place does", (t) => {
  const input = { text: "abcd", spans: [0, 1, 2, 3, 4].map((id) => span(id, id, { id })) };
  const places = ({ spans }) => spans.map(({ id, start }) => `${id}@${start}`).join();
  t.is(places(truncateSpans(input, 3, { ellipsis })), "0@0,1@1,2@2");
  t.is(places(truncateSpans(input, 3, { ellipsis, position: "start" })), "2@1,3@2,4@3");
  t.deepEqual(chunkSpans(input, 2).map(places), ["0@0,1@1,2@2", "3@1,4@2"]);
});

test("an atomic span is kept or dropped whole, unless nothing would remain", (t) => {
  const cut = (text, spans, limit, options) =>
    truncateSpans({ text, spans }, limit, { ellipsis, ...options }).text;
  t.is(cut("Hi @maria!", [atom(3, 9)], 8), "Hi…");
  t.is(cut("@maria!", [atom(0, 6)], 4), "@ma…");
  t.is(cut("@maria hi", [atom(0, 6)], 7, { position: "start" }), "…hi");
  t.is(cut("@maria and so", [atom(0, 6)], 5, { position: "middle" }), "…so");
  t.is(cut("abcdefgh", [atom(1, 4), atom(3, 7)], 6), "a…");
  t.is(cut("a @b @c @d", [atom(2, 5), atom(5, 8)], 7), "a @b …");
  t.is(cut("to be Ana Lee now", [atom(6, 13)], 12, { boundary: spaces }), "to be…");
});

test("pieces share a span that crosses them", (t) => {
  t.deepEqual(chunkSpans({ text: "aaaa bbbb", spans: [span(2, 7, { type: "bold" })] }, 5), [
    { text: "aaaa ", spans: [span(2, 5, { type: "bold" })] },
    { text: "bbbb", spans: [span(0, 2, { type: "bold" })] },
  ]);
  t.deepEqual(chunkSpans({ text: "", spans: [] }, 5), []);
});

test("a piece ends inside an atomic span only if that cannot fit alone", (t) => {
  t.deepEqual(textsOf(chunkSpans({ text: "abcdefg", spans: [atom(2, 5)] }, 4)), ["ab", "cdef", "g"]);
  t.deepEqual(textsOf(chunkSpans({ text: "abcdefg", spans: [atom(1, 7)] }, 4)), ["a", "bcde", "fg"]);
  const names = { text: "a Ana Lee b", spans: [atom(2, 9)] };
  t.deepEqual(textsOf(chunkSpans(names, 8, { boundary: spaces })), ["a ", "Ana Lee ", "b"]);
});

test("bad input is refused by name", (t) => {
  for (const run of [truncateSpans, chunkSpans]) {
    const withSpan = (bad, options) => () => run({ text: "a👍", spans: [span(0, 1), bad] }, 9, options);
    for (const [call, instanceOf, message] of [
      [withSpan(span(0, 4)), RangeError, /^spans\[1\]\.end must be within the text/],
      [withSpan(span(2, 3)), RangeError, /^spans\[1\]\.start .* not inside a code point/],
      [withSpan(span(0, 3), { offsets: "bytes" }), RangeError, /counted in bytes; got 3/],
      [withSpan(span(0, 3), { offsets: "graphemes" }), RangeError, /counted in graphemes/],
      [withSpan(span(0, Infinity), { offsets: "codePoints" }), RangeError, /got Infinity/],
      [withSpan(span(-1, 1)), RangeError, /start must be a whole number/],
      [withSpan(span(1, 0)), RangeError, /end must be a whole number, 1 or more/],
      [withSpan({ offset: 0, length: 1 }), TypeError, /start must be a number/],
      [withSpan(null), TypeError, /^spans\[1\] must be an object/],
      [withSpan(span(0, 1), { offsets: "width" }), RangeError, /^offsets must be one of/],
      [withSpan(span(0, 1), { offset: "bytes" }), TypeError, /a key of options/],
      [() => run("text", 9), TypeError, /^input must be/],
      [() => run({ text: "a" }, 9), TypeError, /^spans must be/],
    ]) {
      t.throws(call, { instanceOf, message });
    }
  }
});

test("an atomic span that cannot fit alone is cut at the boundary", (t) => {
  const link = { text: "go one two three", spans: [atom(3, 16)] };
  t.deepEqual(textsOf(chunkSpans(link, 10, { boundary: spaces })), ["go ", "one two ", "three"]);
});
