// An edit loses nothing outside its range, breaks no limit, and keeps all that it can.

import assert from "node:assert/strict";
import fc from "fast-check";
import { applyChange, applyEdit, countdown } from "../src/forms/index.ts";
import { findEdit, narrow } from "../src/forms/insertion.ts";
import { lengthRule } from "../src/index.ts";
import * as some from "./support/arbitraries.ts";
import * as model from "./support/model.ts";
import { property } from "./support/property.ts";

/** The range is at any code units, so it also splits clusters and surrogate pairs. */
const edit = fc
  .tuple(some.textOf(some.piece, 6), fc.nat(), fc.nat(4), some.text)
  .map(([value, at, size, text]) => {
    const start = at % (value.length + 1);
    return { value, start, end: Math.min(start + size, value.length), text };
  });

const withText = ({ value, start, end }, text) => value.slice(0, start) + text + value.slice(end);

property("the result is the value around a start of the text", [edit, some.limit], (given, limit) => {
  const { value, caret } = applyEdit(given, limit);
  assert(caret >= given.start);
  assert.equal(value, withText(given, given.text.slice(0, caret - given.start)));
  assert(caret <= given.start + given.text.length);
});

property("what fits goes in whole, and nothing goes in that does not", [edit, some.limit], (given, limit) => {
  const { value, caret } = applyEdit(given, limit);
  const whole = withText(given, given.text);
  if (model.fits(whole, limit)) assert.equal(value, whole);
  assert(caret === given.start || model.fits(value, limit));
});

// A deletion alone can add to the count, by taking the joiner out of an emoji.
property(
  "a value that fitted still fits, if it does without the range",
  [edit, some.limit],
  (given, limit) => {
    fc.pre(model.fits(withText(given, ""), limit));
    assert(model.fits(applyEdit(given, limit).value, limit));
  },
);

property("the cut is between clusters, and one more would not fit", [edit, some.limit], (given, limit) => {
  const { caret } = applyEdit(given, limit);
  const boundaries = model.boundariesOf(given.value.slice(0, given.start) + given.text);
  assert(caret === given.start || boundaries.includes(caret));
  const next = boundaries.find((boundary) => boundary > caret);
  if (next !== undefined)
    assert(!model.fits(withText(given, given.text.slice(0, next - given.start)), limit));
});

property(
  "a mark or a skin tone joins the last character of a full value",
  [some.text, fc.constantFrom(["e", "\u0301"], ["👍", "🏽"], ["क", "\u093f"], ["❤", "\ufe0f"])],
  (head, [base, mark]) => {
    const value = head + base;
    const max = model.sizeOf(value, "graphemes");
    for (const limit of [max, lengthRule({ max, allowIllFormed: true, maxClusterCodePoints: Infinity })]) {
      const typed = { value, start: value.length, end: value.length, text: `${mark}x` };
      assert.equal(applyEdit(typed, limit).value, value + mark);
    }
  },
);

property(
  "a rule is enforced in all but its min",
  [edit, some.budget, fc.boolean()],
  (given, max, usesCrlf) => {
    const options = { max, maxClusterCodePoints: 4, newline: usesCrlf ? "crlf" : undefined };
    const allows = (text) =>
      model.fits(usesCrlf ? text.replace(/\r\n|\r|\n/g, "\r\n") : text, max) &&
      text.isWellFormed() &&
      model.clustersOf(text).every((cluster) => [...cluster].length <= 4);
    assert.deepEqual(applyEdit(given, lengthRule({ ...options, min: max })), applyEdit(given, allows));
  },
);

property("an edit is found again from its result, with or without the selection", [edit], (given) => {
  const { value, start, end, text } = given;
  const after = withText(given, text);
  assert.deepEqual(findEdit({ value, selection: { start, end } }, after, text), given);
  const guessed = findEdit({ value, selection: undefined }, after, text);
  assert.equal(guessed.text, text);
  assert.equal(withText(guessed, text), after);
});

property(
  "a word that is typed again with more in it narrows to an insertion",
  [some.shortText, some.shortText, some.shortText],
  (left, added, right) => {
    fc.pre([left, added, right].every((part) => part.isWellFormed()));
    const value = `<${left}${right}>`;
    const narrowed = narrow({ value, start: 1, end: value.length - 1, text: left + added + right });
    assert.equal(narrowed.start, narrowed.end);
    assert(narrowed.text.isWellFormed());
    assert.equal(withText(narrowed, narrowed.text), `<${left}${added}${right}>`);
  },
);

