// The package would take far more text, but at each key the browser lays it out again in every panel.

import { lengthRule, truncate } from "grapheme-string";
import { limitInput } from "grapheme-string/forms";
import { number } from "./wording.mjs";

const MAX_TEXT = 2000;
const MAX_SETTING = 40;

/** Limits what is typed into a field. Gives a function that does the same for a value from a link. */
export function limitSize(field) {
  const isText = field.type === "textarea";
  const max = { codeUnits: isText ? MAX_TEXT : MAX_SETTING };
  const name = isText ? "The playground" : field.labels[0].textContent.trim();
  const tooLong = `${name} takes ${number(max.codeUnits)} code units, and left out the rest. The package has no such limit.`;
  function tell(message) {
    document.getElementById(`${field.id}-notice`).textContent = message;
  }

  // Size alone is bounded: odd text is what the playground is for.
  limitInput(field, lengthRule({ max, maxClusterCodePoints: Infinity, allowIllFormed: true }), {
    onChange: () => tell(""),
    onCut: () => tell(tooLong),
  });
  return () => {
    if (field.value.length <= max.codeUnits) return;
    field.value = truncate(field.value, max);
    tell(tooLong);
  };
}
