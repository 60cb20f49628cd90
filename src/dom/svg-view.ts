// A label in an SVG <text>, which has no room of its own and does not wrap.

import { toChoice, toNumber } from "../arguments.ts";
import { lineMeasurer, wordMeasurer } from "./estimate.ts";
import type { Settings } from "./options.ts";
import { type Parts, textOf } from "./parts.ts";
import { isRendered } from "./rendered.ts";
import { DOUBTFUL_SHARE, type View } from "./view.ts";

export function svgView(element: SVGGraphicsElement, { lines, width, tooltip }: Settings): View {
  const room = toNumber(width, "width in SVG");
  toChoice(lines, "lines in SVG", [1]);
  const create = (name: string) => document.createElementNS(element.namespaceURI, name);
  const [shown, title] = ["tspan", "title"].map(create);
  const readWidth = () => element.getBBox().width;
  let whole: Parts;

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
      title.textContent = textOf(whole);
      element.replaceChildren(shown);
    },
    propose: ([candidate]) => write(candidate),
    show(shortened) {
      write(shortened ?? whole);
      // An image's name is read in place of its content.
      shown.role = shortened ? "img" : null;
      shown.ariaLabel = shortened ? textOf(whole) : null;
      if (shortened && tooltip) shown.append(title);
    },
    unwrap: () => element.replaceChildren(...shown.childNodes),
    readRoom: () => (isRendered(element) ? room : NaN),
    readFits: () => [readWidth() <= room],
    readEstimate() {
      const measure = lineMeasurer("", wordMeasurer(element));
      // The text is not yet laid out, but few graphemes are narrower than a pixel.
      const share = Math.min(1, (room + 1) / textOf(whole).length);
      return {
        share,
        mayWholeFit: share >= DOUBTFUL_SHARE,
        excessOf: (candidate) => measure(candidate) - room,
      };
    },
    readGauge: readWidth,
  };
}
