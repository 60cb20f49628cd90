import test from "ava";
import { chunk, gs, lengthRule, truncate, wrap } from "../../src/index.ts";
import { countWords } from "../../src/segment/index.ts";

const codes = (rule, value) => rule.check(value).issues.map(({ code }) => code);

test("used has every unit named, and remaining those of max", (t) => {
  const result = lengthRule({ min: { width: 1 }, max: { graphemes: 1, bytes: 20 } }).check("🇳🇿é");
  t.like(result, { ok: false, issues: [{ code: "too_long", unit: "graphemes", limit: 1, actual: 2 }] });
  t.deepEqual(result.used, { graphemes: 2, bytes: 10, width: 3 });
  t.deepEqual(result.remaining, { graphemes: -1, bytes: 10 });
});

test("a flood of marks and a lone surrogate are refused, unless allowed", (t) => {
  const flood = `z${"\u0301".repeat(32)}`;
  t.deepEqual(codes(lengthRule({ max: 5 }), `${flood}\ud83d`), ["cluster_too_long", "ill_formed"]);
  t.true(lengthRule({ max: 5 }).test(flood.slice(0, 32)));
  t.true(lengthRule({ max: 5, maxClusterCodePoints: Infinity, allowIllFormed: true }).test(`${flood}\ud83d`));
});

test("any value is reported, and none throws", (t) => {
  const rule = lengthRule({ min: 1, max: 5 });
  for (const value of [undefined, null, 7, 7n, Symbol("x"), ["a"], Object.create(null), () => "a"]) {
    t.false(rule.test(value));
    t.deepEqual(codes(rule, value), ["not_text"]);
  }
  t.deepEqual(rule["~standard"].validate(gs("ok")), { value: "ok" });
  t.like(rule["~standard"].validate(""), { issues: [{ code: "too_short" }] });
});

test("newline: crlf measures each break as a form submits it", (t) => {
  const rule = lengthRule({ max: { bytes: 9 }, newline: "crlf" });
  t.deepEqual(rule.check("a\nb\r\nc\r").used, { bytes: 9 });
  t.false(rule.test("\n\n\n\n\n"));
});

test("a message function is given the issue", (t) => {
  const rule = lengthRule({ max: 1, message: ({ actual, limit }) => `${actual - limit} de trop` });
  t.is(rule.check("abc").issues[0].message, "2 de trop");
});

test("a rule takes no function, which could not say how much remains", (t) => {
  t.throws(() => lengthRule({ max: () => true }), {
    instanceOf: TypeError,
    message: /^max must be a number or a budget/,
  });
});

test("test and check agree on a fractional size", (t) => {
  const encoding = (text) => (text.length * 7) / 8;
  const rule = lengthRule({ min: { bytes: 7, encoding }, max: { bytes: 7, encoding } });
  t.deepEqual(["abcdefg", "abcdefgh", "abcdefghi"].map(rule.test), [false, true, false]);
  t.deepEqual(codes(rule, "abcdefg"), ["too_short"]);
});

const measures = { words: countWords };

test("a measure is counted, reported and named like a unit", (t) => {
  const rule = lengthRule({ min: { words: 1 }, max: { words: 2, bytes: 40 }, measures });
  t.deepEqual(rule.check("one two three"), {
    ok: false,
    used: { words: 3, bytes: 13 },
    remaining: { words: -1, bytes: 27 },
    issues: [
      { code: "too_long", unit: "words", limit: 2, actual: 3, message: "Must be at most 2 words (now 3)" },
    ],
  });
  t.is(rule.check("?").issues[0].message, "Must be at least 1 word (now 0)");
  t.deepEqual(["?", "one two", "one two three"].map(rule.test), [false, true, false]);
});

