// What needs no browser. The rest is in browser-tests/.

import test from "ava";
import { limitInput } from "../../src/forms/index.ts";
import { lengthRule } from "../../src/index.ts";

test("bad arguments are named, before the element is touched", (t) => {
  const field = Object.freeze({ localName: "textarea" });
  const rule = lengthRule({ max: 5 });
  for (const [given, message] of [
    [[null, rule], "element must be an <input> or a <textarea>; got null"],
    [["#name", rule], 'element must be an <input> or a <textarea>; got "#name"'],
    [[field, 5], "rule must be what lengthRule() gives; got 5"],
    [[field, rule, { mode: "block" }], 'mode must be one of "enforce", "report"; got "block"'],
    [[field, rule, { onchange() {} }], 'a key of options must be one of mode, onChange, onCut, validity; got "onchange"'],
    [[field, rule, { onChange: "update" }], 'onChange must be a function; got "update"'],
    [[field, rule, { onCut: true }], "onCut must be a function; got true"],
    [[field, rule, { validity: "off" }], 'validity must be true or false; got "off"'],
  ]) {
    t.throws(() => limitInput(...given), { message });
  }
});
