// The form works without this script, since the server checks the same rules.

import { bindCounter } from "grapheme-string/forms";
import { rules } from "./rules.mjs";

const TITLE = document.querySelector("h1").textContent;

// A name stops at its limit. A post may run over while it is being edited down.
for (const [id, mode] of Object.entries({ name: "enforce", post: "report" })) {
  const [field, counter, error] = ["", "-counter", "-error"].map((end) => document.getElementById(id + end));
  function onChange() {
    // What the server said is about the text that it sent back. An edit changes that, and so may Back, with no event.
    if (field.value !== field.defaultValue && error.hasChildNodes()) error.replaceChildren();
    if (!document.querySelector(".error:not(:empty)") && document.title !== TITLE) document.title = TITLE;
    field.setAttribute("aria-invalid", counter.dataset.state === "over" || error.hasChildNodes());
  }
  bindCounter(field, counter, rules[id], { mode, onChange });
}
