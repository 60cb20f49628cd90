// What a person does with the desktop's clipboard, input method and mouse. Each waits until the page has felt it.

import { setTimeout as sleep } from "node:timers/promises";
import { until } from "./processes.ts";

/** Does `act`, once or with `repeat` again and again, until the page has had an event of this type. */
async function cause(page, type, act, { repeat = false, on = "" } = {}) {
  await page.evaluate(
    (type, on) => {
      const seen = {};
      window.seen = seen;
      const note = ({ clientX: x, clientY: y }) => Object.assign(seen, { event: { x, y } });
      // The window hears of an event before anything can stop it.
      (on ? document.querySelector(on) : window).addEventListener(type, note, { capture: true, once: true });
    },
    type,
    on,
  );
  let step = 0;
  return until(async () => {
    if (step === 0 || repeat) await act(step++);
    return page.evaluate("seen.event");
  }, `a ${type} event`);
}

export async function paste(page, text) {
  await page.driver.desktop.copy(text);
  await cause(page, "paste", () => page.press("Control+v"));
}

/** Gives what Control+C puts on the clipboard. */
export async function copy(page) {
  const { desktop } = page.driver;
  const before = "nothing was copied yet";
  await desktop.copy(before);
  await cause(page, "copy", () => desktop.xdotool("key", "ctrl+c"));
  return until(async () => {
    const text = await desktop.readClipboard();
    return text !== before && text;
  }, "a copy");
}

/**
 * Steps through the hits of a word with the browser's own find bar, and gives the id of the element around each.
 * They must be in different nodes. Chromium does not tell when it starts over, so the page's last must be in `#last`.
 */
export async function findInPage(page, word) {
  const { name, desktop } = page.driver;
  const { xdotool } = desktop;
  /** Firefox and WebKit select a hit at once, and Chromium selects nothing from then until its bar closes. */
  async function arrive() {
    if (name === "Chromium") {
      await page.waitFor("!getSelection().anchorNode");
      await xdotool("key", "Escape");
    }
    return page.waitFor(() => {
      const { anchorNode } = getSelection();
      if (!anchorNode || anchorNode === hits.at(-1)) return false;
      hits.push(anchorNode);
      const element = anchorNode.nodeType === Node.TEXT_NODE ? anchorNode.parentElement : anchorNode;
      return { id: element.closest("[id]")?.id, isFirstAgain: hits.length > 1 && anchorNode === hits[0] };
    });
  }

  await page.evaluate("hits = []; getSelection().collapse(document.body)");
  await xdotool("key", "ctrl+f");
  await page.waitFor("!document.hasFocus()");
  await xdotool("key", "ctrl+a", "type", word);
  if (name !== "Chromium") await page.waitFor((word) => String(getSelection()) === word, word);
  const ids = [];
  for (let hit = await arrive(); !hit.isFirstAgain; hit = await arrive()) {
    ids.push(hit.id);
    if (name === "Chromium" && hit.id === "last") break;
    if (name === "Chromium") await page.waitFor("document.hasFocus()");
    await xdotool("key", "ctrl+g");
    await page.waitFor("!document.hasFocus()");
  }
  await xdotool("key", "Escape");
  await desktop.focusWindow();
  return ids;
}

/** `{ compose }` shows text that is being composed, and `{ commit }` puts text in. */
export async function useInputMethod(page, action) {
  const { inputMethod, xdotool } = page.driver.desktop;
  await cause(page, "beforeinput", () => inputMethod(action));
  // A key that does nothing, which arrives after all that the input method sent.
  await cause(page, "keyup", () => xdotool("key", "F8"));
}

/** The point before a column of an element that is set in 20px monospace, with no padding or border. */
const pointAt = (page, selector, column) =>
  page.evaluate(
    (selector, column) => {
      const { x, y } = document.querySelector(selector).getBoundingClientRect();
      const context = document.createElement("canvas").getContext("2d");
      context.font = "20px monospace";
      return { x: Math.round(x + column * context.measureText("0").width + 1), y: Math.round(y + 10) };
    },
    selector,
    column,
  );

/** Gives a function that moves the pointer to a point of the page, or so far `down` from it. */
async function takePointer(page) {
  const { xdotool } = page.driver.desktop;
  // Where the page is on the screen, from where it sees the pointer.
  const wiggle = (step) => xdotool("mousemove", 600 + (step % 2), 400);
  const seen = await cause(page, "mousemove", wiggle, { repeat: true });
  return ({ x, y }, down = 0) => xdotool("mousemove", x + 600 - seen.x, y + down + 400 - seen.y);
}

export async function click(page, selector) {
  const moveTo = await takePointer(page);
  await moveTo(await pointAt(page, selector, 1));
  await cause(page, "click", () => page.driver.desktop.xdotool("click", 1));
}

/** Nobody presses a key twice in less, and a field takes two presses that are much closer for one. */
const BETWEEN_KEYS_MS = 100;

export async function pressEnter(page) {
  await sleep(BETWEEN_KEYS_MS);
  await cause(page, "keyup", () => page.driver.desktop.xdotool("key", "Return"));
}

/** A second press at one place within this time is a double click, which selects and starts no drag. */
const DOUBLE_CLICK_MS = 600;
let lastPress = 0;

/** Drags what is at the start of `source` to a column of `target`. */
export async function drag(page, source, target, column) {
  const { xdotool } = page.driver.desktop;
  const [from, to] = [await pointAt(page, source, 0.5), await pointAt(page, target, column)];
  const moveTo = await takePointer(page);

  // WebKitGTK takes the pointer's first move for a new selection too.
  await page.evaluate((source) => {
    const element = document.querySelector(source);
    const { selectionStart, selectionEnd } = element;
    window.reselect = () => element.setSelectionRange?.(selectionStart, selectionEnd);
  }, source);
  await moveTo(from);
  await sleep(Math.max(0, lastPress + DOUBLE_CLICK_MS - Date.now()));
  try {
    await cause(page, "mousedown", () => xdotool("mousedown", 1));
    lastPress = Date.now();
    await cause(page, "dragstart", (step) => moveTo(from, 60 + (step % 2)), { repeat: true });
    await cause(page, "dragover", (step) => moveTo(to, step % 2), { repeat: true, on: target });
    if (page.driver.name === "WebKit") await page.evaluate("reselect()");
    await cause(page, "dragover", (step) => moveTo(to, 2 + (step % 2)), { repeat: true, on: target });
    await cause(page, "dragend", () => xdotool("mouseup", 1));
  } finally {
    // A button that stays down would fail every later test.
    await xdotool("mouseup", 1);
  }
}
