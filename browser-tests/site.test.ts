// Finding one's way: the front page, the menu, the groups of the reference, and search.

import { readFileSync } from "node:fs";
import { pathToFileURL } from "node:url";
import test from "ava";
import { useBrowser } from "./support/browser.ts";
import { PAGES, useSite } from "./support/site.ts";

const open = useSite(test);
const openBlank = useBrowser(test);

const GUIDES = [
  ...["truncating", "validating", "searching", "width", "wrapping", "segmenting", "terminal", "tokens"],
  ...["unicode", "command-line", "performance", "comparison", "engines"],
].map((name) => `docs/${name}.md`);

for (const viewport of [
  { width: 1280, height: 640 },
  { width: 375, height: 667 },
]) {
  test(`the first screen, ${viewport.width} wide, has the problem, a working line and the playground`, async (t) => {
    const page = await open(t, "index.html", { viewport });
    const link = page.getByRole("link", { name: "Try it in the playground" });
    const blocks = ['"👨‍👩‍👧".length; // => 8', 'gs("👨‍👩‍👧").length; // => 1'].map((hasText) =>
      page.locator("pre", { hasText }),
    );
    for (const part of [...blocks, link]) {
      const { y, height } = await part.boundingBox();
      t.true(y + height <= viewport.height, `${part} ends at ${y + height}`);
    }
    await link.click();
    await page.locator(".tiles li").first().waitFor();
  });
}

test("the menu has the guides in reading order, and each leads to the next", async (t) => {
  const page = await open(t, "documents/Truncating_labels.html");
  const titles = [...GUIDES, "CONTRIBUTING.md"].map(
    (file) => /^title: "?(.*?)"?$/m.exec(readFileSync(file, "utf8"))[1],
  );
  t.deepEqual(await page.locator(".contents > p:text('Guides') + ul a").allTextContents(), titles);
  t.is(await page.textContent("[rel=next]"), titles[1]);
});

test("the reference is grouped by task", async (t) => {
  const page = await open(t, PAGES["an entry point"]);
  const groups = async () =>
    (await page.locator("main .tsd-member-group > summary h2").allTextContents()).join(", ");
  t.is(await groups(), "The value type, Count and measure, Cut and lay out, Validate, Types");
  await page.goto(PAGES["the class"]);
  t.is(
    await groups(),
    "Constructors, Size, Read, Cut, Search, Edit, Split, Trim, Pad, Compare, Map, Offsets, Convert",
  );
});

test("every export of every entry point is in a group that typedoc.json orders", async (t) => {
  const { groupOrder, entryPoints } = JSON.parse(readFileSync("typedoc.json", "utf8"));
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

for (const [what, query, title] of [
  ["a word in a guide's text", "Postgres", "Validating length"],
  ["a function", "truncateFileName", "truncateFileName"],
  ["a word in a function's comment", "avatar", "initials"],
]) {
  test(`search finds ${what}`, async (t) => {
    const page = await open(t, PAGES["a function"]);
    await page.locator("#tsd-search-status:empty").waitFor({ state: "attached" });
    await page.getByRole("button", { name: "Search" }).click();
    await page.getByPlaceholder("Search the docs").fill(query);
    await page.locator("#tsd-search-results a", { hasText: title }).first().click();
    await page.waitForURL((url) => !url.pathname.endsWith(PAGES["a function"]));
    t.is(await page.title(), `${title} | grapheme-string`);
  });
}

test("search works by keyboard alone", async (t) => {
  const page = await open(t, "index.html");
  await page.locator("#tsd-search-status:empty").waitFor({ state: "attached" });
  await page.keyboard.press("/");
  await page.keyboard.insertText("Postgres");
  await page.locator("#tsd-search-results li").first().waitFor();
  for (const key of ["ArrowDown", "Enter"]) await page.keyboard.press(key);
  await page.waitForURL(/documents/);
  t.regex(await page.textContent("main"), /Postgres/);
});

test("the playground also works from a file, with no server", async (t) => {
  const page = await openBlank(t);
  await page.goto(pathToFileURL(`site/${PAGES["the playground"]}`).href);
  await page.getByLabel("Your text").fill("🇳🇿!");
  t.deepEqual(await page.locator(".glyph").allTextContents(), ["🇳🇿", "!"]);
});
