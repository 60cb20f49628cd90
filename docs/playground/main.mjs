// Joins the text to every panel of page.html.

import { bindPanel } from "./panel.mjs";
import { bindLimitedInput } from "./panels/limited-input.mjs";
import { showPad } from "./panels/pad.mjs";
import { showSizes } from "./panels/sizes.mjs";
import { showTruncate } from "./panels/truncate.mjs";
import { showWrap } from "./panels/wrap.mjs";
import { bindText } from "./text.mjs";

const byId = (id) => document.getElementById(id);

const panels = [
  (text) => showSizes(byId("sizes"), text),
  bindPanel(byId("truncate"), showTruncate),
  bindPanel(byId("pad"), showPad),
  bindPanel(byId("wrap"), showWrap),
  bindPanel(byId("limit"), bindLimitedInput(byId("limit"))),
];

bindText(byId("text"), byId("samples"), byId("text-notice"), (text) => {
  for (const update of panels) update(text);
});