test("one of a measure is in the singular, if its name has one", (t) => {
  const nouns = {
    lines: "line",
    matches: "match",
    caches: "cache",
    addresses: "address",
    boxes: "box",
    hashes: "hash",
    entries: "entry",
    sms: "sms",
    status: "status",
    address: "address",
    weight: "weight",
  };
  for (const [name, noun] of Object.entries(nouns)) {
    const rule = lengthRule({ max: { [name]: 1 }, measures: { [name]: () => 2 } });
    t.is(rule.check("").issues[0].message, `Must be at most 1 ${noun} (now 2)`);
  }
});

test("test calls no measure on a text that the units refuse", (t) => {
  const seen = [];
  const rule = lengthRule({
    min: { calls: 1, codeUnits: 2 },
    max: { calls: 9, graphemes: 3, bytes: 8, width: 4 },
    maxClusterCodePoints: 2,
    allowBlank: false,
    measures: { calls: (text) => seen.push(text) },
  });
  for (const text of ["a", "abcd", "€€€", "山山a", "e\u0301\u0301", "a\ud83d", "  "])
    t.false(rule.test(text));
  t.deepEqual(seen, []);
  t.true(rule.test("ab"));
});

test("a measure sees line breaks as submitted, and no lone surrogate that is refused", (t) => {
  const escapes = (text) => encodeURIComponent(text).length;
  const rule = lengthRule({ max: { escapes: 20 }, measures: { escapes }, newline: "crlf" });
  t.deepEqual(rule.check("\n").used, { escapes: 6 });
  t.deepEqual(codes(rule, "\ud83d"), ["ill_formed"]);
  const json = (text) => JSON.stringify(text).length;
  t.is(
    lengthRule({ max: { json: 9 }, measures: { json }, allowIllFormed: true }).check("\ud83d").used.json,
    8,
  );
});

test("mistakes with measures are named", (t) => {
  for (const name of ["bytes", "encoding", "tabSize", "max"]) {
    const message = `a key of measures must be no unit or option; got "${name}"`;
    t.throws(() => lengthRule({ measures: { [name]: countWords } }), { instanceOf: TypeError, message });
  }
  for (const [options, instanceOf, message] of [
    [{ measures: countWords }, TypeError, /^measures must be an object/],
    [{ measures: { words: 5 } }, TypeError, /^measures\.words must be a function; got 5$/],
    [{ max: { word: 5 }, measures }, TypeError, /^a key of max must be one of .*words, .*; got "word"$/],
    [{ max: {}, measures }, TypeError, /^max must be a budget with one of .*words/],
    [{ max: { words: -1 }, measures }, RangeError, /^max\.words .* -1$/],
    [
      { min: { words: 3 }, max: { words: 2 }, measures },
      RangeError,
      /^min\.words must be at most max\.words/,
    ],
    [{ allowBlank: "no" }, TypeError, /^allowBlank /],
  ]) {
    t.throws(() => lengthRule(options), { instanceOf, message });
  }
  for (const size of [Number.NaN, -1, "3", undefined, Promise.resolve(1)]) {
    const rule = lengthRule({ max: { words: 5 }, measures: { words: () => size } });
    t.throws(() => rule.test("a"), {
      instanceOf: TypeError,
      message: /^the result of measures\.words must be/,
    });
  }
});

test("a budget's inherited keys count", (t) => {
  class Column {
    get bytes() {
      return 3;
    }
  }
  t.deepEqual(lengthRule({ max: new Column() }).check("a").remaining, { bytes: 2 });
  const max = Object.create({ words: 1, bytes: 6, encoding: "utf-16" });
  t.deepEqual(lengthRule({ max, measures }).check("a b").remaining, { words: -1, bytes: 0 });
});

