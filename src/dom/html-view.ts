// A label in an HTML element: three spans, one over the other, in a grid of one cell.
//
// The whole text stays in the cell, clipped, and transparent while it is cut. So the element is as large as the whole
// text would make it, fitting moves nothing in the page, and a screen reader has all of it to read.

import type { Settings } from "./options.ts";
import type { View } from "./view.ts";

/** The probe's lines are this high whatever their fonts, so that its height counts them. */
const LINE_HEIGHT = 1000;

/** Layout rounds to a 60th or a 64th of a pixel. */
const ROUNDING = 0.02;

function span(style: string): HTMLElement {
  const element = document.createElement("span");
  // The page's rules for spans are not meant for these.
  element.style.cssText = `all:unset;${style}`;
  return element;
}

/** Unlike a rectangle, this is blind to transforms; unlike `offsetWidth`, it keeps the fraction. */
const widthOf = (element: Element) => parseFloat(getComputedStyle(element).inlineSize);

export function htmlView(element: Element, { lines, width, tooltip }: Settings): View {
  const wraps = lines > 1;
  const flow = wraps
    ? "white-space:normal;white-space-collapse:inherit;overflow-wrap:break-word"
    : "white-space:nowrap";
  const clip = wraps
    ? `display:-webkit-box;-webkit-box-orient:vertical;-webkit-line-clamp:${lines}`
    : "overflow:clip visible";
  const layer = `grid-area:1/1;overflow:hidden;${clip}`;
  const ownRoom = width === undefined ? "" : `flex:none;width:max-content;max-width:${width}px`;

  // A column that can shrink to nothing lets flex items, grid tracks and table cells shrink too.
  const box = span(`display:grid;grid:auto/minmax(0,1fr);align-content:start;${flow};${ownRoom}`);
  const whole = span(layer);
  const shown = span(`${layer};contain:inline-size`);
  const stage = span("grid-area:1/1;contain:strict;visibility:hidden");
  const probe = span(`display:block;width:fit-content;overflow-wrap:anywhere;line-height:${LINE_HEIGHT}px`);
  shown.setAttribute("aria-hidden", "true");
  // There the candidates are no part of the element's text.
  stage.attachShadow({ mode: "closed" }).append(probe);
  box.append(whole, shown, stage);

  let text: string;
  let ownTitle: string | undefined;

  return {
    watched: [box, probe],
    setText(next) {
      if (next !== text) whole.textContent = text = next;
      if (box.parentNode !== element) element.replaceChildren(box);
    },
    propose(candidate) {
      probe.textContent = candidate;
      if (wraps) probe.style.minWidth = "";
    },
    show(shortened) {
      const isCut = shortened !== undefined;
      if (shown.textContent !== (shortened ?? "")) shown.textContent = shortened ?? "";
      whole.style.opacity = isCut ? "0" : "1";
      whole.style.pointerEvents =
        whole.style.userSelect =
        whole.style.webkitUserSelect =
          isCut ? "none" : "inherit";
      // Unwrapped, the last candidate is the gauge.
      if (wraps) probe.style.minWidth = "max-content";

      const title = element.getAttribute("title") ?? undefined;
      if (title !== undefined && title !== ownTitle) return;
      ownTitle = isCut && tooltip ? text : undefined;
      if (ownTitle) element.setAttribute("title", ownTitle);
      else element.removeAttribute("title");
    },
    readRoom: () => widthOf(box),
    readShare() {
      const share = wraps ? whole.clientHeight / whole.scrollHeight : whole.clientWidth / whole.scrollWidth;
      // Both are rounded, and tall glyphs add to the height.
      return share < (wraps ? 0.5 : 0.9) ? share : 1;
    },
    readLoad: (room) =>
      Math.max(
        widthOf(probe) / (room + ROUNDING),
        wraps ? Math.round(parseFloat(getComputedStyle(probe).blockSize) / LINE_HEIGHT) / lines : 0,
      ),
    readGauge: () => widthOf(probe),
  };
}
