// The form works without this script, since the server checks the same rules.

import { limitInput } from "grapheme-string/forms";
import { createCounter } from "./counter.mjs";
import { rules } from "./rules.mjs";

// A name stops at its limit. A post may run over while it is being edited down.
for (const [id, mode] of Object.entries({ name: "enforce", post: "report" })) {
  const [field, counter, liveRegion, error] = ["", "-counter", "-live", "-error"].map((suffix) =>
    document.getElementById(id + suffix),
  );
  limitInput(field, rules[id], { mode, onChange: createCounter(field, counter, liveRegion) });

  // What the server said stands until the field is edited.
  if (error.textContent) field.setAttribute("aria-invalid", true);
  field.addEventListener("input", () => error.replaceChildren());
}
