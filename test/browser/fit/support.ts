// A page with `fitText` on it, and a judge of labels that shares no code or markup with it.

import { readFileSync } from "node:fs";
import { paragraphsOf } from "../../../examples/udhr.mjs";
import { bundle } from "../support/fields.ts";

const prose = (code) => paragraphsOf(code).join(" ").slice(0, 900).trim();

export const TEXTS = {
  Latin: prose("eng"),
  Arabic: prose("arb"),
  Hindi: prose("hin"),
  Chinese: prose("cmn_hans"),
  emoji: "👨‍👩‍👧🇳🇿👍🏽1️⃣🏳️‍🌈 ".repeat(40).trim(),
};

const JUDGE = `
  import * as root from "grapheme-string";
  Object.assign(window, root, { TEXTS: ${JSON.stringify(TEXTS)} });

  window.$ = (selector) => document.querySelector(selector);
  window.$$ = (selector) => [...document.querySelectorAll(selector)];

  /** Waits until the next frame has been drawn. */
  window.painted = () => new Promise((resolve) => requestAnimationFrame(() => setTimeout(resolve)));

  /** The text of an element's ::before. Firefox gives its content with the attr() still in it. */
  window.drawnBy = (element) => {
    const { content } = getComputedStyle(element, "::before");
    const [, name] = /^attr\\((.+)\\)$/.exec(content) ?? [];
    if (name) return element.getAttribute(name);
    const unescape = (_, code, plain) => plain ?? String.fromCodePoint(parseInt(code, 16));
    return content.startsWith('"') ? content.slice(1, -1).replace(/\\\\(?:([0-9a-f]+) ?|(.))/g, unescape) : "";
  };

  /** What can be seen of a node, with each <mark> in brackets if that is wanted. */
  function seenText(node, showsMarks) {
    if (node.nodeType === Node.TEXT_NODE) return node.data;
    const { visibility, color } = getComputedStyle(node);
    if (node.localName === "title" || visibility === "hidden" || color === "rgba(0, 0, 0, 0)") return "";
    const text = drawnBy(node) + Array.from(node.childNodes, (child) => seenText(child, showsMarks)).join("");
    return showsMarks && node.localName === "mark" ? "[" + text + "]" : text;
  }
  window.visibleText = (node) => seenText(node, false);
  window.markedText = (node) => seenText(node, true);

  /** Whether a plain span with this text would have room in the element's content box. */
  function hasRoom(element, text, { lines = 1, width }, slack) {
    const style = getComputedStyle(element);
    const edges = ["paddingLeft", "paddingRight", "borderLeftWidth", "borderRightWidth"];
    const inset = style.boxSizing === "border-box" ? edges.reduce((sum, edge) => sum + parseFloat(style[edge]), 0) : 0;
    const room = (width ?? parseFloat(style.width) - inset) + slack;
    const plain = document.createElement("div");
    plain.textContent = text;
    plain.style.cssText = "position: fixed; line-height: 50px; overflow-wrap: anywhere;" +
      (lines > 1 ? "min-width: min-content; width:" + Math.max(room, 0) + "px" : "white-space: nowrap");
    element.append(plain);
    const fits = parseFloat(getComputedStyle(plain).width) <= Math.max(room, 0) + 0.01 && plain.offsetHeight <= 50 * lines + 25;
    plain.remove();
    return fits;
  }

  /** What is wrong with a label, if anything: it must fit, and the next longer candidate must not. */
  window.fault = (element, text, options = {}) => {
    const { ellipsis = "…", position, boundary } = options;
    const { shorten = (text, count) => truncate(text, count, { ellipsis, position, boundary }) } = options;
    const candidate = (count) => shorten(text, count, { ellipsis });
    const shown = visibleText(element);
    const say = (what) => what + " at " + element.clientWidth + "px: " + shown.slice(0, 200);
    if (!hasRoom(element, shown, options, 0.05)) return say("overflows");
    if (!options.width && element.scrollWidth > element.clientWidth + 1) return say("scrolls");
    if (shown === text) return;
    if (text.length < 5000 && hasRoom(element, text, options, -0.05)) return say("cut for nothing");
    let count = shown === "" ? 0 : countGraphemes(shown);
    while (count < 5000 && shown !== "" && candidate(count) !== shown) count++;
    if (count === 5000) return say("no candidate");
    while (candidate(++count) === shown);
    if (hasRoom(element, candidate(count), options, -0.05)) return say("has room for more");
  };
`;

let judge: string | undefined;

export async function addJudge(page) {
  judge ??= bundle(`import * as dom from "grapheme-string/dom"; Object.assign(window, dom); ${JUDGE}
    ${readFileSync(new URL("clamp-judge.js", import.meta.url), "utf8")}`);
  await page.addScript(judge);
  return page;
}

/** Makes the harness's `open` give pages with the library and the judge as globals. */
export const withJudge = (open) => async (t, html) =>
  addJudge(await open(t, `<style>body { font: 16px "Noto Sans", sans-serif }</style>${html}`));

/** How many times Chromium lays the page out for an action, until it has settled. */
export async function countLayouts(page, action) {
  const settle = () => page.evaluate("painted().then(painted).then(painted)");
  await settle();
  const before = await page.driver.tab.metrics();
  await page.evaluate(action);
  await settle();
  return (await page.driver.tab.metrics()).LayoutCount - before.LayoutCount;
}
