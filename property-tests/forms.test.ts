// An edit loses nothing outside its range, breaks no limit, and keeps all that it can.

import assert from "node:assert/strict";
import fc from "fast-check";
import { applyEdit } from "../src/forms/index.ts";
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
