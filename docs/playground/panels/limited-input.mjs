// A field bound by `limitInput`, beside one that has only `maxlength`.

import { lengthRule, truncate } from "grapheme-string";
import { limitInput } from "grapheme-string/forms";
import { literal, showCode } from "../code.mjs";

const program = (value, max, count) => [
  'import { lengthRule } from "grapheme-string";',
  'import { limitInput } from "grapheme-string/forms";',
  "",
  'const field = document.createElement("input");',
  'const counter = document.createElement("output");',
  "document.body.append(field, counter);",
  `field.value = ${literal(value)};`,
  "",
  `limitInput(field, lengthRule({ max: ${max} }), {`,
  `  onChange: ({ used }) => (counter.value = used.graphemes + " of ${max}"),`,
  "});",
  { source: "counter.value", value: count },
];

export function bindLimitedInput(section) {
  const [limited, native] = section.querySelectorAll(".result input");
  const [limitedCounter, nativeCounter] = section.querySelectorAll("output");
  let unbind;

  function countNative() {
    nativeCounter.value = `${native.value.length} of ${native.maxLength}`;
  }
  native.addEventListener("input", countNative);

  return (_section, text, { max }) => {
    const line = text.replaceAll("\n", " ");
    native.maxLength = max;
    native.value = line.slice(0, max);
    countNative();

    unbind?.();
    limited.value = truncate(line, max);
    unbind = limitInput(limited, lengthRule({ max }), {
      onChange({ used }) {
        limitedCounter.value = `${used.graphemes} of ${max}`;
        showCode(section, program(limited.value, max, limitedCounter.value));
      },
    });
  };
}
