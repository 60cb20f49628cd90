import assert from "node:assert/strict";
import { scan } from "./scan.ts";
import { offsetsOf } from "./ucd.ts";

/** Asserts that every member of `segmenter` finds `pieces`, which are strings or bytes, in `input`. */
export function assertSegments(segmenter, input, pieces) {
  const offsets = offsetsOf(pieces);
  assert.deepEqual(segmenter.split(input), pieces);
  assert.deepEqual([...segmenter.boundaries(input)], offsets);
  assert.equal(segmenter.count(input), pieces.length);
  assert.deepEqual(
    Array.from(segmenter.segment(input), ({ segment, index }) => [segment, index]),
    pieces.map((piece, at) => [piece, offsets[at]]),
  );
  for (let offset = -1; offset <= input.length + 1; offset++) {
    assert.equal(segmenter.isBoundary(input, offset), offsets.includes(offset));
    assert.equal(
      segmenter.next(input, offset),
      offsets.find((other) => other > offset),
    );
    assert.equal(
      segmenter.previous(input, offset),
      offsets.findLast((other) => other < offset),
    );
  }
}

const encode = (text) => new TextEncoder().encode(text);

/** As a string, as bytes, from every offset of each, and through a scanner split at every position of each. */
export function assertFourWays(segmenter, segments) {
  const text = segments.join("");
  const forms = [[text, segments]];
  if (text.isWellFormed()) forms.push([encode(text), segments.map(encode)]);
  for (const [input, pieces] of forms) {
    assertSegments(segmenter, input, pieces);
    const units = Array.from({ length: input.length }, (_, at) => input.slice(at, at + 1));
    assert.deepEqual(scan(segmenter, units), segments);
    for (const at of units.keys())
      assert.deepEqual(scan(segmenter, [input.slice(0, at), input.slice(at)]), segments);
  }
}
