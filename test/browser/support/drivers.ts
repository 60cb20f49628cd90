// Starts each browser, kept off the network, and gives the same few commands for its one tab.

import { mkdirSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import puppeteer from "puppeteer-core";
import { CHROMIUM_FLAGS, findChromium } from "./browser.ts";
import { freePort, PATIENCE_MS, requireProgram, start, until } from "./processes.ts";

const FIREFOX_OFFLINE = {
  "network.dns.disabled": true,
  "network.trr.mode": 5,
  "network.proxy.type": 0,
  "network.captive-portal-service.enabled": false,
  "network.connectivity-service.enabled": false,
  "app.normandy.enabled": false,
  "browser.region.network.url": "",
  "dom.push.connection.enabled": false,
  "extensions.systemAddon.update.enabled": false,
  "media.gmp-manager.updateEnabled": false,
};

async function withPuppeteer(env, onClose, options) {
  const browser = await puppeteer.launch({
    env,
    headless: !env.DISPLAY,
    defaultViewport: null,
    timeout: PATIENCE_MS,
    ...options,
  });
  onClose(() => browser.close());
  const [tab] = await browser.pages();
  tab.setDefaultTimeout(PATIENCE_MS);
  return {
    tab,
    goto: (url) => tab.goto(url),
    run: (expression) => tab.evaluate(expression),
    async chord(keys) {
      for (const key of keys) await tab.keyboard.down(key);
      for (const key of keys.toReversed()) await tab.keyboard.up(key);
    },
    type: (text) => tab.keyboard.type(text),
    click: (x, y) => tab.mouse.click(x, y),
    resize: (width, height) => tab.setViewport({ width, height }),
    screenshot: () => tab.screenshot(),
    async isNamed(selector, name) {
      const named = await tab.$$(`aria/${name}`);
      const matches = named.map((element) =>
        element.evaluate((element, selector) => element.matches(selector), selector),
      );
      return (await Promise.all(matches)).includes(true);
    },
  };
}

const Chromium = (env, onClose, { forcedColors }) =>
  withPuppeteer(env, onClose, {
    executablePath: findChromium(),
    args: [
      ...CHROMIUM_FLAGS,
      "--no-sandbox",
      ...(forcedColors ? ["--force-high-contrast"] : []),
      // So that Back loads a page anew, as it does once the cache has let the page go.
      "--disable-back-forward-cache",
      "--no-proxy-server",
      "--host-resolver-rules=MAP * ~NOTFOUND, EXCLUDE 127.0.0.1",
    ],
  });

const Firefox = (env, onClose, { forcedColors }) =>
  withPuppeteer(env, onClose, {
    browser: "firefox",
    executablePath: requireProgram(["firefox-esr", "firefox"], "firefox-esr"),
    extraPrefsFirefox: {
      ...FIREFOX_OFFLINE,
      ...(forcedColors && { "browser.display.document_color_use": 2 }),
      // Puppeteer loses track of a page that Back takes from the cache.
      "browser.sessionhistory.max_total_viewers": 0,
      // In the test mode, the focus is not the desktop's.
      "focusmanager.testmode": !env.DISPLAY,
    },
  });

const WEBDRIVER_KEYS = {
  Backspace: "\ue003",
  Tab: "\ue004",
  Enter: "\ue006",
  Shift: "\ue008",
  Control: "\ue009",
  Escape: "\ue00c",
  End: "\ue010",
  Home: "\ue011",
  ArrowLeft: "\ue012",
  ArrowUp: "\ue013",
  ArrowRight: "\ue014",
  ArrowDown: "\ue015",
  Delete: "\ue017",
};

/** WebKitGTK's MiniBrowser, which fetches nothing unasked. */
async function WebKit(env, onClose) {
  // The toolbar would keep the window wider than a phone.
  const settings = join(env.HOME, ".config/gtk-3.0");
  mkdirSync(settings, { recursive: true });
  writeFileSync(
    join(settings, "gtk.css"),
    "* { min-width: 0; padding: 0; margin: 0; border: 0; font-size: 4px }",
  );

  const port = await freePort();
  const server = start(requireProgram(["WebKitWebDriver"], "webkit2gtk-driver"), [`--port=${port}`], {
    env: { ...env, WEBKIT_DISABLE_COMPOSITING_MODE: "1" },
  });
  onClose(server.stop);
  let root = `http://127.0.0.1:${port}`;
  async function send(method, path, body) {
    const response = await fetch(root + path, {
      method,
      body: JSON.stringify(body),
      signal: AbortSignal.timeout(2 * PATIENCE_MS),
    });
    const { value } = await response.json();
    if (!response.ok) throw new Error(`WebKit, ${path}: ${value.error} ${value.message}`);
    return value;
  }
  await until(() => send("GET", "/status").catch(() => false), "WebKitWebDriver");
  const capabilities = { alwaysMatch: { timeouts: { script: PATIENCE_MS } } };
  root += `/session/${(await send("POST", "/session", { capabilities })).sessionId}`;
  onClose(() => send("DELETE", ""));

  const run = (expression) => send("POST", "/execute/sync", { script: `return ${expression}`, args: [] });
  const act = (type, actions) => send("POST", "/actions", { actions: [{ type, id: type, actions }] });
  const strokes = (keys) => [
    ...keys.map((key) => ({ type: "keyDown", value: WEBDRIVER_KEYS[key] ?? key })),
    ...keys.toReversed().map((key) => ({ type: "keyUp", value: WEBDRIVER_KEYS[key] ?? key })),
  ];
  return {
    goto: (url) => send("POST", "/url", { url }),
    run,
    chord: (keys) => act("key", strokes(keys)),
    async type(text) {
      for (const key of text) await act("key", strokes([key]));
    },
    click: (x, y) =>
      act("pointer", [
        { type: "pointerMove", x, y },
        { type: "pointerDown", button: 0 },
        { type: "pointerUp", button: 0 },
      ]),
    async resize(width, height) {
      const frame = await run("[outerWidth - innerWidth, outerHeight - innerHeight]");
      await send("POST", "/window/rect", { width: width + frame[0], height: height + frame[1] });
    },
    async isNamed(selector, name) {
      const [element] = Object.values(
        await send("POST", "/element", { using: "css selector", value: selector }),
      );
      return (await send("GET", `/element/${element}/computedlabel`)) === name;
    },
    screenshot: async () => Buffer.from(await send("GET", "/screenshot"), "base64"),
  };
}

export const DRIVERS = { Chromium, Firefox, WebKit };
