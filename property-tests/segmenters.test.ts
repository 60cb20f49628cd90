// Every way of asking a segmenter gives the same segments: strings, bytes, any offset, any chunking.

import assert from "node:assert/strict";
import fc from "fast-check";
import { Segmenter } from "../src/intl/index.ts";
import {
  backspace,
  createSentences,
  graphemes,
  legacyGraphemes,
  lineBreaks,
  sentences,
  words,
} from "../src/segment/index.ts";
import { assertSegments } from "../test/support/four-ways.ts";
import { scan } from "../test/support/scan.ts";
import * as some from "./support/arbitraries.ts";
import { chunksOf } from "./support/chunks.ts";
import * as model from "./support/model.ts";
import { property } from "./support/property.ts";

const SEGMENTERS = {
  graphemes,
  legacyGraphemes,
  words,
  sentences,
  lineBreaks,
  abbreviated: createSentences({ abbreviations: ["Dr.", "a."] }),
};
const name = fc.constantFrom(...Object.keys(SEGMENTERS));

const bytePiece = fc.oneof(
  some.prosePiece.map((piece) => [...Buffer.from(piece)]),
  some.piece.map((piece) => [...Buffer.from(piece)].slice(0, -1)),
  fc.array(some.awkwardByte, { maxLength: 4 }),
);
const bytes = fc
  .array(bytePiece, { maxLength: 12, size: "max" })
  .map((pieces) => Uint8Array.from(pieces.flat()));
const decode = (input) =>
  typeof input === "string" ? input : new TextDecoder("utf-8", { ignoreBOM: true }).decode(input);

const sizes = fc.array(fc.nat(6), { maxLength: 30, size: "max" });

property("graphemes are the model's clusters", [some.text], (text) => {
  assertSegments(graphemes, text, model.clustersOf(text));
});

property(
  "every member agrees with split, whose segments join to the text",
  [name, some.prose],
  (kind, text) => {
    const segments = SEGMENTERS[kind].split(text);
    assert.equal(segments.join(""), text);
    assertSegments(SEGMENTERS[kind], text, segments);
  },
);

property(
  "ill-formed UTF-8 loses no byte, and has the boundaries of TextDecoder's output",
  [name, bytes],
  (kind, input) => {
    const segments = SEGMENTERS[kind].split(input);
    assert.deepEqual(
      segments.flatMap((segment) => [...segment]),
      [...input],
    );
    assert.deepEqual(segments.map(decode), SEGMENTERS[kind].split(decode(input)));
    assertSegments(SEGMENTERS[kind], input, segments);
  },
);

property(
  "any chunking gives the same segments",
  [name, fc.oneof(some.prose, bytes), sizes],
  (kind, input, lengths) => {
    assert.deepEqual(scan(SEGMENTERS[kind], chunksOf(input, lengths)), SEGMENTERS[kind].split(decode(input)));
  },
);

property(
  "any chunking gives the same verdict on pending text",
  [name, fc.oneof(some.prose, bytes), sizes, fc.nat(12)],
  (kind, input, lengths, most) => {
    const verdict = (chunks) => {
      try {
        return scan(SEGMENTERS[kind], chunks, { maxPendingCodeUnits: most });
      } catch (error) {
        return error.message;
      }
    };
    assert.deepEqual(verdict(chunksOf(input, lengths)), verdict([input]));
  },
);

// Between them these settle any open position both ways, if it can go both ways.
const ENDINGS = ["", "a", "A", "1", " ", "\n", "\u0301", "\u05d0", "山", "🇺", "\u{1bf2}", ".1"];

property("a scanner holds back only what some ending would change", [name, some.prose], (kind, text) => {
  fc.pre(!/[\ud800-\udbff]$/.test(text));
  const outcomes = ENDINGS.map((ending) => SEGMENTERS[kind].split(text + ending));
  const firstOpen = outcomes[0].findIndex((segment, at) => outcomes.some((other) => other[at] !== segment));
  assert.deepEqual(
    SEGMENTERS[kind].scanner().push(text),
    outcomes[0].slice(0, firstOpen < 0 ? undefined : firstOpen),
  );
});

property(
  "containing gives the segment that iteration does",
  [fc.constantFrom("grapheme", "word", "sentence"), some.prose],
  (granularity, text) => {
    const segments = new Segmenter(undefined, { granularity }).segment(text);
    const byOffset = [...segments].flatMap((data) => Array(data.segment.length).fill(data));
    assert.deepEqual(
      Array.from({ length: text.length }, (_, at) => segments.containing(at)),
      byOffset,
    );
  },
);

property("backspace deletes whole code points of the last cluster", [some.text], (text) => {
  fc.pre(text !== "");
  const offset = backspace(text, text.length);
  assert(offset < text.length && offset >= model.boundariesOf(text).at(-2));
  assert.deepEqual([...text.slice(0, offset), ...text.slice(offset)], [...text]);
});
