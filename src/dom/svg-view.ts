// A label in an SVG <text>, which has no room of its own and does not wrap.

import { toChoice, toNumber } from "../arguments.ts";
import type { Settings } from "./options.ts";
import type { View } from "./view.ts";

export function svgView(element: SVGGraphicsElement, { lines, width, tooltip }: Settings): View {
  const room = toNumber(width, "width in SVG");
  toChoice(lines, "lines in SVG", [1]);
  const [shown, title] = ["tspan", "title"].map((name) =>
    document.createElementNS(element.namespaceURI, name),
  );
  const readWidth = () => element.getBBox().width;
  let text: string;

  return {
    watched: [element],
    setText(next) {
      title.textContent = text = next;
      element.replaceChildren(shown);
    },
    propose(candidate) {
      shown.textContent = candidate;
    },
    show(shortened) {
      const isCut = shortened !== undefined;
      shown.textContent = shortened ?? text;
      // An image's name is read in place of its content.
      shown.role = isCut ? "img" : null;
      shown.ariaLabel = isCut ? text : null;
      if (isCut && tooltip) shown.append(title);
    },
    readRoom: () => (element.getClientRects().length ? room : NaN),
    // The text is not yet laid out, and no more graphemes than pixels are likely to fit.
    readShare: () => Math.min(1, (room + 1) / text.length),
    readLoad: () => readWidth() / room,
    readGauge: readWidth,
  };
}
