// Finding one's way: the front page, the menu, and the groups of the reference.

import { readdirSync, readFileSync } from "node:fs";
import { posix } from "node:path";
import { pathToFileURL } from "node:url";
import test from "ava";
import { useBrowser } from "./support/browser.ts";
import { PAGES, search, siteFiles, useSite } from "./support/site.ts";

const open = useSite(test);
const openBlank = useBrowser(test);

const { groupOrder, entryPoints, projectDocuments } = JSON.parse(readFileSync("typedoc.json", "utf8"));

for (const viewport of [
  { width: 1280, height: 640 },
  { width: 375, height: 667 },
]) {
  test(`the first screen, ${viewport.width} wide, has gs, a preview, a limit and the playground`, async (t) => {
    const page = await open(t, "index.html", { viewport });
    const link = page.getByRole("link", { name: "Try it in the playground" });
    const jobs = page.locator("pre", {
      hasText: /gs\(.*A preview.*excerpt.*A limit.*lengthRule/,
    });
    for (const part of [jobs, link]) {
      const { y, height } = await part.boundingBox();
      t.true(y + height <= viewport.height, `${part} ends at ${y + height}`);
    }
    await link.click();
    await page.locator(".tiles li").first().waitFor();
  });
}

test("the menu has the guides in reading order, and each leads to the next", async (t) => {
  const page = await open(t, "documents/Truncating_labels.html");
  const titles = projectDocuments
    .slice(1)
    .map((file) => /^title: "?(.*?)"?$/m.exec(readFileSync(file, "utf8"))[1]);
  t.deepEqual(await page.locator(".contents > p:text('Guides') + ul a").allTextContents(), titles);
  t.is(await page.textContent("[rel=next]"), titles[1]);
});

test("On This Page gives each heading whole, with its code", async (t) => {
  const page = await open(t, "index.html");
  const words = async (selector) =>
    (await page.locator(selector).allTextContents()).map((text) => text.trim());
  const guides = siteFiles().filter((file) => /^documents\/(?!Playground)/.test(file));
  let headingsWithCode = 0;
  for (const guide of guides) {
    await page.goto(guide);
    t.deepEqual(await words(".page-menu a"), await words("main .tsd-anchor-link"), guide);
    headingsWithCode += await page.locator("main .tsd-anchor-link code").count();
  }
  t.true(headingsWithCode > 0);
});

test("the site has every guide, and every entry point that exports something", (t) => {
  const guides = readdirSync("docs").filter((file) => file.endsWith(".md") && file !== "index.md");
  for (const guide of [...guides.map((file) => `docs/${file}`), "CHANGELOG.md"])
    t.true(projectDocuments.includes(guide), guide);
  const paths = Object.keys(JSON.parse(readFileSync("package.json", "utf8")).exports);
  t.deepEqual(
    paths.filter((path) => !entryPoints.includes(posix.join("src", path, "index.ts"))),
    ["./intl/polyfill", "./package.json"],
  );
});

test("the reference is grouped by task", async (t) => {
  const page = await open(t, PAGES["an entry point"]);
  const groups = async () =>
    (await page.locator("main .tsd-member-group > summary h2").allTextContents()).join(", ");
  t.is(await groups(), "The value type, Count and measure, Cut and lay out, Validate, Search, Types");
  await page.goto(PAGES["the class"]);
  t.is(
    await groups(),
    "Constructors, Size, Read, Cut, Search, Edit, Split, Trim, Pad, Compare, Map, Offsets, Convert",
  );
});

test("every export of every entry point is in a group that typedoc.json orders", async (t) => {
  const page = await open(t, "index.html");
  const entries = await page
    .locator(".contents > p:text('Reference') + ul a")
    .evaluateAll((links) => links.map(({ href }) => href));
  t.is(entries.length, entryPoints.length);
  for (const entry of entries) {
    await page.goto(entry);
    for (const group of await page.locator("main summary h2").allTextContents()) {
      t.true(groupOrder.includes(group), `${entry}: ${group}`);
    }
  }
});

test("the playground, its address and the search also work from a file, with no server", async (t) => {
  const page = await openBlank(t);
  await page.goto(pathToFileURL(`docs/site/${PAGES["the playground"]}`).href);
  await page.getByLabel("Your text").fill("🇳🇿!");
  t.deepEqual(await page.locator(".glyph").allTextContents(), ["🇳🇿", "!"]);
  await page.reload();
  t.is(await page.getByLabel("Your text").inputValue(), "🇳🇿!");
  await (await search(page, "excerpt")).first().click();
  await page.waitForURL(/^file:.*functions.grapheme-string.excerpt.html$/);
});
