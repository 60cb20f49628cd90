// Starts the Chromium that is installed on this machine. Nothing is downloaded.

import { accessSync, constants, statSync } from "node:fs";
import { basename, delimiter, join } from "node:path";
import { type Browser, chromium } from "playwright-core";

export const CHROMIUM_FLAGS = [
  "--disable-gpu",
  "--disable-quic",
  "--no-first-run",
  "--disable-background-networking",
  "--disable-component-update",
  "--disable-sync",
];

function isProgram(path) {
  try {
    accessSync(path, constants.X_OK);
    return statSync(path).isFile();
  } catch {
    return false;
  }
}

/** The path of the first of `names` that is a program, as it stands or on `PATH`. */
export function findProgram(names, PATH = process.env.PATH ?? "") {
  const places = (name) =>
    basename(name) === name ? PATH.split(delimiter).map((folder) => join(folder, name)) : [name];
  return names.flatMap(places).find(isProgram);
}

export function findChromium({ CHROMIUM, PATH = "" } = process.env) {
  const found = findProgram(CHROMIUM ? [CHROMIUM] : ["chromium", "chromium-browser"], PATH);
  if (found) return found;
  throw new Error(
    CHROMIUM
      ? `CHROMIUM must name a program; got ${JSON.stringify(CHROMIUM)}`
      : "No chromium on PATH. Install it (apt-get install chromium), or set CHROMIUM to the path of Chrome or Chromium.",
  );
}

export const launchBrowser = () => chromium.launch({ executablePath: findChromium(), args: CHROMIUM_FLAGS });

/**
 * Keeps one browser for a file's tests. Gives a function that opens a page for one test, with Playwright's context
 * options. The page is closed after the test, and an error that it did not catch fails the test.
 */
export function useBrowser(test) {
  let browser: Browser | undefined;
  test.before(async () => {
    browser = await launchBrowser();
  });
  test.after.always(() => browser?.close());

  return async (t, options) => {
    const context = await browser.newContext(options);
    const page = await context.newPage();
    const errors = [];
    page.on("pageerror", (error) => errors.push(error));
    t.teardown(async () => {
      await context.close();
      if (errors.length > 0) throw errors[0];
    });
    return page;
  };
}
