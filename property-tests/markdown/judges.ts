// What parsers that the library does not use find in a text, given nothing but that text.

import discord from "discord-markdown-parser";
import { micromark, parse, postprocess, preprocess } from "micromark";
import { gfm, gfmHtml } from "micromark-extension-gfm";
import { parseFragment } from "parse5";

const options = {
  extensions: [gfm()],
  htmlExtensions: [gfmHtml()],
  allowDangerousHtml: true,
  allowDangerousProtocol: true,
};

const rendered = new Map();

/** The judge is slow, and is often asked again about a text that it has just seen. */
export function toHtml(markdown) {
  if (rendered.size > 100) rendered.clear();
  if (!rendered.has(markdown)) rendered.set(markdown, micromark(markdown, options));
  return rendered.get(markdown);
}

const attribute = (node, name) => node.attrs?.find((it) => it.name === name)?.value;
const elementsIn = (node) => node.childNodes.filter((it) => it.tagName);

/** What an element says of the characters in it. */
function styleOf(node) {
  const { tagName, parentNode } = node;
  if (tagName === "a") return `link:${attribute(node, "href")} ${attribute(node, "title") ?? ""}`;
  if (tagName === "code")
    return parentNode.tagName === "pre" ? `block:${attribute(node, "class") ?? ""}` : "code";
  if (tagName === "td" || tagName === "th") return `${tagName}:${elementsIn(parentNode).indexOf(node)}`;
  if (/^h\d$/.test(tagName)) return "heading";
  return /^(em|strong|del|blockquote)$/.test(tagName) ? tagName : undefined;
}

/**
 * Each character that micromark with GFM shows, but for white space. It has its `styles`, and the bullet or number of
 * each item around it, of which it is the first character of `opens`. An image, a rule and a task's box are one each.
 */
export function shownByGitHub(markdown) {
  const shown = [];
  let opens = 0;
  const visit = (node, styles, items) => {
    const add = (character) => {
      shown.push({ character, styles, items, opens });
      opens = 0;
    };
    if (node.nodeName === "#text") for (const character of node.value.replace(/\s/g, "")) add(character);
    if (node.tagName === "img")
      add(`<img ${attribute(node, "src")} ${attribute(node, "alt")?.replace(/\s/g, "")}>`);
    if (node.tagName === "hr" || node.tagName === "input") add(`<${node.tagName}>`);
    const style = node.tagName && styleOf(node);
    let inner = items;
    if (node.tagName === "li") {
      const list = node.parentNode;
      const number = Number(attribute(list, "start") ?? 1) + elementsIn(list).indexOf(node);
      inner = [...items, list.tagName === "ol" ? number : "•"];
      opens++;
    }
    for (const child of node.childNodes ?? []) visit(child, style ? [...styles, style] : styles, inner);
    if (node.tagName === "li") opens = Math.max(0, opens - 1);
  };
  visit(parseFragment(toHtml(markdown)), [], []);
  return shown;
}

/** The same, by discord-markdown-parser, to which a list is text. */
export function shownByDiscord(markdown) {
  const visit = (node, styles) => {
    const { type, content, target, lang } = node;
    const style = target ? `link:${target}` : type === "codeBlock" ? `block:${lang}` : type;
    const inner = type === "text" ? styles : [...styles, style];
    if (Array.isArray(content)) return content.flatMap((child) => visit(child, inner));
    if (type === "br" || type === "newline") return [];
    const isEmoji = type === "twemoji";
    const text = isEmoji ? node.name : content;
    const characters = text === undefined ? [JSON.stringify(node)] : [...text.replace(/\s/g, "")];
    return characters.map((character) => ({
      character,
      styles: isEmoji ? styles : inner,
      items: [],
      opens: 0,
    }));
  };
  return discord.parse(markdown, "extended").flatMap((node) => visit(node, []));
}

export const linksIn = (shown) =>
  new Set(shown.flatMap(({ styles }) => styles.filter((it) => it.startsWith("link:"))));

export const textOf = (shown) => shown.map(({ character }) => character).join("");

