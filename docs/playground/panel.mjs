// A section with settings: reads them, and shows either the results or what is wrong.

import { number } from "./wording.mjs";

function read(control) {
  if (control.type !== "number") return control.value;
  const [value, min, max] = [control.valueAsNumber, Number(control.min), Number(control.max)];
  const isValid = Number.isInteger(value) && value >= min && value <= max;
  control.ariaInvalid = !isValid;
  if (isValid) return value;
  const name = control.labels[0].textContent.trim();
  throw new RangeError(`${name} must be a whole number from ${number(min)} to ${number(max)}.`);
}

/** Gives a function that takes each new text. `show(section, text, settings)` may throw a `RangeError`. */
export function bindPanel(section, show) {
  const form = section.querySelector("form");
  const error = section.querySelector(".error");
  let text = "";

  function update() {
    let message = "";
    try {
      show(section, text, Object.fromEntries(Array.from(form, (control) => [control.name, read(control)])));
    } catch (thrown) {
      if (!(thrown instanceof RangeError)) throw thrown;
      message = thrown.message;
    }
    // An alert that is written again is spoken again.
    if (error.textContent !== message) error.textContent = message;
  }

  for (const control of form) control.setAttribute("aria-describedby", error.id);
  form.addEventListener("input", update);
  form.addEventListener("submit", (event) => event.preventDefault());
  return (next) => {
    text = next;
    update();
  };
}
