// Runs one set of scenarios in Chromium, Firefox and WebKit. BROWSERS=Firefox,WebKit picks some of them.

import { once } from "node:events";
import { mkdtempSync, rmSync } from "node:fs";
import { createServer } from "node:http";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { startDesktop, startDisplay } from "./desktop.ts";
import { DRIVERS } from "./drivers.ts";
import { COLLECT_ERRORS, createPage, VIEWPORT } from "./page.ts";

const NAMES = process.env.BROWSERS?.split(",") ?? Object.keys(DRIVERS);
if (!NAMES.every((name) => name in DRIVERS))
  throw new Error(`BROWSERS must list some of ${Object.keys(DRIVERS)}; got ${NAMES}`);

/**
 * Starts a browser with a home of its own. With `onDesktop` it has a window, and the input of desktop.ts.
 * `forcedColors` does nothing in WebKit, which has no such mode.
 */
export async function launch(name, { onDesktop = false, forcedColors = false } = {}) {
  const home = mkdtempSync(join(tmpdir(), "browser-"));
  const env = {
    PATH: process.env.PATH,
    HOME: home,
    LANG: "C.UTF-8",
    // Or GTK would start a message bus, which outlives the tests.
    DBUS_SESSION_BUS_ADDRESS: "disabled:",
    NO_AT_BRIDGE: "1",
  };
  const steps = [() => rmSync(home, { recursive: true, force: true, maxRetries: 5 })];
  const onClose = (step) => steps.unshift(step);
  async function close() {
    for (const step of steps) await Promise.allSettled([step()]);
  }
  try {
    if (onDesktop || name === "WebKit") await startDisplay(env, onClose);
    const desktop = onDesktop ? await startDesktop(env, onClose) : undefined;
    const driver = await DRIVERS[name](env, onClose, { forcedColors });
    await desktop?.focusWindow();
    return { ...driver, name, desktop, close };
  } catch (error) {
    await close();
    throw error;
  }
}

/** Gives a function that serves a page of HTML on localhost, and gives its address. */
function usePages(test) {
  const pages = [];
  const server = createServer(({ url }, response) => {
    response.setHeader("content-type", "text/html; charset=utf-8");
    response.end(pages[Number.parseInt(url.slice(1), 10)]);
  });
  test.before(() => once(server.listen(0, "127.0.0.1"), "listening"));
  test.after.always(() => server.close().closeAllConnections());
  return (html) => {
    pages.push(`<!doctype html><html lang="en"><title>Test</title><script>${COLLECT_ERRORS}</script>${html}`);
    return `http://127.0.0.1:${server.address().port}/${pages.length - 1}`;
  };
}

/**
 * Calls `define(test, open, name)` for each browser, with a `test` that puts the browser's name in the title.
 * `open(t, html)` gives a page. An error that the page did not catch, or a `console.error`, fails the test.
 * `options` are those of `launch`.
 */
export function inEachBrowser(test, define, options) {
  const serve = usePages(test);
  let running: { name: string; driver: ReturnType<typeof launch> } | undefined;
  const close = () => running?.driver.then((driver) => driver.close()).catch(() => {});
  test.after.always(close);

  for (const name of NAMES) {
    async function open(t, html = "") {
      if (running?.name !== name) {
        await close();
        running = { name, driver: launch(name, options) };
      }
      const page = createPage(await running.driver, serve);
      t.teardown(async () => {
        const errors = await page.takeErrors();
        if (errors.length > 0) throw new Error(`The page reported: ${errors.join("\n")}`);
      });
      await page.show(html);
      await page.setViewport(VIEWPORT);
      return page;
    }
    define((title, body) => test.serial(`${name}: ${title}`, body), open, name);
  }
}
