// What a scenario can do with a page, in any browser.

import { writeFileSync } from "node:fs";
import { setTimeout as sleep } from "node:timers/promises";
import { until } from "./processes.ts";

export const VIEWPORT = { width: 800, height: 600 };

/** How long a page may take to say whether it has loaded, or to take a new size. */
const ANSWER_MS = 3000;

// In the session's storage, so that they outlast a navigation.
export const COLLECT_ERRORS = `window.noteError ??= (() => {
  const note = (error) => sessionStorage.setItem("errors", (sessionStorage.errors ?? "") + error + "\\0");
  addEventListener("error", (event) => note(event.message));
  addEventListener("unhandledrejection", (event) => note(event.reason));
  console.error = (...parts) => note(parts.join(" "));
  return note;
})()`;

/** tsx wraps each named function in a call of `__name`, which the page does not have. */
const toScript = (code, args) =>
  typeof code === "string" ? code : `((__name) => ${code})((named) => named)(...${JSON.stringify(args)})`;

export function createPage(driver, serve) {
  /** Runs a script, or a function with `args`. Both the arguments and the awaited result travel as JSON. */
  async function evaluate(code, ...args) {
    const { value, error } = JSON.parse(
      await driver.run(`(async () => JSON.stringify({ value: await (0, eval)(${JSON.stringify(toScript(code, args))}) }))()
        .catch((error) => JSON.stringify({ error: String(error) }))`),
    );
    if (error) throw new Error(error);
    return value;
  }

  /** Gives the first truthy result of `evaluate`. */
  const waitFor = (code, ...args) => until(() => evaluate(code, ...args), String(code));

  const viewport = () => evaluate("({ width: innerWidth, height: innerHeight })");

  /**
   * Waits for a page that has loaded, and of which `test` is true. A script fails while one page replaces another,
   * and WebKit never answers one that reaches a page on its way into the cache for Back, so then it is asked again.
   */
  function arriveAt(test) {
    const ask = () => evaluate(`document.readyState === "complete" && (${test})`).catch(() => false);
    return until(() => Promise.race([ask(), sleep(ANSWER_MS, false, { ref: false })]), test);
  }

  async function goto(url) {
    await driver.goto(url);
    // WebKit's driver may answer before a page's modules have run.
    await arriveAt("true");
    await evaluate(COLLECT_ERRORS);
  }

  return {
    driver,
    evaluate,
    waitFor,
    goto,
    /** Goes to a new page with this HTML. */
    show: (html) => goto(serve(html)),
    /** Goes back to a page that has `selector`. */
    async back(selector) {
      await evaluate("void setTimeout(() => history.back())");
      await arriveAt(`document.querySelector(${JSON.stringify(selector)}) !== null`);
    },
    arriveAt,
    addScript: (code) =>
      evaluate((text) => {
        document.head.append(Object.assign(document.createElement("script"), { text }));
      }, code),
    text: (selector) => evaluate((selector) => document.querySelector(selector).textContent, selector),
    focus: (selector) => evaluate((selector) => document.querySelector(selector).focus(), selector),
    type: driver.type,
    /** Presses each key in turn: "a", "Backspace", "Control+z". */
    async press(...keys) {
      for (const key of keys) await driver.chord(key.split("+"));
    },
    async click(selector) {
      const point = await evaluate((selector) => {
        const element = document.querySelector(selector);
        element.scrollIntoView({ block: "nearest", behavior: "instant" });
        const { x, y, width, height } = element.getBoundingClientRect();
        return [x + width / 2, y + height / 2].map(Math.round);
      }, selector);
      await driver.click(...point);
    },
    async setViewport({ width, height }) {
      const isSet = (now) => now.width === width && now.height === height;
      // A find bar that is closing changes the window's frame under a resize, so one that fails is tried again.
      let nextTry = 0;
      await until(async () => {
        if (isSet(await viewport())) return true;
        if (Date.now() < nextTry) return false;
        await driver.resize(width, height);
        nextTry = Date.now() + ANSWER_MS;
        return isSet(await viewport());
      }, `a viewport of ${width} by ${height}`);
    },
    screenshot: async (path) => writeFileSync(path, await driver.screenshot()),
    /** What the page has thrown or logged as an error. Errors that are taken do not fail the test. */
    takeErrors: () =>
      evaluate(() => {
        const { errors = "" } = sessionStorage;
        sessionStorage.removeItem("errors");
        return errors.split("\0").slice(0, -1);
      }),
  };
}
