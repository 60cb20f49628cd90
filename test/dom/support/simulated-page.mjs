// Uses every function and component in the simulated DOM that is named, set up as a test runner would, and prints what
// they left there. An error that nobody catches ends the process.

import { setTimeout as sleep } from "node:timers/promises";

const url = "http://localhost/";
const WINDOWS = {
  jsdom: async () => new (await import("jsdom")).JSDOM("", { url }).window,
  "jsdom with frames": async () =>
    new (await import("jsdom")).JSDOM("", { url, pretendToBeVisual: true }).window,
  "happy-dom": async () => new (await import("happy-dom")).Window(),
};

const window = await WINDOWS[process.argv[2]]();
for (const name of Object.getOwnPropertyNames(window))
  if (!(name in globalThis)) globalThis[name] = window[name];
Object.assign(globalThis, { window, getComputedStyle: (element) => window.getComputedStyle(element) });
globalThis.IS_REACT_ACT_ENVIRONMENT = true;

const { highlight, lengthRule, truncateFileName } = await import("grapheme-string");
const { clampLines, fitText } = await import("grapheme-string/dom");
const { ClampLines, FitText, useLengthRule } = await import("grapheme-string/react");
const { act, createElement: h } = await import("react");
const { createRoot } = await import("react-dom/client");

const NAME = "Quarterly report of the northern office.pdf";
const told = [];
const onFit = (result) => told.push(result);
const seen = { told };
const note = async (step) => {
  await sleep(50);
  seen[step] = Array.from(document.querySelectorAll(".case"), (element) => element.textContent);
};

document.body.innerHTML = `${'<p class="case" style="width: 20px"></p>'.repeat(5)}
  <svg><text class="case"></text><text class="case"></text></svg><div class="case" id="card">${NAME}</div>`;
const [plain, lines, marked, shortened, sized, svg, markedSvg, card] = document.querySelectorAll(".case");
const labels = [
  fitText(plain, NAME, { onFit }),
  fitText(lines, NAME, { lines: 2, onFit }),
  fitText(marked, highlight(NAME, "north"), { onFit }),
  fitText(shortened, NAME, { shorten: truncateFileName, onFit }),
  fitText(sized, NAME, { width: 20, onFit }),
  fitText(svg, NAME, { width: 20, onFit }),
  fitText(markedSvg, highlight(NAME, "north"), { width: 20, onFit }),
];
const more = Object.assign(document.createElement("button"), { textContent: "more" });
const clamp = clampLines(card, { lines: 1, more, onFit });
await note("made");
for (const { update } of labels) update("Draft");
card.firstChild.data = "Draft";
await note("updated");
for (const { destroy } of [...labels, clamp]) destroy();
await note("destroyed");

const rule = lengthRule({ max: 50 });
function App({ text }) {
  const { ref, left } = useLengthRule(rule, { value: text });
  const props = { className: "case", onFit };
  return h(
    "main",
    null,
    h(FitText, props, text),
    h(FitText, { ...props, lines: 2 }, highlight(text, "r")),
    h("svg", null, h(FitText, { ...props, as: "text", width: 20 }, text)),
    h(ClampLines, { ...props, lines: 1, more: h("button", null, "more") }, h("p", null, text)),
    h("input", { ref, value: text, onChange() {} }),
    h("output", { className: "case" }, left),
  );
}
document.body.innerHTML = "<div></div>";
const root = createRoot(document.body.firstChild);
for (const [step, text] of Object.entries({ rendered: NAME, "rendered again": "Draft" })) {
  await act(() => root.render(h(App, { text })));
  await note(step);
}
await act(() => root.unmount());

process.once("uncaughtException", ({ message }) => {
  seen.reported = message;
});
fitText(document.body, NAME, { shorten: () => 7 }).destroy();
await sleep(50);

console.log(JSON.stringify(seen));
await (window.happyDOM ?? window).close();
