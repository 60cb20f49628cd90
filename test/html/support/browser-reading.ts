// How parse5, which follows the HTML Standard and which the library does not use, reads a cut.

import assert from "node:assert/strict";
import { defaultTreeAdapter, html, parseFragment } from "parse5";

const BLOCKS =
  `address article aside blockquote caption center col colgroup dd details dialog dir div dl dt fieldset
  figcaption figure footer form h1 h2 h3 h4 h5 h6 header hgroup hr legend li listing main menu nav ol optgroup option p
  plaintext pre search section summary table tbody td tfoot th thead tr ul xmp`.split(/\s+/);
const HIDDEN = {
  [html.NS.HTML]:
    `audio canvas datalist iframe meter noembed noframes noscript progress rp script style template title
    video`.split(/\s+/),
  [html.NS.SVG]: "desc metadata script style title".split(" "),
  [html.NS.MATHML]: "annotation annotation-xml script style".split(" "),
};
const PREFORMATTED = ["listing", "plaintext", "pre", "textarea", "xmp"];

export const parse = (source, options = {}) =>
  parseFragment(defaultTreeAdapter.createElement("div", html.NS.HTML, []), source, options);

const attributeOf = (node, wanted) => node.attrs?.find(({ name }) => name === wanted)?.value;
const htmlNameOf = (node) => node.namespaceURI === html.NS.HTML && node.tagName;
const isUnseen = (node) =>
  HIDDEN[node.namespaceURI]?.includes(node.tagName) ||
  attributeOf(node, "hidden") !== undefined ||
  (htmlNameOf(node) === "dialog" && attributeOf(node, "open") === undefined);

const isOutOfSight = (node) => Boolean(node) && (isUnseen(node) || isOutOfSight(node.parentNode));
const descendantsOf = (node) => (node.childNodes ?? []).flatMap((child) => [child, ...descendantsOf(child)]);

/** Whether a misnested end tag moves a block out of a hidden element, and so shows what was in that block already. */
export function uncoversContent(source) {
  const hidden = [];
  const detachNode = (node) => {
    hidden.push(...descendantsOf(node).filter(isOutOfSight));
    defaultTreeAdapter.detachNode(node);
  };
  parse(source, { treeAdapter: { ...defaultTreeAdapter, detachNode } });
  return !hidden.every(isOutOfSight);
}

/** The text in the order of the tree, with the bidi controls that the default style sheet makes of its elements. */
export function withImpliedBidi(source) {
  const write = (node) => {
    if (node.nodeName === "#text") return node.value;
    const inner = node.childNodes.map(write).join("");
    if (node.tagName === "br" || BLOCKS.includes(node.tagName)) return `\n${inner}\n`;
    return node.tagName === "bdi" || attributeOf(node, "dir") ? `\u2068${inner}\u2069` : inner;
  };
  return write(parse(source));
}

/** The visible text of the tree. */
export function shownBy(source, { whiteSpace } = {}) {
  const preserves = whiteSpace === "preserve";
  // Private-use characters stand for collapsible space and the edge of a block until the end.
  const show = (node, isPre) => {
    if (node.nodeName === "#text") return isPre ? node.value : node.value.replace(/[\t\n\f\r ]/g, "\uf8f0");
    if (isUnseen(node)) return "";
    const name = htmlNameOf(node);
    if (name === "br") return "\uf8f2";
    const inner = (node.childNodes ?? []).map((child) => show(child, isPre || PREFORMATTED.includes(name)));
    return BLOCKS.includes(name) ? `\uf8f1${inner.join("")}\uf8f1` : inner.join("");
  };
  return show(parse(source), preserves)
    .replace(/\uf8f0+/g, "\uf8f0")
    .replace(/(?<=[\n\uf8f1\uf8f2])\uf8f0|\uf8f0(?=[\uf8f1\uf8f2])/g, "")
    .replace(/(?<=[\n\uf8f1\uf8f2])\uf8f1/g, "")
    .replace(/\uf8f1\n/g, (edge) => (preserves ? "\n" : edge))
    .replace(/[\uf8f1\uf8f2]/g, "\n")
    .replaceAll("\uf8f0", " ")
    .trim();
}

/** The number that each item of an `ol` shows. */
function numberItems(list) {
  const owned = (node) =>
    (node.childNodes ?? []).flatMap((child) => {
      if (isUnseen(child) || ["ol", "ul", "menu"].includes(htmlNameOf(child))) return [];
      return htmlNameOf(child) === "li" ? [child, ...owned(child)] : owned(child);
    });
  const items = owned(list);
  const step = attributeOf(list, "reversed") === undefined ? 1 : -1;
  let number = Number(attributeOf(list, "start") ?? (step === 1 ? 1 : items.length)) - step;
  for (const item of items) {
    number = Number(attributeOf(item, "value") ?? number + step);
    item.number = number;
  }
}

/**
 * Each code unit that shows, but for white space, and each image and comment, after the elements around it. Those have
 * their attributes but for `id` and `start`, and an item has its number.
 */
export function contents(source) {
  const list = (node, path) => {
    if (node.nodeName === "#text")
      return node.value
        .replace(/\s/g, "")
        .split("")
        .map((unit) => path + unit);
    if (node.nodeName === "#comment") return [`${path}<!${node.data}>`];
    if (htmlNameOf(node) === "ol") numberItems(node);
    const attributes = node.attrs.filter(({ name }) => name !== "id" && name !== "start");
    const tag = `<${node.tagName} ${JSON.stringify(attributes)} ${node.number ?? ""}>`;
    if (node.tagName === "img" || isUnseen(node)) return [path + tag];
    return node.childNodes.flatMap((child) => list(child, path + tag));
  };
  return parse(source).childNodes.flatMap((child) => list(child, ""));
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
