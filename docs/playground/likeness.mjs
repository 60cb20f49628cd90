// Draws HTML that may come from a stranger's link. The browser's parser never gets it, and no attribute is copied.

import { parseFragment } from "parse5";
// The package's own list, so that a preview shows what `visibleText` counts.
import { BLOCK, HIDDEN, kindOf, PREFORMATTED } from "../../src/html/traits.ts";
import { element } from "../theme/dom.mjs";

const HARMLESS = new Set(
  "p br hr b strong i em u s del code mark sub sup blockquote ul ol li table thead tbody tr th td".split(" "),
);

/** The HTML is read as the content of a `div` is. */
const [CONTAINER] = parseFragment("<div>").childNodes;

const LANGUAGES = { "http://www.w3.org/2000/svg": "svg/", "http://www.w3.org/1998/Math/MathML": "math/" };

/** A tag that is not known to be harmless becomes a `span`, and only lends its name and its traits to a style. */
function draw({ nodeName, tagName, namespaceURI, value, attrs, childNodes }) {
  if (nodeName === "#text") return value;
  if (!tagName) return "";
  const attribute = (wanted) => attrs.find(({ name }) => name === wanted)?.value;
  const name = (LANGUAGES[namespaceURI] ?? "") + tagName.toLowerCase();
  const { traits } = kindOf(name);
  const isOpenDialog = name === "dialog" && attribute("open") !== undefined;
  if ((traits & HIDDEN && !isOpenDialog) || attribute("hidden") !== undefined) return "";

  if (name === "img") return element("span", { className: "image" }, attribute("alt") || "image");
  if (name === "input" && attribute("type") === "checkbox")
    return element("span", { className: "task" }, attribute("checked") === undefined ? "☐" : "☑");

  const children = childNodes.map(draw);
  if (name === "ol") return element("ol", { start: attribute("start") ?? 1 }, ...children);
  if (HARMLESS.has(name)) return element(name, {}, ...children);
  const classes = [`tag-${name}`, traits & BLOCK && "block", traits & PREFORMATTED && "preformatted"];
  return element("span", { className: classes.filter(Boolean).join(" ") }, ...children);
}

export const likeness = (html) =>
  element("div", { className: "likeness" }, ...parseFragment(CONTAINER, html).childNodes.map(draw));
