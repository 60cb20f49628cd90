// axe-core with all its default rules, the width of a phone, and the frame by keyboard.

import { readFileSync } from "node:fs";
import test from "ava";
import axe from "axe-core";
import { overhang, PAGES, PHONE, search, siteFiles, useSite } from "./support/site.ts";

const open = useSite(test);

async function assertAccessible(t, page) {
  // A colour that is still fading in would be judged as it is at that moment.
  await page.evaluate("Promise.allSettled(document.getAnimations().map(({ finished }) => finished))");
  await page.addScriptTag({ content: axe.source });
  const { violations, passes } = await page.evaluate(`axe.run({ resultTypes: ["violations"] })`);
  t.deepEqual(
    violations.map(({ id, nodes: [first] }) => `${id}: ${first.html} ${first.failureSummary}`),
    [],
  );
  t.true(passes.some(({ id }) => id === "color-contrast"));
}

for (const colorScheme of ["light", "dark"]) {
  for (const [name, path] of Object.entries(PAGES)) {
    test(`axe finds nothing on ${name}, in ${colorScheme}`, async (t) => {
      await assertAccessible(t, await open(t, path, { colorScheme }));
    });
  }

  test(`axe finds nothing in the playground on a phone, with its messages, in ${colorScheme}`, async (t) => {
    const page = await open(t, PAGES["the playground"], { colorScheme, ...PHONE });
    await page.getByLabel("Your text").fill("日本 ".repeat(2000));
    await page.getByLabel("Limit", { exact: true }).fill("-1");
    await page.getByText("Code", { exact: true }).click();
    await assertAccessible(t, page);
  });

  test(`axe finds nothing in the search, in ${colorScheme}`, async (t) => {
    const page = await open(t, "index.html", { colorScheme });
    await search(page, "bytes");
    await assertAccessible(t, page);
  });
}

test("the theme follows the system until one is picked, which then holds on every page", async (t) => {
  const page = await open(t, "index.html", { colorScheme: "dark" });
  const background = () => page.evaluate("getComputedStyle(document.body).backgroundColor");
  t.is(await background(), "rgb(20, 23, 28)");
  await page.getByLabel("Theme").selectOption("Light");
  await page.goto(PAGES["the playground"]);
  t.is(await background(), "rgb(255, 255, 255)");
});

for (const [name, options] of [
  ["a guide", {}],
  ["the class", {}],
  ["the playground", { viewport: { width: 900, height: 600 } }],
]) {
  test(`Shift+Tab leaves no control of ${name} under the top bar`, async (t) => {
    const page = await open(t, PAGES[name], options);
    const bar = await page.locator("body > header").boundingBox();
    await page.locator("main :is(a, button):visible").last().focus();
    for (let stop = 0; stop < 40; stop++) {
      await page.keyboard.press("Shift+Tab");
      const { top, html } = await page.evaluate(() => ({
        top: document.activeElement.getBoundingClientRect().top,
        html: document.activeElement.cloneNode().outerHTML,
      }));
      t.true(top >= bar.y + bar.height, `${html} is at ${top}`);
    }
  });
}

test("no guide, nor any kind of reference page, scrolls sideways on a phone", async (t) => {
  const page = await open(t, "index.html", PHONE);
  const guides = siteFiles().filter((file) => file.startsWith("documents/"));
  for (const path of new Set([...Object.values(PAGES), ...guides])) {
    await page.goto(path);
    t.is(await overhang(page), 0, path);
  }
});

test("on a phone the menu opens, leads on and closes by keyboard", async (t) => {
  const page = await open(t, "index.html", PHONE);
  const menu = page.getByRole("navigation", { name: "Site" });
  const focused = () =>
    page.evaluate("document.activeElement.ariaLabel ?? document.activeElement.textContent");
  t.false(await menu.isVisible());
  await page.getByRole("button", { name: "Menu", exact: true }).press("Enter");
  await menu.waitFor();
  t.is(await focused(), "Playground");
  await page.keyboard.press("Escape");
  await menu.waitFor({ state: "hidden" });
  t.is(await focused(), "Menu");

  for (const key of ["Enter", "Tab", "Enter"]) await page.keyboard.press(key);
  await page.waitForURL(/Truncating/);
  t.is(await page.title(), "Truncating labels | grapheme-string");
});

test("on a phone neither Shift+Tab nor Tab leaves the open menu, and a tap closes it", async (t) => {
  const page = await open(t, PAGES["a guide"], { ...PHONE, hasTouch: true, isMobile: true });
  const menu = page.getByRole("navigation", { name: "Site" });
  const openMenu = () => page.getByRole("button", { name: "Menu", exact: true }).tap();
  await openMenu();
  const stops = await page.locator("#menu :is(a, button, select, summary)").count();
  for (const key of ["Shift+Tab", "Tab"]) {
    for (let stop = 0; stop <= stops; stop++) {
      await page.keyboard.press(key);
      t.is(await page.locator("#menu :focus").count(), 1);
    }
  }
  await assertAccessible(t, page);
  for (const close of [
    () => page.touchscreen.tap(5, 300),
    () => page.getByRole("button", { name: "Close menu" }).tap(),
    () => page.locator(".page-menu a", { hasText: "Which unit" }).tap(),
  ]) {
    await close();
    await menu.waitFor({ state: "hidden" });
    await openMenu();
    await menu.waitFor();
  }
});

test("on a phone a Copy button shows, covers no code, and copies", async (t) => {
  const permissions = ["clipboard-read", "clipboard-write"];
  const page = await open(t, "index.html", { ...PHONE, hasTouch: true, isMobile: true, permissions });
  const [code, button] = ["pre > code", "pre > button"].map((selector) => page.locator(selector).first());
  t.is(await button.evaluate((node) => getComputedStyle(node).opacity), "1");
  const { y, height } = await code.boundingBox();
  t.true((await button.boundingBox()).y >= y + height);
  await button.tap();
  await page.getByText("Copied").waitFor();
  const [, written] = /```ts\n(.*?)\n```/s.exec(readFileSync("docs/index.md", "utf8"));
  t.is(await page.evaluate("navigator.clipboard.readText()"), written);
});
