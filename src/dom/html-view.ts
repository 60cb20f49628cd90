// A label in an HTML element: three layers, one over the other, in a grid of one cell.
//
// The whole text stays in the cell, clipped, and transparent while it is cut. So the element is as large as the whole
// text would make it, fitting moves nothing in the page, and a screen reader has all of it to read.

import type { Settings } from "./options.ts";
import type { View } from "./view.ts";

/** The probe's lines are this high whatever their fonts, so that its height counts them. */
const LINE_HEIGHT = 1000;

/** Layout rounds to a 60th or a 64th of a pixel. */
const ROUNDING = 0.02;

const TRANSPARENT = "opacity:0;pointer-events:none;-webkit-user-select:none;user-select:none";

/** `<data>` is a span that the page has no rules for. Resetting every layer with `all` triples the time spent on styles. */
function create(style: string, name = "data"): HTMLElement {
  const element = document.createElement(name);
  element.style.cssText = style;
  return element;
}

/** Leaves the common start alone, which Chromium then does not shape again: a quarter of the time spent on layout. */
function rewrite(node: Text, text: string): void {
  const old = node.data;
  let same = 0;
  while (same < text.length && old[same] === text[same]) same++;
  node.replaceData(same, old.length, text.slice(same));
}

export function htmlView(element: Element, { lines, width, tooltip }: Settings): View {
  const wraps = lines > 1;
  const flow = wraps
    ? "white-space:normal;white-space-collapse:inherit;overflow-wrap:break-word"
    : "white-space:nowrap";
  const clip = wraps
    ? `display:-webkit-box;-webkit-box-orient:vertical;-webkit-line-clamp:${lines}`
    : "overflow:clip visible";
  const layer = `grid-area:1/1;overflow:hidden;${clip}`;
  const ownRoom = width === undefined ? "" : `flex:none;inline-size:max-content;max-inline-size:${width}px`;

  // A column that can shrink to nothing lets flex items, grid tracks and table cells shrink too.
  const box = create(`display:grid;grid:auto/minmax(0,1fr);align-content:start;${flow};${ownRoom}`);
  const whole = create(layer);
  const shown = create(`${layer};contain:inline-size`);
  const stage = create("all:unset;grid-area:1/1;contain:strict;visibility:hidden", "span");
  const probe = create(
    `display:block;inline-size:fit-content;overflow-wrap:anywhere;line-height:${LINE_HEIGHT}px`,
  );
  shown.setAttribute("aria-hidden", "true");
  // There the candidates are no part of the element's text. A `<data>` cannot be the host.
  stage.attachShadow({ mode: "closed" }).append(probe);
  box.append(whole, shown, stage);

  const [shownText, candidateText] = [shown, probe].map((parent) => parent.appendChild(new Text()));
  // Unlike a rectangle, a computed size is blind to transforms; unlike `offsetWidth`, it keeps the fraction.
  const [boxStyle, probeStyle] = [box, probe].map((measured) => getComputedStyle(measured));

  let text: string;
  let wasCut = false;
  let ownTitle: string | undefined;

  return {
    watched: [box, probe],
    setText(next) {
      if (next !== text) whole.textContent = text = next;
      if (box.parentNode !== element) element.replaceChildren(box);
    },
    propose(candidate) {
      if (!wraps) return rewrite(candidateText, candidate);
      // WebKit sometimes breaks the lines wrongly after a change to part of a text.
      candidateText.data = candidate;
      probe.style.minInlineSize = "";
    },
    show(shortened) {
      const isCut = shortened !== undefined;
      if (shownText.data !== (shortened ?? "")) shownText.data = shortened ?? "";
      if (isCut !== wasCut) whole.style.cssText = isCut ? `${layer};${TRANSPARENT}` : layer;
      wasCut = isCut;
      // Unwrapped, the last candidate is the gauge.
      if (wraps) probe.style.minInlineSize = "max-content";

      const title = element.getAttribute("title") ?? undefined;
      if (title !== undefined && title !== ownTitle) return;
      ownTitle = isCut && tooltip ? text : undefined;
      if (ownTitle) element.setAttribute("title", ownTitle);
      else element.removeAttribute("title");
    },
    readRoom: () =>
      box.checkVisibility?.({ contentVisibilityAuto: true }) === false
        ? NaN
        : parseFloat(boxStyle.inlineSize),
    readShare() {
      const share = wraps ? whole.clientHeight / whole.scrollHeight : whole.clientWidth / whole.scrollWidth;
      // Both are rounded, and tall glyphs add to the height.
      return share < (wraps ? 0.5 : 0.9) ? share : 1;
    },
    readLoad: (room) =>
      Math.max(
        parseFloat(probeStyle.inlineSize) / (room + ROUNDING),
        wraps ? Math.round(parseFloat(probeStyle.blockSize) / LINE_HEIGHT) / lines : 0,
      ),
    readGauge: () => parseFloat(probeStyle.inlineSize),
  };
}
