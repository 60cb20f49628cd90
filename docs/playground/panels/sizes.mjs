// The text's size in every unit, and a tile for each cluster.

import { gs, measure, truncate } from "grapheme-string";
import { inspect } from "grapheme-string/unicode";
import { element } from "../../theme/dom.mjs";
import { preamble, showCode } from "../code.mjs";
import { counted, NOUNS, number } from "../wording.mjs";

const MAX_TILES = 100;
const MAX_CODE_POINTS = 10;
const BLANKS = { " ": "space", "\n": "line feed", "\t": "tab" };

const size = (className, name, value) =>
  element("div", { className }, element("dt", {}, name), element("dd", {}, number(value)));

function tile({ text, codePoints }) {
  const shown = codePoints.slice(0, MAX_CODE_POINTS);
  const labels = shown.map((codePoint) => `U+${codePoint.toString(16).toUpperCase().padStart(4, "0")}`);
  if (codePoints.length > shown.length) labels.push(`+${number(codePoints.length - shown.length)}`);
  const glyph = gs(text).isBlank()
    ? element("span", { className: "glyph blank" }, BLANKS[text] ?? "invisible")
    : element("span", { className: "glyph" }, String.fromCodePoint(...shown));
  const points = element("span", { className: "points" }, labels.join(" "));
  // Three to a column, so that a long cluster makes its tile wider and not the whole row taller.
  points.style.width = `${Math.ceil(labels.length / 3) * 8 - 1}ch`;
  return element("li", { className: text.length > 1 ? "long" : "" }, glyph, points);
}

export function showSizes(section, text) {
  const sizes = Object.fromEntries(Object.keys(NOUNS).map((unit) => [unit, measure(text, unit)]));
  section
    .querySelector(".sizes")
    .replaceChildren(
      size("plain", "String.length", text.length),
      ...Object.entries(sizes).map(([unit, value]) => size(unit, unit, value)),
    );

  const tiles = section.querySelector(".tiles");
  // It scrolls, so a keyboard must reach it.
  tiles.tabIndex = 0;
  tiles.replaceChildren(...inspect(truncate(text, MAX_TILES)).map(tile));
  const hidden = sizes.graphemes - MAX_TILES;
  section.querySelector(".more").textContent =
    hidden > 0
      ? `And ${counted(hidden, "more grapheme")}.`
      : "Each tile is one grapheme. String.length counts the tinted ones as two or more.";

  showCode(section, [
    ...preamble("measure", text),
    { source: "text.length", value: text.length },
    ...Object.entries(sizes).map(([unit, value]) => ({ source: `measure(text, "${unit}")`, value })),
  ]);
}