/** What pieces show, less the headers that they repeat of the tables in `whole`. */
export function shownInPieces(pieces, whole, judge = shownByGitHub) {
  const shown = [];
  for (const piece of pieces) {
    const found = judge(piece);
    const isIn = (cell) => (it) => it?.styles.some((style) => style.startsWith(cell));
    const repeats = isIn("td:")(whole[shown.length]) ? found.findIndex((it) => !isIn("th:")(it)) : 0;
    for (const it of found.slice(Math.max(0, repeats))) shown.push({ ...it, piece });
  }
  return shown;
}

/** The rest of an item has no marker, but a marker that is there must be the right one. */
function hasSameItems(found, meant) {
  const last = (items, count) => items.slice(Math.max(0, items.length - count)).join();
  const count = Math.max(found.items.length, meant.opens);
  return last(found.items, count) === last(meant.items, count);
}

/** Describes the first character that does not read as it was meant to. `mayLose` says which styles it need not keep. */
export function firstDifference(found, meant, mayLose = () => false) {
  const show = (shown, at) =>
    `${textOf(shown.slice(Math.max(0, at - 30), at + 1))} in [${shown[at]?.styles}] of items [${shown[at]?.items}]`;
  for (let at = 0; at < Math.max(found.length, meant.length); at++) {
    const [ours, theirs] = [found[at], meant[at]];
    const isSame =
      ours?.character === theirs?.character &&
      ours.styles.every((style) => theirs.styles.includes(style)) &&
      theirs.styles.every((style) => ours.styles.includes(style) || mayLose(style, ours)) &&
      (hasSameItems(ours, theirs) || mayLose("item", ours));
    if (!isSame) return `found ${show(found, at)}, not ${show(meant, at)}, in ${JSON.stringify(ours?.piece)}`;
  }
  return undefined;
}

/** The page that a site with raw HTML makes. Unlike GitHub, it lets scripts and styles through. */
const toPage = (markdown) => parseFragment(toHtml(markdown).replace(/&lt;(?=\/?(?:script|style)>)/g, "<"));

/** Whether a paragraph after the rendered text, as in the next post, is inside no element and holds none. */
export function leavesNothingOpen(markdown) {
  const last = parseFragment(`${toHtml(markdown)}\n<p>next</p>`).childNodes.at(-1);
  return last.tagName === "p" && last.childNodes.length === 1 && last.childNodes[0].value === "next";
}

/** Each character of the page but for summaries, with the links, styles and items around it, and what conceals it. */
export function shownInPage(markdown) {
  const textIn = (node) => node.value ?? (node.childNodes ?? []).map(textIn).join("");
  const markOf = (node) => {
    const { tagName, parentNode } = node;
    if (attribute(node, "hidden") !== undefined) return "hidden";
    if (tagName === "a") return attribute(node, "href") && `link:${attribute(node, "href")}`;
    if (tagName === "details")
      return `details:${textIn(elementsIn(node).find((it) => it.tagName === "summary") ?? {})}`;
    if (tagName === "li" && parentNode.tagName === "ol")
      return `item:${Number(attribute(parentNode, "start") ?? 1) + elementsIn(parentNode).indexOf(node)}`;
    return /^(?:b|kbd|pre|strong|sub|td)$/.test(tagName) ? tagName : undefined;
  };
  const visit = (node, styles) => {
    if (node.nodeName === "#text")
      return [...node.value.replace(/\s/g, "")].map((character) => ({
        character,
        styles,
        items: [],
        opens: 0,
      }));
    if (/^(?:script|style|summary)$/.test(node.tagName)) return [];
    const mark = markOf(node);
    return (node.childNodes ?? []).flatMap((child) => visit(child, mark ? [...styles, mark] : styles));
  };
  return visit(toPage(markdown), []);
}

/** Whether `text` has all the characters of `part`, in their order. */
export function isSubsequence(part, text) {
  let at = 0;
  return [...part].every((character) => {
    at = text.indexOf(character, at) + 1;
    return at > 0;
  });
}

export function hasRawHtml(markdown) {
  if (!/<[a-z/!?]/i.test(markdown)) return false;
  const events = parse(options)
    .document()
    .write(preprocess()(markdown, undefined, true));
  return postprocess(events).some(([, { type }]) => type === "htmlFlow" || type === "htmlText");
}
