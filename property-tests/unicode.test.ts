import assert from "node:assert/strict";
import { isUtf8 } from "node:buffer";
import fc from "fast-check";
import { displayWidth, gs, splitGraphemes, truncate } from "../src/index.ts";
import { graphemes } from "../src/segment/index.ts";
import {
  closest,
  decodeAt,
  decodeBefore,
  distance,
  findInvalid,
  inspect,
  isEmoji,
  truncateUtf8,
} from "../src/unicode/index.ts";
import {
  awkwardByte,
  matchOptions,
  optional,
  shortText,
  text,
  textOf,
  widthOptions,
} from "./support/arbitraries.ts";
import { property } from "./support/property.ts";

/** The whole table, as in a textbook. */
function plainDistance(a, b) {
  const columns = splitGraphemes(b);
  let row = [0, ...columns.map((_, index) => index + 1)];
  for (const cluster of splitGraphemes(a)) {
    const next = [row[0] + 1];
    for (const [index, other] of columns.entries())
      next.push(Math.min(next[index] + 1, row[index + 1] + 1, row[index] + Number(cluster !== other)));
    row = next;
  }
  return row.at(-1);
}

// Few letters, so that two texts have much in common.
const word = fc.oneof(textOf(fc.constantFrom("a", "b", "👍🏽"), 12), text);
const max = optional(fc.nat(8));

property("distance is Levenshtein's, up to max", [word, word, max], (a, b, max) => {
  const expected = plainDistance(a, b);
  assert.equal(distance(a, b, { max }), expected > max ? Infinity : expected);
});

const letter = fc.constantFrom("a", "b", "c", "👍🏽", "e\u0301", "山");
const letters = fc.array(letter, { maxLength: 110, size: "max" });
const edits = fc.array(fc.tuple(fc.nat(110), fc.nat(1), fc.array(letter, { maxLength: 1 })), {
  maxLength: 9,
});

property(
  "distance is Levenshtein's for long texts, alike or not",
  [letters, letters, edits, optional(fc.nat(80))],
  (list, unrelated, changes, max) => {
    const edited = changes.reduce((items, [at, lost, added]) => items.toSpliced(at, lost, ...added), list);
    for (const other of [unrelated, edited]) {
      const expected = plainDistance(list.join(""), other.join(""));
      assert.equal(distance(list.join(""), other.join(""), { max }), expected > max ? Infinity : expected);
    }
  },
);

property("distance is 0 just where equals holds", [shortText, shortText, matchOptions], (a, b, options) => {
  for (const other of [b, a.toUpperCase(), a.normalize("NFD")])
    assert.equal(distance(a, other, options) === 0, gs(a).equals(other, options));
});

property(
  "closest is the first of the nearest",
  [word, fc.array(word, { maxLength: 5 }), max],
  (a, list, max) => {
    const distances = list.map((candidate) => plainDistance(a, candidate));
    const least = Math.min(...distances);
    assert.equal(closest(a, list, { max }), least > max ? undefined : list[distances.indexOf(least)]);
  },
);

property("what inspect says adds up to the text", [text, widthOptions], (source, options) => {
  const found = inspect(source, options);
  const total = (key) => found.reduce((sum, details) => sum + details[key], 0);
  assert.deepEqual(
    found.map(({ codePoints }) => String.fromCodePoint(...codePoints)),
    splitGraphemes(source),
  );
  assert.ok(found.every((details) => source.startsWith(details.text, details.offset)));
  assert.equal(total("bytes"), Buffer.byteLength(source));
  assert.equal(total("width"), displayWidth(source, options));
});

const emojiParts = textOf(fc.constantFrom(..."👩❤©1🇳🏴\u200d\ufe0f\u20e3\u{1f3fd}\u{e0067}\u{e007f}"), 4);

property("an emoji is one cluster", [emojiParts], (source) => {
  assert.ok(!isEmoji(source) || splitGraphemes(source).length === 1);
});

const bytes = fc
  .array(
    fc.oneof(
      awkwardByte.map((byte) => Buffer.of(byte)),
      shortText.map((piece) => Buffer.from(piece)),
    ),
  )
  .map((parts) => Buffer.concat(parts));

property("UTF-8 decodes as the host has it, in both directions", [bytes], (input) => {
  const forward = [];
  for (let offset = 0; offset < input.length; offset += forward.at(-1).size)
    forward.push(decodeAt(input, offset));
  const backward = [];
  for (let offset = input.length; offset > 0; offset -= backward[0].size)
    backward.unshift(decodeBefore(input, offset));
  assert.equal(String.fromCodePoint(...forward.map(({ codePoint }) => codePoint)), input.toString());
  assert.deepEqual(backward, forward);
  assert.equal(
    forward.every(({ isValid }) => isValid),
    isUtf8(input),
  );
});

property("findInvalid is where the longest valid start ends", [bytes], (input) => {
  let end = input.length;
  while (!isUtf8(input.subarray(0, end))) end--;
  assert.equal(findInvalid(input), end === input.length ? -1 : end);
});

property("truncateUtf8 keeps the most whole clusters", [bytes, fc.nat(30)], (input, most) => {
  const kept = truncateUtf8(input, most);
  assert.deepEqual(
    kept,
    input.subarray(
      0,
      graphemes.boundaries(input).findLast((offset) => offset <= most),
    ),
  );
  if (isUtf8(input))
    assert.equal(kept.toString(), truncate(input.toString(), { bytes: most }, { balanceBidi: false }));
});
