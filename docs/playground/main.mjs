// Joins the text to every panel of page.html, and both to the URL.

import { bindAddress } from "./address.mjs";
import { bindPanel } from "./panel.mjs";
import { bindClamp } from "./panels/clamp.mjs";
import { showExcerpt } from "./panels/excerpt.mjs";
import { bindFit } from "./panels/fit.mjs";
import { showHtml } from "./panels/html.mjs";
import { bindLimitedInput } from "./panels/limited-input.mjs";
import { showMarkdown } from "./panels/markdown.mjs";
import { showPad } from "./panels/pad.mjs";
import { showSearch } from "./panels/search.mjs";
import { showSizes } from "./panels/sizes.mjs";
import { showTruncate } from "./panels/truncate.mjs";
import { showWrap } from "./panels/wrap.mjs";
import { bindPlace } from "./place.mjs";
import { bindSamples, SAMPLES } from "./samples.mjs";
import { limitSize } from "./size-limit.mjs";

const byId = (id) => document.getElementById(id);
const field = byId("text");
const controls = Array.from(byId("panels").querySelectorAll("[name]"));

const samples = bindSamples(byId("samples"), (text) => {
  field.value = text;
  address.save("pushState");
  samples.show(text);
  showAll();
});

const panels = [
  (text) => showSizes(byId("sizes"), text),
  bindPanel(byId("truncate"), showTruncate),
  bindPanel(byId("fit"), bindFit(byId("fit"))),
  bindPanel(byId("clamp"), bindClamp(byId("clamp"))),
  bindPanel(byId("excerpt"), showExcerpt),
  bindPanel(byId("search"), showSearch),
  bindPanel(byId("html"), showHtml),
  bindPanel(byId("markdown"), showMarkdown),
  bindPanel(byId("pad"), showPad),
  bindPanel(byId("wrap"), showWrap),
  bindPanel(byId("limit"), bindLimitedInput(byId("limit"))),
];

function showAll() {
  for (const update of panels) update(field.value);
}

field.value = SAMPLES.Mixed;
const trimmers = controls.filter(({ type }) => type.startsWith("text")).map(limitSize);
const place = bindPlace(byId("input"), Array.from(byId("panels").querySelectorAll("section:has(form)")));
const address = bindAddress(controls, place, () => {
  for (const trim of trimmers) trim();
  samples.show(field.value);
  showAll();
});
address.load();

field.addEventListener("input", () => {
  samples.edit(field.value);
  showAll();
});
for (const control of controls) {
  // A slider is saved when it is let go.
  control.addEventListener(control.type === "range" ? "change" : "input", () => address.save());
}

byId("share").addEventListener("click", async () => {
  const status = byId("share-status");
  place.followScroll();
  try {
    await navigator.clipboard.writeText(address.save());
    status.textContent = "Copied";
  } catch {
    status.textContent = "Copy it from the address bar";
  }
  setTimeout(() => status.replaceChildren(), 4000);
});
