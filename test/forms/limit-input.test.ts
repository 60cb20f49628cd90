// What needs no browser. The rest is in test/browser/.

import test from "ava";
import { bindCounter, limitInput } from "../../src/forms/index.ts";
import { lengthRule } from "../../src/index.ts";

test("bad arguments are named, before the element is touched", (t) => {
  const field = Object.freeze({ localName: "textarea" });
  const rule = lengthRule({ max: 5 });
  for (const [given, message] of [
    [[null, rule], "element must be an <input> or a <textarea>; got null"],
    [["#name", rule], 'element must be an <input> or a <textarea>; got "#name"'],
    [[field, 5], "rule must be what lengthRule() gives; got 5"],
    [[field, rule, { mode: "block" }], 'mode must be one of "enforce", "report"; got "block"'],
    [
      [field, rule, { onchange() {} }],
      'a key of options must be one of mode, onChange, onCut, validity; got "onchange"',
    ],
    [[field, rule, { onChange: "update" }], 'onChange must be a function; got "update"'],
    [[field, rule, { onCut: true }], "onCut must be a function; got true"],
    [[field, rule, { validity: "off" }], 'validity must be true or false; got "off"'],
  ]) {
    t.throws(() => limitInput(...given), { message });
  }
});

test("bindCounter names bad arguments too, before either element is touched", (t) => {
  const field = Object.freeze({ localName: "textarea" });
  const output = Object.freeze({ nodeType: 1, contains: () => false });
  const rule = lengthRule({ max: 5 });
  for (const [given, name, message] of [
    [[null, output, rule], "TypeError", "field must be an <input> or a <textarea>; got null"],
    [[field, null, rule], "TypeError", "output must be an element that does not hold the field; got null"],
    [[field, { ...output, contains: () => true }, rule], "TypeError", /^output must be/],
    [[field, output, 5], "TypeError", "rule must be what lengthRule() gives; got 5"],
    [[field, output, rule, { threshold: 80 }], "RangeError", "threshold must be from 0 to 1; got 80"],
    [[field, output, rule, { threshold: Number.NaN }], "RangeError", /^threshold must be/],
    [[field, output, rule, { message: "left" }], "TypeError", 'message must be a function; got "left"'],
    [[field, output, rule, { onCut: 1 }], "TypeError", "onCut must be a function; got 1"],
    [
      [field, output, rule, { max: 5 }],
      "TypeError",
      /^a key of options must be one of .*threshold, message; got "max"/,
    ],
  ]) {
    t.throws(() => bindCounter(...given), { name, message });
  }
});
