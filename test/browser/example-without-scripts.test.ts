// examples/form with scripts off, which only Playwright's Chromium can drive.

import test from "ava";
import { startExample } from "../forms/support/example.ts";
import { useBrowser } from "./support/browser.ts";

const openPage = useBrowser(test);

test("the server refuses, Reset clears, and a double click saves one post", async (t) => {
  const page = await openPage(t, { javaScriptEnabled: false });
  await page.goto(await startExample(t));
  const button = (name) => page.getByRole("button", { name });
  await page.fill("#name", "   ");
  await page.fill("#post", "Kia ora");
  await button("Post").click();
  await page.locator("#name-error", { hasText: "Must not be blank" }).waitFor();
  t.is(await page.inputValue("#post"), "Kia ora");

  await Promise.all([page.waitForEvent("load"), button("Reset").click()]);
  t.deepEqual([await page.inputValue("#name"), await page.inputValue("#post")], ["", ""]);

  await page.fill("#name", "Zoë");
  await page.fill("#post", "Kia ora");
  await button("Post").dblclick();
  await page.locator("article").first().waitFor();
  t.is(await page.locator("article").count(), 1);
});
