// Every way of asking a segmenter gives the same segments: strings, bytes, any offset, any chunking.

import assert from "node:assert/strict";
import fc from "fast-check";
import { Segmenter } from "../src/intl/index.ts";
import {
  backspace,
  createSentences,
  graphemes,
  keepTogether,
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

const BASES = {
  graphemes,
  legacyGraphemes,
  words,
  sentences,
  lineBreaks,
  abbreviated: createSentences({ abbreviations: ["Dr.", "a."] }),
};
/** What the prose often has. Some overlap, and some end inside a cluster. */
const KEPT = [
  "aa",
  "a ",
  " a",
  ". ",
  ". A",
  "a.",
  "  ",
  "word word",
  "🇺🇸🇺",
  "\r\na",
  "\ufffd\ufffd",
  "A\ud83d",
];
const SEGMENTERS = {
  ...BASES,
  ...Object.fromEntries(
    Object.entries(BASES).map(([kind, base]) => [`kept ${kind}`, keepTogether(base, KEPT)]),
  ),
  "kept twice": keepTogether(keepTogether(graphemes, ["a "]), KEPT),
};
const baseName = fc.constantFrom(...Object.keys(BASES));
const name = fc.oneof(baseName, fc.constantFrom(...Object.keys(SEGMENTERS).filter((kind) => !BASES[kind])));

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

function assertHoldsOnlyOpen(segmenter, text, endings) {
  const outcomes = endings.map((ending) => segmenter.split(text + ending));
  const firstOpen = outcomes[0].findIndex((segment, at) => outcomes.some((other) => other[at] !== segment));
  assert.deepEqual(
    segmenter.scanner().push(text),
    outcomes[0].slice(0, firstOpen < 0 ? undefined : firstOpen),
  );
}

property("a scanner holds back only what some ending would change", [baseName, some.prose], (kind, text) => {
  fc.pre(!/[\ud800-\udbff]$/.test(text));
  assertHoldsOnlyOpen(BASES[kind], text, ENDINGS);
});

/** A text, and parts of it that start and end at any code unit. */
const textAndParts = fc
  .tuple(
    some.textOf(fc.oneof(fc.constantFrom(..."aab "), some.prosePiece), 16),
    fc.array(fc.tuple(fc.nat(30), fc.nat(5)), { maxLength: 4 }),
  )
  .map(([text, ranges]) => [
    text,
    ranges.map(([at, size]) => text.slice(at % (text.length + 1)).slice(0, size)),
  ]);

property(
  "keepTogether takes back just the boundaries inside a text that starts and ends at one",
  [name, textAndParts, sizes],
  (kind, [text, texts], lengths) => {
    const offsets = [...SEGMENTERS[kind].boundaries(text)];
    const isInside = (offset) =>
      offsets.some((start) =>
        texts.some((kept) => {
          const end = start + kept.length;
          return start < offset && offset < end && offsets.includes(end) && text.startsWith(kept, start);
        }),
      );
    const expected = offsets
      .filter((offset) => !isInside(offset))
      .map((start, at, all) => text.slice(start, all[at + 1]))
      .slice(0, -1);
    const tailored = keepTogether(SEGMENTERS[kind], texts);
    assertSegments(tailored, text, expected);
    assert.deepEqual(scan(tailored, chunksOf(text, lengths)), expected);
  },
);

property(
  "a scanner of tailored letters holds back only what some ending would change",
  [some.textOf(fc.constantFrom(..."cchdzs\n"), 12)],
  (text) => {
    const letters = keepTogether(graphemes, ["ch", "dz", "dzs", "cc"]);
    assertHoldsOnlyOpen(letters, text, ["", "\u0301", ..."chzs"]);
  },
);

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
