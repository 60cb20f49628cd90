// The form works without this script, since the server checks the same rules.

import { bindCounter } from "grapheme-string/forms";
import { rules } from "./rules.mjs";

// A name stops at its limit. A post may run over while it is being edited down.
for (const [id, mode] of Object.entries({ name: "enforce", post: "report" })) {
  const [field, counter, error] = ["", "-counter", "-error"].map((end) => document.getElementById(id + end));
  // What the server said stands until the field is edited.
  field.addEventListener("input", () => error.replaceChildren());
  const onChange = () =>
    field.setAttribute("aria-invalid", counter.dataset.state === "over" || error.hasChildNodes());
  bindCounter(field, counter, rules[id], { mode, onChange });
}
