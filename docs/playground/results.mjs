// The package's result beside String's, each with its size and the faults that it is certain to have.

import { displayWidth, gs, splitGraphemes, truncate } from "grapheme-string";
import { element } from "../theme/dom.mjs";
import { counted } from "./wording.mjs";

const MAX_ITEMS = 12;
const MAX_SHOWN = 200;

export function cutsACharacter(text, offsets) {
  const value = gs(text);
  return offsets.some((offset) => !value.isBoundary(offset)) && "cuts a character apart";
}

export const asText = (...children) =>
  element("div", { className: "value", dir: "auto", tabIndex: 0 }, ...children);

/** The scripts whose letters join, or run from right to left. */
const FLOWING =
  /^[\p{scx=Arab}\p{sc=Hebr}\p{sc=Syrc}\p{sc=Thaa}\p{sc=Nkoo}\p{sc=Mand}\p{sc=Adlm}\p{sc=Rohg}\p{sc=Mong}]/u;

/** The clusters of a line, but a phrase in a flowing script, or a run of one ASCII sign, as one piece. */
function pieces(line) {
  const found = [];
  for (const cluster of splitGraphemes(line)) {
    const last = found.findLastIndex((piece) => piece !== " ");
    const goesOn = FLOWING.test(cluster) && FLOWING.test(found[last] ?? "");
    if (goesOn) found.push(found.splice(last).join("") + cluster);
    else if (/^[!-~]$/.test(cluster) && found.at(-1)?.[0] === cluster) found.push(found.pop() + cluster);
    else found.push(cluster);
  }
  return found;
}

/** A browser's fonts keep to no grid, so each piece gets a cell of its own width. */
function cell(piece) {
  const node = element("span", { dir: "auto" }, piece);
  node.style.width = `${displayWidth(piece)}ch`;
  return node;
}

/** Draws the first of a list that may be long, and counts the rest. */
export function firstFew(items, noun, draw) {
  const drawn = items.slice(0, MAX_ITEMS).map(draw);
  const rest = items.length - drawn.length;
  return rest > 0 ? [...drawn, element("p", { className: "hint" }, `and ${counted(rest, noun)}`)] : drawn;
}

export function asGrid(lines, width) {
  const rows = firstFew(lines, "more line", (line) =>
    element("div", { className: "line" }, ...pieces(truncate(line, MAX_SHOWN, { ellipsis: "…" })).map(cell)),
  );
  const grid = element("div", { className: "value grid", tabIndex: 0 }, ...rows);
  grid.style.setProperty("--width", `${width}ch`);
  return grid;
}

/** Each of `faults` is a phrase, or `false`. A result with none gets no tick, since it may have others. */
function result(side, { name, view, size, faults }) {
  const found = faults.filter(Boolean);
  const verdict = found.length > 0 ? `✗ ${size}: ${found.join(", and ")}` : size;
  return element(
    "div",
    { className: `result ${side}` },
    element("h3", {}, name),
    view,
    element("p", { className: found.length > 0 ? "verdict bad" : "verdict" }, verdict),
  );
}

export function showResults(section, ours, plain) {
  section.querySelector(".pair").replaceChildren(result("ours", ours), result("plain", plain));
}
