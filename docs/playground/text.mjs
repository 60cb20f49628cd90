// The field that every panel reads, and its samples.

import { lengthRule } from "grapheme-string";
import { limitInput } from "grapheme-string/forms";
import { element } from "./dom.mjs";
import { SAMPLES } from "./samples.mjs";
import { number } from "./wording.mjs";

// The package would take far more, but at each key the browser lays the text out again in every panel.
const MAX_TEXT = 2000;
const TOO_LONG = `The playground takes ${number(MAX_TEXT)} code units, and left out the rest. The package has no such limit.`;

/** A rule that bounds size alone: odd text is what the playground is for. */
export const anyTextUpTo = (codeUnits) =>
  lengthRule({ max: { codeUnits }, maxClusterCodePoints: Infinity, allowIllFormed: true });

export function bindText(field, samples, notice, onText) {
  const buttons = Object.entries(SAMPLES).map(([name, value]) =>
    element("button", { type: "button", value, onclick: () => pick(value) }, name),
  );
  samples.append(...buttons);

  function pick(sample) {
    notice.textContent = "";
    field.value = sample;
  }

  field.addEventListener("beforeinput", ({ data, dataTransfer }) => {
    const incoming = data ?? dataTransfer?.getData("text/plain") ?? "";
    const kept = field.value.length - (field.selectionEnd - field.selectionStart);
    notice.textContent = kept + incoming.length > MAX_TEXT ? TOO_LONG : "";
  });

  pick(SAMPLES.Mixed);
  limitInput(field, anyTextUpTo(MAX_TEXT), {
    onChange() {
      for (const button of buttons) button.ariaPressed = button.value === field.value;
      onText(field.value);
    },
  });
}
