import test from "ava";
import * as v from "valibot";
import { z } from "zod";
import * as mini from "zod/mini";
import { z as z3 } from "zod-3";
import { valibotAction, zodCheck } from "../../src/forms/index.ts";
import { lengthRule } from "../../src/index.ts";

const name = lengthRule({ min: 1, max: { graphemes: 2, bytes: 20 } });
const good = { people: [{ name: "👨‍👩‍👧!" }] };
const bad = { people: [{ name: "ok" }, { name: "👨‍👩‍👧abc" }, { name: "" }, { name: "\ud83d" }] };
const problems = [
  ["people.1.name", "Must be at most 2 characters (now 4)"],
  ["people.1.name", "Must be at most 20 bytes (now 21)"],
  ["people.2.name", "Must be at least 1 character (now 0)"],
  ["people.3.name", "Must not hold half a surrogate pair"],
];

for (const [title, zod] of Object.entries({ zod: z, "Zod Mini": mini })) {
  const schema = zod.object({ people: zod.array(zod.object({ name: zod.string().check(zodCheck(name)) })) });

  test(`${title} gives every issue, with its path`, async (t) => {
    t.deepEqual(schema.parse(good), good);
    for (const { error } of [schema.safeParse(bad), await schema.safeParseAsync(bad)]) {
      t.deepEqual(
        error.issues.map(({ path, message }) => [path.join("."), message]),
        problems,
      );
    }
  });
}

test("zod keeps the figures, runs later checks, and reports a wrong type itself", (t) => {
  const schema = z.string().trim().check(zodCheck(name)).regex(/^\d+$/);
  t.is(schema.parse("  12  "), "12");
  const [own, later] = schema.safeParse("abc").error.issues;
  t.like(own, { code: "custom", params: { code: "too_long", unit: "graphemes", limit: 2, actual: 3 } });
  t.is(later.code, "invalid_format");
  t.deepEqual(
    schema.safeParse(7).error.issues.map(({ code }) => code),
    ["invalid_type"],
  );
  t.is(z.toJSONSchema(schema).type, "string");
});

const text = v.pipe(v.string(), valibotAction(name));
const people = v.object({ people: v.array(v.object({ name: text })) });

test("valibot gives every issue, with its path", async (t) => {
  t.deepEqual(v.parse(people, good), good);
  for (const { issues } of [v.safeParse(people, bad), await people["~standard"].validate(bad)]) {
    t.deepEqual(
      issues.map((issue) => [v.getDotPath(issue), issue.message]),
      problems,
    );
  }
});

test("valibot keeps the figures, runs later actions, and reports a wrong type itself", (t) => {
  const schema = v.pipe(text, v.digits());
  const [own, later] = v.safeParse(schema, "abc", { lang: "mi" }).issues;
  t.like(own, { code: "too_long", input: "abc", expected: "<=2", received: "3", requirement: 2, lang: "mi" });
  t.is(later.type, "digits");
  t.like(v.safeParse(text, "").issues[0], { expected: ">=1", received: "0" });
  t.like(v.safeParse(text, "\ud83d").issues[0], { code: "ill_formed", expected: null });
  t.deepEqual(
    v.safeParse(schema, 7).issues.map(({ type }) => type),
    ["string"],
  );
});

test("valibot can stop at the first issue", (t) => {
  t.is(v.safeParse(people, bad, { abortEarly: true }).issues.length, 1);
  t.is(v.safeParse(people, bad, { abortPipeEarly: true }).issues.length, 3);
});

test("a rule's own message is used", (t) => {
  const rule = lengthRule({ max: 1, message: ({ actual, limit }) => `${actual - limit} de trop` });
  t.is(z.string().check(zodCheck(rule)).safeParse("abc").error.issues[0].message, "2 de trop");
  t.is(v.safeParse(v.pipe(v.string(), valibotAction(rule)), "abc").issues[0].message, "2 de trop");
});

test("what is not a rule is refused when the schema is made", (t) => {
  for (const adapt of [zodCheck, valibotAction]) {
    for (const given of [undefined, 5, { max: 5 }, z.string()]) {
      t.throws(() => adapt(given), {
        instanceOf: TypeError,
        message: /^rule must be what lengthRule\(\) gives/,
      });
    }
  }
});

const messagesOf = ({ issues }) => issues.map(({ message }) => message);

test('with messages: "zod", an issue in graphemes is the one that zod would raise', (t) => {
  const rule = lengthRule({ min: 2, max: 3 });
  const ours = z.string().check(zodCheck(rule, { messages: "zod" }));
  for (const error of [undefined, z.locales.fr().localeError, ({ code }) => code]) {
    for (const [given, plain] of [
      ["👨‍👩‍👧", "a"],
      ["🇳🇿🇳🇿🇳🇿🇳🇿", "abcd"],
    ]) {
      const expected = z.string().min(2).max(3).safeParse(plain, { error }).error.issues;
      t.deepEqual(ours.safeParse(given, { error }).error.issues, expected);
    }
  }
});

test("zod is not left to call bytes or code points characters", (t) => {
  const schema = mini.string().check(zodCheck(name, { messages: "zod" }));
  t.deepEqual(
    schema
      .safeParse(`e${"\u0301".repeat(40)}ab`)
      .error.issues.map(({ code, params }) => params?.code ?? code),
    ["too_big", "too_long", "cluster_too_long"],
  );
});

test("zodCheck checks its options", (t) => {
  t.throws(() => zodCheck(name, { messages: "yup" }), {
    instanceOf: RangeError,
    message: /^messages .* "yup"$/,
  });
  t.throws(() => zodCheck(name, { message: "zod" }), {
    instanceOf: TypeError,
    message: 'a key of options must be one of messages; got "message"',
  });
});

test("zod 3 is told what to do instead, and that works", (t) => {
  for (const method of ["refine", "superRefine"]) {
    const schema = z3.string()[method](zodCheck(name));
    t.throws(() => schema.parse("ok"), { instanceOf: TypeError, message: /zod 4.*zod 3.*superRefine/ });
  }
  const schema = z3.string().superRefine((value, context) => {
    for (const { message } of name.check(value).issues) context.addIssue({ code: "custom", message });
  });
  t.deepEqual(messagesOf(schema.safeParse("abc").error), ["Must be at most 2 characters (now 3)"]);
});

test("valibot's message is used, unless the rule has its own", (t) => {
  const message = ({ expected, received }) => `${received}, nicht ${expected}`;
  t.deepEqual(messagesOf(v.safeParse(text, "abc", { message })), ["3, nicht <=2"]);
  t.deepEqual(messagesOf(v.safeParse(v.message(text, "Zu lang"), "abc")), ["Zu lang"]);
  t.deepEqual(messagesOf(v.safeParse(v.config(text, { message }), "")), ["0, nicht >=1"]);

  const worded = lengthRule({ max: 2, message: "Trop long" });
  t.deepEqual(messagesOf(v.safeParse(v.pipe(v.string(), valibotAction(worded)), "abc", { message })), [
    "Trop long",
  ]);
});