test("allowBlank: false finds a blank text too short, but it still takes room", (t) => {
  const blank = " \u200b\u3164";
  t.deepEqual(codes(lengthRule({ min: 1 }), blank), []);
  for (const [min, unit, limit] of [
    [undefined, "graphemes", 1],
    [0, "graphemes", 1],
    [1, "graphemes", 1],
    [{ bytes: 2 }, "bytes", 2],
  ]) {
    const rule = lengthRule({ min, max: 5, allowBlank: false });
    const { issues, remaining } = rule.check(blank);
    t.deepEqual(
      issues.map(({ message, ...rest }) => rest),
      [{ code: "too_short", unit, limit, actual: 0 }],
    );
    t.deepEqual(remaining, { graphemes: 2 });
    t.deepEqual(["", blank, " a"].map(rule.test), [false, false, true]);
    t.true(rule.limit(blank));
  }
});

test("a rule's limit cuts by all but min, and never by columns", (t) => {
  t.is(truncate("abcdefghijkl", lengthRule({ min: 8, max: 10 }).limit), "abcdefghij");
  t.is(truncate("ab\ud83dc", lengthRule({}).limit), "ab");
  t.deepEqual(chunk("a b c", lengthRule({ max: { words: 2 }, measures }).limit), ["a b ", "c"]);
  t.deepEqual(wrap("山川山川", lengthRule({ max: 2 }).limit), wrap("山川山川", { graphemes: 2 }));
});

test("test reads no more of a huge text than of a long one", (t) => {
  const methods = ["charCodeAt", "codePointAt", "isWellFormed", "includes", "replace"];
  const originals = Object.fromEntries(methods.map((name) => [name, String.prototype[name]]));
  const reads = (run, text) => {
    let count = 0;
    for (const [name, original] of Object.entries(originals)) {
      String.prototype[name] = function (...rest) {
        count += name.endsWith("At") ? 1 : this.length;
        return original.apply(this, rest);
      };
    }
    try {
      run(text);
    } finally {
      Object.assign(String.prototype, originals);
    }
    return count;
  };
  const grows = (run, unit) => reads(run, unit.repeat(20_000)) > reads(run, unit.repeat(2000));
  for (const unit of ["graphemes", "codePoints", "codeUnits", "bytes", "width"]) {
    for (const maxClusterCodePoints of [32, Infinity]) {
      const rule = lengthRule({ min: 1, max: { [unit]: 20 }, maxClusterCodePoints, newline: "crlf" });
      for (const text of ["a\n", "के👋🏽"]) {
        t.false(grows(rule.test, text), unit);
        t.true(grows(rule.check, text), "the spy sees what does read it all");
      }
    }
  }
  t.false(grows(lengthRule({ max: 20 }).test, "\u0301"));
});

test("a blank text is told so, unless it is empty and there is a minimum to name", (t) => {
  const messages = (options, text) =>
    lengthRule({ allowBlank: false, ...options })
      .check(text)
      .issues.map(({ message }) => message);
  t.deepEqual(messages({ min: 1 }, "   "), ["Must not be blank"]);
  t.deepEqual(messages({ max: 2 }, "\u200b  "), [
    "Must be at most 2 characters (now 3)",
    "Must not be blank",
  ]);
  t.deepEqual(messages({ min: 1 }, ""), ["Must be at least 1 character (now 0)"]);
  t.deepEqual(messages({ max: 2 }, ""), ["Must not be blank"]);
  t.deepEqual(messages({ min: 3 }, " a"), ["Must be at least 3 characters (now 2)"]);
});

test("optional lets the empty text pass, and nothing else that min or allowBlank refuses", (t) => {
  const phone = lengthRule({ min: 10, max: 15, optional: true });
  t.deepEqual(["", "123", "0215550142"].map(phone.test), [true, false, true]);
  t.deepEqual(phone.check(gs("")), {
    ok: true,
    used: { graphemes: 0 },
    remaining: { graphemes: 15 },
    issues: [],
  });
  t.deepEqual(phone["~standard"].validate(""), { value: "" });

  const note = lengthRule({ allowBlank: false, optional: true });
  t.deepEqual(
    ["", " ", null].map((value) => codes(note, value)),
    [[], ["too_short"], ["not_text"]],
  );
  t.throws(() => lengthRule({ optional: "yes" }), { message: 'optional must be true or false; got "yes"' });
});
