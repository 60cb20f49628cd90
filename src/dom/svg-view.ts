// A label in an SVG <text>, which has no room of its own and does not wrap.

import { toChoice, toNumber } from "../arguments.ts";
import { lineMeasurer, wordMeasurer } from "./estimate.ts";
import type { Settings } from "./options.ts";
import { type Parts, textOf } from "./parts.ts";
import { MAY_FIT } from "./search.ts";
import type { View } from "./view.ts";

export function svgView(element: SVGGraphicsElement, { lines, width, tooltip }: Settings): View {
  const room = toNumber(width, "width in SVG");
  toChoice(lines, "lines in SVG", [1]);
  const create = (name: string) => document.createElementNS(element.namespaceURI, name);
  const [shown, title] = ["tspan", "title"].map(create);
  const readWidth = () => element.getBBox().width;
  let whole: Parts;
  let text: string;

  const write = (parts: Parts) =>
    shown.replaceChildren(
      ...parts.map(({ text, isMatch }) =>
        isMatch ? Object.assign(create("tspan"), { textContent: text, role: "mark" }) : text,
      ),
    );

  return {
    watched: [element],
    setText(next) {
      whole = next;
      title.textContent = text = textOf(whole);
      element.replaceChildren(shown);
    },
    propose: ([candidate]) => write(candidate),
    show(shortened) {
      write(shortened ?? whole);
      // An image's name is read in place of its content.
      shown.role = shortened ? "img" : null;
      shown.ariaLabel = shortened ? text : null;
      if (shortened && tooltip) shown.append(title);
    },
    releaseText: () => element.replaceChildren(...shown.childNodes),
    readRoom: () => (element.getClientRects().length ? room : NaN),
    // The text is not yet laid out, and no more graphemes than pixels are likely to fit.
    readShare: () => Math.min(MAY_FIT, (room + 1) / text.length),
    readFits: () => [readWidth() <= room],
    readEstimate() {
      const measure = lineMeasurer("", wordMeasurer(element));
      return { excessOf: (candidate) => measure(candidate) - room };
    },
    readGauge: readWidth,
  };
}
