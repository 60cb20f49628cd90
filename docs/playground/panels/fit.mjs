// A label that `fitText` keeps fitted while its edge is dragged, beside one that CSS cuts.

import { fitText } from "grapheme-string/dom";
import { literal, preamble, showCode } from "../code.mjs";
import { bindRoom } from "../room.mjs";

export function bindFit(section) {
  const [fitted, clamped] = section.querySelectorAll(".label");
  const setRoom = bindRoom(section);
  let shown;

  return (_section, text, { width, ...options }) => {
    setRoom(width);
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
