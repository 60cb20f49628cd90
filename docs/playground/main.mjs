// Joins the text to every panel of page.html, and both to the URL.

import { bindAddress } from "./address.mjs";
import { bindPanel } from "./panel.mjs";
import { showExcerpt } from "./panels/excerpt.mjs";
import { bindFit } from "./panels/fit.mjs";
import { showHtml } from "./panels/html.mjs";
import { bindLimitedInput } from "./panels/limited-input.mjs";
import { showPad } from "./panels/pad.mjs";
import { showSearch } from "./panels/search.mjs";
import { showSizes } from "./panels/sizes.mjs";
import { showTruncate } from "./panels/truncate.mjs";
import { showWrap } from "./panels/wrap.mjs";
import { bindSamples, SAMPLES } from "./samples.mjs";
import { limitSize } from "./size-limit.mjs";

const byId = (id) => document.getElementById(id);
const field = byId("text");
const controls = Array.from(byId("panels").querySelectorAll("[name]"));

const panels = [
  bindSamples(byId("samples"), (text) => {
    field.value = text;
    address.save("pushState");
    showAll();
  }),
  (text) => showSizes(byId("sizes"), text),
  bindPanel(byId("truncate"), showTruncate),
  bindPanel(byId("fit"), bindFit(byId("fit"))),
  bindPanel(byId("excerpt"), showExcerpt),
  bindPanel(byId("search"), showSearch),
  bindPanel(byId("html"), showHtml),
  bindPanel(byId("pad"), showPad),
  bindPanel(byId("wrap"), showWrap),
  bindPanel(byId("limit"), bindLimitedInput(byId("limit"))),
];

function showAll() {
  for (const update of panels) update(field.value);
}

field.value = SAMPLES.Mixed;
const trimmers = controls.filter(({ type }) => type.startsWith("text")).map(limitSize);
const address = bindAddress(controls, () => {
  for (const trim of trimmers) trim();
  showAll();
});
address.load();

field.addEventListener("input", showAll);
for (const control of controls) {
  // A slider is saved when it is let go.
  control.addEventListener(control.type === "range" ? "change" : "input", () => address.save());
}

byId("share").addEventListener("click", async () => {
  const status = byId("share-status");
  try {
    await navigator.clipboard.writeText(address.save());
    status.textContent = "Copied";
  } catch {
    status.textContent = "Copy it from the address bar";
  }
  setTimeout(() => status.replaceChildren(), 4000);
});

// Where the text stays on screen, what is scrolled to must stop below it.
new ResizeObserver(([{ target }]) =>
  byId("panels").style.setProperty("--input-height", `${target.offsetHeight}px`),
).observe(byId("input"));
