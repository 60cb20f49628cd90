// Serves docs/site/, which `npm test -- browser` builds first, from localhost under a base path.

import { once } from "node:events";
import { readdirSync } from "node:fs";
import { readFile } from "node:fs/promises";
import { createServer } from "node:http";
import { extname, join } from "node:path";
import { useBrowser } from "./browser.ts";

const BASE = "/some/base/";
const TYPES = { ".html": "text/html", ".css": "text/css", ".js": "text/javascript", ".svg": "image/svg+xml" };

export const PHONE = { viewport: { width: 320, height: 640 } };

export const PAGES = {
  "the front page": "index.html",
  "a guide": "documents/Validating_length.html",
  "an entry point": "modules/grapheme-string.html",
  "a function": "functions/grapheme-string.truncate.html",
  "an interface": "interfaces/grapheme-string.TruncateOptions.html",
  "the class": "classes/grapheme-string.GraphemeString.html",
  "the playground": "documents/Playground.html",
};

/** Opens the search and types a query. Gives the results, once the index is loaded. */
export async function search(page, query) {
  await page.getByRole("button", { name: "Search", exact: true }).click();
  await page.getByPlaceholder("Search the docs").fill(query);
  await page.waitForFunction("window.searchSite");
  await page.locator("dialog [role=status]", { hasText: /result|Nothing/ }).waitFor();
  return page.locator("dialog [role=option]");
}

export const texts = (page, selector) => page.locator(selector).allTextContents();

/** Sets controls of a panel of the playground, by their names. */
export async function set(page, panel, settings) {
  for (const [name, value] of Object.entries(settings)) {
    const control = page.locator(`#${panel} [name=${name}]`);
    if (["unit", "position", "align", "match"].includes(name)) await control.selectOption(value);
    else await control.fill(String(value));
  }
}

/** Gives a function that opens the playground, with a text if one is given. */
export function usePlayground(test) {
  const open = useSite(test);
  return async (t, text, { hash = "", ...options } = {}) => {
    const page = await open(t, PAGES["the playground"] + hash, options);
    if (text !== undefined) await page.getByLabel("Your text").fill(text);
    return page;
  };
}

export const siteFiles = () =>
  readdirSync("docs/site", { recursive: true }).map((file) => file.replaceAll("\\", "/"));

export const overhang = (page) =>
  page.evaluate("document.documentElement.scrollWidth - document.documentElement.clientWidth");

async function respond({ url }, response) {
  const { pathname } = new URL(url, "http://localhost");
  const file = join("docs/site", pathname.slice(BASE.length));
  const body = pathname.startsWith(BASE) && (await readFile(file).catch(() => undefined));
  if (!body) return response.writeHead(404).end();
  response.writeHead(200, { "content-type": TYPES[extname(file)] ?? "application/octet-stream" }).end(body);
}

/** Gives a function that gives the site's address. */
export function useSiteServer(test) {
  const server = createServer(respond);
  test.before(() => once(server.listen(0, "127.0.0.1"), "listening"));
  test.after.always(() => server.close().closeAllConnections());
  return () => `http://127.0.0.1:${server.address().port}${BASE}`;
}

/** Gives a function that opens a page of the site. A request that fails, or leaves the base path, fails the test. */
export function useSite(test) {
  const openPage = useBrowser(test);
  const address = useSiteServer(test);

  return async (t, path, options) => {
    const root = address();
    const page = await openPage(t, { baseURL: root, reducedMotion: "reduce", ...options });
    const strays = [];
    await page.route(
      (url) => !url.href.startsWith(root),
      (route) => {
        strays.push(route.request().url());
        return route.abort();
      },
    );
    page.on("response", (response) => response.ok() || strays.push(response.url()));
    t.teardown(() => {
      if (strays.length > 0) throw new Error(`Requests failed or left the site: ${strays.join(", ")}`);
    });
    await page.goto(path);
    return page;
  };
}