const ruleOf = (max) => lengthRule({ max, maxClusterCodePoints: 6 });

property("deleting from the end never makes the overflow larger", [some.text, some.budget], (text, max) => {
  const rule = ruleOf(max);
  const overflows = model
    .boundariesOf(text)
    .map((end) => Math.max(0, -countdown(rule, text.slice(0, end)).left));
  assert.deepEqual(
    overflows,
    overflows.toSorted((a, b) => a - b),
  );
});

const inJson = (text) => Buffer.byteLength(JSON.stringify({ text }));
const inBase64 = (text) => Buffer.from(text).toString("base64").length;

// Each maximum is a little over the text's size, so that any of them may be the first to run out.
property(
  "while n are left, n more plain letters pass, and no more do",
  [
    some.text.map((text) => text.toWellFormed()),
    fc.array(fc.tuple(some.unit, fc.nat(30)), { minLength: 1, maxLength: 4 }),
    some.measureOptions,
    fc.constantFrom(undefined, undefined, inJson, inBase64),
    fc.constantFrom(undefined, "crlf"),
  ],
  (text, rooms, options, encoding, newline) => {
    const within = { ...options, encoding: encoding ?? options.encoding };
    const sent = newline ? text.replace(/\r\n|\r|\n/g, "\r\n") : text;
    const sizeOf = (given, unit) =>
      unit === "bytes" && encoding ? encoding(given) : model.sizeOf(given, unit, within);
    const amounts = Object.fromEntries(rooms.map(([unit, room]) => [unit, sizeOf(sent, unit) + room]));
    const rule = lengthRule({ max: { ...amounts, ...within }, newline, maxClusterCodePoints: Infinity });
    const passesWith = (count) =>
      Object.entries(amounts).every(([unit, most]) => sizeOf(sent + "a".repeat(count), unit) <= most);

    const { left, unit } = countdown(rule, text);
    assert(left >= 0);
    // A count of bytes is not one of letters, which may take several each.
    fc.pre(unit !== "bytes" || sizeOf("aa", unit) === 2);
    assert(passesWith(left));
    // A letter that joins the last character, as after U+0600, is free.
    if (model.boundariesOf(`${sent}a`).includes(sent.length)) assert(!passesWith(left + 1));
  },
);

const standingApart = fc.constantFrom("a", "b", " ", "(", "e\u0301", "👍🏽", "👍", "山", "कि");

property(
  "a change that inserts in several places loses no old text, and fills the room",
  [fc.array(fc.tuple(standingApart, some.textOf(standingApart, 1)), { minLength: 1 }), fc.nat(3)],
  (parts, room) => {
    const old = parts.map(([cluster]) => cluster);
    const next = `[${parts.flat().join("")}]`;
    fc.pre(next.length <= 3 * old.join("").length);
    const kept = model.clustersOf(applyChange(old.join(""), next, old.length + room).value);
    assert.equal(kept.length, Math.min(old.length + room, model.clustersOf(next).length));
    const found = kept.reduce((count, cluster) => count + Number(cluster.startsWith(old[count])), 0);
    assert.equal(found, old.length);
  },
);

property(
  "nor does one that inserts many times as much as there was",
  [
    fc.array(fc.tuple(fc.constantFrom(..."the ca"), fc.stringMatching(/^[the ca*]{0,8}$/)), { maxLength: 7 }),
    fc.nat(5),
  ],
  (parts, room) => {
    const old = `the ${parts.map(([letter]) => letter).join("")}`;
    const { value } = applyChange(
      old,
      `the ${parts.map(([letter, added]) => added + letter).join("")}*`,
      old.length + room,
    );
    assert.match(value, new RegExp([...old].join(".*")));
    assert(value.length <= old.length + room);
  },
);

property(
  "a change keeps any old text that it wraps",
  [some.text, some.text, some.text],
  (left, old, right) => {
    const limit = { codeUnits: old.length };
    fc.pre([left, old, right].every((part) => part.isWellFormed()));
    assert.equal(applyChange(old, left + old + right, limit).value, old);
  },
);
