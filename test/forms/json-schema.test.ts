import { Ajv } from "ajv";
import test from "ava";
import { toJsonSchema } from "../../src/forms/index.ts";
import { lengthRule } from "../../src/index.ts";

const length = (text) => text.length;
const both = (budget, rest) => ({ min: budget, max: budget, ...rest });

for (const [title, options, bounds] of [
  [
    "the tightest unit wins",
    { min: 2, max: { graphemes: 20, codePoints: 80 } },
    { minLength: 2, maxLength: 80 },
  ],
  ["a grapheme is many code points", { max: 3, maxClusterCodePoints: 10 }, { maxLength: 30 }],
  ["or any number", { min: 0, max: 3, maxClusterCodePoints: Infinity }, {}],
  ["but no graphemes are none", { max: 0, maxClusterCodePoints: Infinity }, { maxLength: 0 }],
  ["code units", both({ codeUnits: 9 }), { minLength: 5, maxLength: 9 }],
  ["UTF-8", both({ bytes: 9 }), { minLength: 3, maxLength: 9 }],
  ["UTF-16", both({ bytes: 10, encoding: "utf-16" }), { minLength: 3, maxLength: 5 }],
  ["UTF-32", both({ bytes: 12, encoding: "utf-32" }), { minLength: 3, maxLength: 3 }],
  ["columns", both({ width: 9 }), { minLength: 5 }],
  ["a tab", both({ width: 9, tabSize: 8 }), { minLength: 2 }],
  [
    "a line break may count twice",
    both({ codePoints: 4 }, { newline: "crlf" }),
    { minLength: 2, maxLength: 4 },
  ],
  [
    "functions give no bound",
    both({ bytes: 4, encoding: length, units: 4 }, { measures: { units: length } }),
    {},
  ],
  ["an empty text is blank", { allowBlank: false }, { minLength: 1 }],
  ["an optional text may be empty", { min: 1, allowBlank: false, optional: true }, {}],
  ["JSON has no Infinity", both(Infinity), {}],
]) {
  test(title, (t) => t.deepEqual(toJsonSchema(lengthRule(options)), { type: "string", ...bounds }));
}

test("Ajv takes an optional rule's schema as the rule does", (t) => {
  const rule = lengthRule({ min: 3, max: { codePoints: 4 }, optional: true });
  const validate = new Ajv({ strict: true }).compile(toJsonSchema(rule));
  const texts = ["", "a", "ab", "abc", "abcd", "abcde"];
  t.deepEqual(
    texts.filter((text) => validate(text)),
    ["", "abc", "abcd"],
  );
  t.deepEqual(texts.filter(rule.test), ["", "abc", "abcd"]);
});

test("what is not a rule is refused", (t) => {
  t.throws(() => toJsonSchema({ max: 5 }), {
    instanceOf: TypeError,
    message: /^rule must be what lengthRule/,
  });
});
