// How parse5, which follows the HTML Standard and which the library does not use, reads a cut.

import assert from "node:assert/strict";
import { defaultTreeAdapter, html, parseFragment } from "parse5";

const BLOCKS =
  `address article aside blockquote caption center col colgroup dd details dialog dir div dl dt fieldset
  figcaption figure footer form h1 h2 h3 h4 h5 h6 header hgroup hr legend li listing main menu nav ol optgroup option p
  plaintext pre search section summary table tbody td tfoot th thead tr ul xmp`.split(/\s+/);
const HIDDEN = {
  [html.NS.HTML]: "datalist iframe noembed noframes noscript script style template title".split(" "),
  [html.NS.SVG]: "desc metadata script style title".split(" "),
  [html.NS.MATHML]: "annotation annotation-xml script style".split(" "),
};
const PREFORMATTED = ["listing", "plaintext", "pre", "textarea", "xmp"];

export const parse = (source) =>
  parseFragment(defaultTreeAdapter.createElement("div", html.NS.HTML, []), source, {});

/** The visible text of the tree. */
export function shownBy(source) {
  // Private-use characters stand for collapsible space and the edge of a block until the end.
  const show = (node, isPre) => {
    if (node.nodeName === "#text") return isPre ? node.value : node.value.replace(/[\t\n\f\r ]/g, "\uf8f0");
    if (
      HIDDEN[node.namespaceURI]?.includes(node.tagName) ||
      node.attrs?.some(({ name }) => name === "hidden")
    )
      return "";
    const name = node.namespaceURI === html.NS.HTML && node.tagName;
    if (name === "br") return "\uf8f2";
    const inner = (node.childNodes ?? []).map((child) => show(child, isPre || PREFORMATTED.includes(name)));
    return BLOCKS.includes(name) ? `\uf8f1${inner.join("")}\uf8f1` : inner.join("");
  };
  return show(parse(source), false)
    .replace(/\uf8f0+/g, "\uf8f0")
    .replace(/(?<=[\n\uf8f1\uf8f2])\uf8f0|\uf8f0(?=[\uf8f1\uf8f2])/g, "")
    .replace(/(?<=[\n\uf8f1\uf8f2])\uf8f1/g, "")
    .replace(/[\uf8f1\uf8f2]/g, "\n")
    .replaceAll("\uf8f0", " ")
    .trim();
}

/** Each element, comment and code unit of text in the order of the tree, with its depth. */
export function outline(source) {
  const list = (node, depth) =>
    ((node.content ?? node).childNodes ?? []).flatMap((child) =>
      child.nodeName === "#text"
        ? child.value.split("").map((unit) => `${depth} ${unit}`)
        : [
            `${depth} <${child.nodeName} ${JSON.stringify(child.attrs ?? child.data)}`,
            ...list(child, depth + 1),
          ],
    );
  return list(parse(source), 0);
}

/** The tree of `cut` is a start of the tree of `whole`, and then `ellipsis` as text. */
export function assertIsPrefix(cut, whole, ellipsis) {
  const found = outline(cut);
  const kept = found.slice(0, found.length - ellipsis.length);
  assert.deepEqual(kept, outline(whole).slice(0, kept.length));
  assert.equal(
    found
      .slice(kept.length)
      .map((line) => line.replace(/^\d+ /, ""))
      .join(""),
    ellipsis,
  );
}

/** What is written after `cut` is in none of its elements, and changes none of them. */
export function assertIsClosed(cut) {
  assert.deepEqual(outline(`${cut}!`), [...outline(cut), "0 !"]);
}
