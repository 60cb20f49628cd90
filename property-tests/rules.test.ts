// All that is derived from a rule agrees with it, and with a plain model.

import assert from "node:assert/strict";
import { Ajv } from "ajv";
import fc from "fast-check";
import { applyChange, countdown, toJsonSchema } from "../src/forms/index.ts";
import { fits, lengthRule, truncate } from "../src/index.ts";
import * as some from "./support/arbitraries.ts";
import * as model from "./support/model.ts";
import { property } from "./support/property.ts";

const measures = { thirds: (text) => text.length / 3 };
const budget = fc
  .tuple(some.budget, some.optional(fc.nat(12)))
  .map(([units, thirds]) => ({ ...units, thirds }));
const NAMES = [...model.UNITS, "thirds"];

const options = fc
  .record({
    min: fc.oneof(fc.constant(undefined), budget),
    max: some.optional(budget),
    maxClusterCodePoints: fc.constantFrom(1, 2, 4, 32, Infinity),
    optional: fc.boolean(),
    allowBlank: fc.boolean(),
    allowIllFormed: fc.boolean(),
    newline: fc.constantFrom(undefined, "crlf"),
    measures: fc.constant(measures),
  })
  .filter(({ min, max }) => NAMES.every((name) => !(min?.[name] > max?.[name])));
const text = fc.oneof(some.text, some.shortText, some.textWithSeams, some.ascii);

const submitted = (given, { newline }) => (newline ? given.replace(/\r\n|\r|\n/g, "\r\n") : given);
const sizeOf = (given, name, within) => measures[name]?.(given) ?? model.sizeOf(given, name, within);

function hasRoom(given, { max = {}, maxClusterCodePoints, allowIllFormed }) {
  return (
    NAMES.every((name) => !(sizeOf(given, name, max) > max[name])) &&
    model.clustersOf(given).every((cluster) => [...cluster].length <= maxClusterCodePoints) &&
    (allowIllFormed || given.isWellFormed())
  );
}

property("test, check, countdown and the limit agree", [options, text], (given, value) => {
  const rule = lengthRule(given);
  const { ok, issues, remaining } = rule.check(value);
  const room = hasRoom(submitted(value, given), given);
  assert.equal(rule.test(value), ok);
  assert.equal(fits(value, rule.limit), room);
  assert.equal(
    issues.every(({ code }) => code === "too_short"),
    room,
  );

  const state = countdown(rule, value);
  assert.equal(state.ok, ok);
  assert.equal(state.left >= 0, room);
  assert.equal(state.overflowAt, truncate(value, rule.limit, { balanceBidi: false }).length);
  const past = model.clustersOf(value.slice(state.overflowAt)).length;
  if (room) assert(state.left <= (remaining[state.unit] ?? Infinity));
  else if (state.left !== remaining[state.unit])
    assert.deepEqual([state.left, state.unit], [-past, "graphemes"]);
});

// Where less text can measure more, as when what a cut brings together joins, a walk and a search may stop at different places.
property(
  "a cut by a rule's limit fits, and at an end is the one that a search finds",
  [options, text, some.position, some.ellipsis],
  (given, value, position, ellipsis) => {
    const { limit } = lengthRule(given);
    assert(limit(truncate(value, limit, { position, ellipsis })));
    if (position === "middle") return;
    const cutBy = (accepts) => truncate(value, accepts, { position, balanceBidi: false });
    assert.equal(
      cutBy(limit),
      cutBy((candidate) => limit(candidate)),
    );
  },
);

// A random maximum is seldom close enough to the size to show a shortcut that is a little too bold.
property(
  "a maximum accepts a text of just its size, and refuses one that is larger by one",
  [text, some.unit, some.measureOptions],
  (value, unit, within) => {
    const size = model.sizeOf(value, unit, within);
    for (const most of size > 0 ? [size, size - 1] : [size]) {
      const max = { ...within, [unit]: most };
      const rule = lengthRule({ max, maxClusterCodePoints: Infinity, allowIllFormed: true });
      const verdicts = [rule.test(value), rule.check(value).ok, rule.limit(value)];
      assert.deepEqual(verdicts, Array(3).fill(most === size));
    }
  },
);

property(
  "the longest cluster is found wherever it is",
  [some.textOf(text, 8), fc.integer({ min: 1, max: 12 })],
  (value, most) => {
    const longest = Math.max(0, ...model.clustersOf(value).map((cluster) => [...cluster].length));
    const { issues } = lengthRule({ maxClusterCodePoints: most, allowIllFormed: true }).check(value);
    assert.equal(issues[0]?.actual, longest > most ? longest : undefined);
  },
);

const ajv = new Ajv();

// Few random rules accept a random text, so this one is made to accept it with nothing to spare.
property(
  "Ajv accepts all that the rule accepts",
  [text, some.unit, some.measureOptions, fc.constantFrom(undefined, "crlf")],
  (value, unit, within, newline) => {
    const sent = submitted(value, { newline });
    const exact = { ...within, [unit]: model.sizeOf(sent, unit, within) };
    const maxClusterCodePoints = Math.max(1, ...model.clustersOf(sent).map((cluster) => [...cluster].length));
    const rule = lengthRule({ min: exact, max: exact, maxClusterCodePoints, newline, allowIllFormed: true });
    assert(rule.test(value));
    const schema = toJsonSchema(rule);
    assert(ajv.validate(schema, value), JSON.stringify(schema));
    ajv.removeSchema(schema);
  },
);

const part = fc.oneof(some.shortText, some.textWithSeams, some.ascii).map((given) => given.toWellFormed());

function holdsInOrder(whole, wanted) {
  let found = 0;
  for (const unit of whole.split("")) if (unit === wanted[found]) found++;
  return found === wanted.length;
}

property(
  "a change that fits is whole, and none splits a pair",
  [part, part, part, part, some.limit],
  (left, old, added, right, limit) => {
    const next = left + added + right;
    const { value, caret } = applyChange(left + old + right, next, limit);
    if (model.fits(next, limit)) assert.equal(value, next);
    assert(value.isWellFormed() && value.slice(caret).isWellFormed());
    assert(next.startsWith(value.slice(0, caret)));
    // After the caret is only old text that the new value still holds.
    for (const holder of [left + old + right, next.slice(caret)])
      assert(holdsInOrder(holder, value.slice(caret)));
  },
);

property(
  "an insertion loses no old text, and breaks no limit",
  [part, part, part, some.limit],
  (left, added, right, limit) => {
    const previous = left + right;
    const { value, caret } = applyChange(previous, left + added + right, limit);
    assert.equal(value.slice(0, caret - (value.length - previous.length)) + value.slice(caret), previous);
    assert(value === previous || model.fits(value, limit));
  },
);

property("a deletion is never refused", [part, part, part, some.limit], (left, old, right, limit) => {
  assert.equal(applyChange(left + old + right, left + right, limit).value, left + right);
});
