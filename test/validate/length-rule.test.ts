import test from "ava";
import { gs, lengthRule } from "../../src/index.ts";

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
