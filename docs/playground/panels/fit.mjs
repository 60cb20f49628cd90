// A label that `fitText` keeps fitted while its edge is dragged, beside one that CSS cuts.

import { fitText } from "grapheme-string/dom";
import { literal, preamble, showCode } from "../code.mjs";

/** The edge of a box works the slider, which is the way for a keyboard. */
function bindHandle(handle, slider) {
  const tell = (type) => slider.dispatchEvent(new Event(type, { bubbles: true }));
  let grip;
  handle.addEventListener("pointerdown", (event) => {
    event.preventDefault();
    handle.setPointerCapture(event.pointerId);
    grip = handle.parentElement.getBoundingClientRect().right - event.clientX;
  });
  handle.addEventListener("pointermove", ({ pointerId, clientX }) => {
    if (!handle.hasPointerCapture(pointerId)) return;
    const { left, width } = handle.closest(".track").getBoundingClientRect();
    slider.value = ((clientX + grip - left) / width) * 100;
    tell("input");
  });
  handle.addEventListener("lostpointercapture", () => tell("change"));
}

export function bindFit(section) {
  const [fitted, clamped] = section.querySelectorAll(".label");
  const slider = section.querySelector("[name=width]");
  for (const handle of section.querySelectorAll(".handle")) bindHandle(handle, slider);
  let shown;

  return (_section, text, { width, ...options }) => {
    section.style.setProperty("--room", `${width}%`);
    const call = `fitText(label, text, ${literal(options)});`;
    // A new width is for the label itself to notice.
    if (shown === call + text) return;
    shown = call + text;

    fitText(fitted, text, options);
    clamped.textContent = text;
    clamped.classList.toggle("one-line", options.lines === 1);
    clamped.style.webkitLineClamp = options.lines;
    showCode(section, [
      ...preamble("fitText", text, "/dom"),
      'const label = document.createElement("div");',
      "document.body.append(label);",
      call,
    ]);
  };
}
