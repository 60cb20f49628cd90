// Each probe is run on our class and on the host's, and must see the same.

import test from "ava";
import { Segmenter } from "../../src/intl/index.ts";

function outcome(probe, Class) {
  try {
    return probe(Class);
  } catch (error) {
    return error.constructor.name;
  }
}

const shapeOf = (object) =>
  Reflect.ownKeys(object)
    .map((key) => {
      const { value, ...attributes } = Object.getOwnPropertyDescriptor(object, key);
      const content =
        typeof value === "function"
          ? [value.name, value.length, "prototype" in value]
          : typeof value === "object" || value;
      return JSON.stringify([String(key), attributes, content]);
    })
    .sort();

const segmentsOf = (Class, granularity) =>
  new Class("en", { granularity }).segment("Hi 👍🏽, it's 3.5. Go\ud83d");
const iteratorOf = (Class) => segmentsOf(Class)[Symbol.iterator]();
const { getPrototypeOf } = Object;

const ODD_OFFSETS = [undefined, null, Number.NaN, -0, -0.5, -1, 1.9, "4", true, Infinity, 1n, Symbol("x")];
const ODD_OPTIONS = [
  null,
  1,
  "word",
  () => {},
  { granularity: "line" },
  { granularity: null },
  { granularity: ["word"] },
  { localeMatcher: "" },
  { granularity: Symbol("x") },
];
const LOCALES = [
  undefined,
  [],
  "de-AT",
  "EN-us",
  ["zxx", "sr-latn", "fr"],
  "ja-u-ca-japanese",
  { length: 1, 0: "th" },
  7,
  null,
  "",
  "en_US",
  "de-1996-1996",
  "en-a-bb-a-cc",
  [7],
  [null],
];

function optionReads(Class) {
  const reads = [];
  new Class("en", new Proxy({}, { get: (_, key) => void reads.push(key) }));
  return reads;
}

const PROBES = [
  (S) => shapeOf(S),
  (S) => shapeOf(S.prototype),
  (S) => shapeOf(new S()),
  (S) => shapeOf(segmentsOf(S)),
  (S) => shapeOf(getPrototypeOf(segmentsOf(S))),
  (S) => shapeOf(getPrototypeOf(iteratorOf(S))),
  (S) => getPrototypeOf(getPrototypeOf(iteratorOf(S))) === getPrototypeOf(getPrototypeOf([].keys())),
  (S) => S(),
  (S) => new (class extends S {})().resolvedOptions(),
  (S) => S.prototype.segment.call({}, { toString: () => new Array(-1) }),
  (S) => S.prototype.resolvedOptions(),
  (S) => segmentsOf(S).containing.call(iteratorOf(S), 0),
  (S) => segmentsOf(S)[Symbol.iterator].call({}),
  (S) => iteratorOf(S).next.call(segmentsOf(S)),
  (S) =>
    [undefined, null, 12, ["a"], "", Symbol("x")].map((input) => outcome(() => [...new S().segment(input)])),
  (S) =>
    ["grapheme", "word", "sentence"].map((granularity) =>
      [...segmentsOf(S, granularity)].map(Object.entries),
    ),
  (S) =>
    ["grapheme", "word", "sentence"].map((kind) =>
      Array.from({ length: 24 }, (_, at) => segmentsOf(S, kind).containing(at)),
    ),
  (S) => ODD_OFFSETS.map((offset) => outcome(() => segmentsOf(S).containing(offset))),
  (S) => ODD_OPTIONS.map((options) => outcome(() => new S("en", options).resolvedOptions())),
  (S) => ODD_OPTIONS.map((options) => outcome(() => S.supportedLocalesOf("en", options))),
  (S) =>
    [...LOCALES, new Intl.Locale("he"), "iw"].map((locales) =>
      outcome(() => Object.entries(new S(locales).resolvedOptions())),
    ),
  (S) => LOCALES.map((locales) => outcome(() => S.supportedLocalesOf(locales))),
  optionReads,
];

for (const probe of PROBES) {
  test.serial(String(probe).slice(0, 110), (t) =>
    t.deepEqual(outcome(probe, Segmenter), outcome(probe, Intl.Segmenter)),
  );
}

test.serial("locales are handled alike where the host has no Intl", (t) => {
  const host = Intl;
  const probe = (S) => LOCALES.slice(2).map((locales) => outcome(() => S.supportedLocalesOf(locales)));
  const expected = probe(host.Segmenter);
  t.teardown(() => {
    globalThis.Intl = host;
  });
  globalThis.Intl = undefined;
  t.deepEqual(probe(Segmenter), expected);
  t.is(new Segmenter().resolvedOptions().locale, "en");
});
