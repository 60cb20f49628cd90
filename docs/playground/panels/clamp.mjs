// A card that `clampLines` keeps to its lines, beside one that CSS clamps.

import { clampLines } from "grapheme-string/dom";
import { element } from "../../theme/dom.mjs";
import { preamble, showCode } from "../code.mjs";
import { bindRoom } from "../room.mjs";

const program = (text, lines) => [
  ...preamble("clampLines", text, "/dom"),
  'const card = document.createElement("div");',
  'const more = document.createElement("button");',
  "card.append(text); // Or any elements.",
  'more.append("more");',
  "document.body.append(card);",
  "",
  `const { destroy } = clampLines(card, { lines: ${lines}, more });`,
  'more.addEventListener("click", destroy);',
];

export function bindClamp(section) {
  const [card, plainCard] = section.querySelectorAll(".card");
  const verdict = section.querySelector(".ours .verdict");
  const more = element("button", { type: "button", className: "toggle" }, "more");
  const less = section.querySelector(".toggle");
  const setRoom = bindRoom(section);
  card.tabIndex = -1;
  let clamp;
  let shown = {};

  function close({ movesFocus = false } = {}) {
    let isFirstFit = true;
    less.hidden = true;
    clamp = clampLines(card, {
      lines: shown.lines,
      more,
      onFit({ isCut }) {
        verdict.textContent = isCut
          ? "Cut, so “more” ends the last line"
          : "All of it fits, so “more” is hidden";
        // The button can take the focus only once a fit has shown it.
        if (movesFocus && isFirstFit) more.focus();
        isFirstFit = false;
      },
    });
  }

  more.addEventListener("click", () => {
    clamp.destroy();
    verdict.textContent = "Open";
    less.hidden = false;
    // To focus "less" would scroll past the text that has just opened.
    card.focus({ preventScroll: true });
  });
  less.addEventListener("click", () => close({ movesFocus: true }));

  return (_section, text, { width, lines }) => {
    setRoom(width);
    // The clamp itself notices a new width, or new children.
    if (text !== shown.text) for (const place of section.querySelectorAll(".yours")) place.textContent = text;
    const hasNewLines = lines !== shown.lines;
    shown = { text, lines };
    if (hasNewLines) close();
    plainCard.style.webkitLineClamp = lines;
    showCode(section, program(text, lines));
  };
}
