// Drives examples/form in the browser, against its own server.

import test from "ava";
import axe from "axe-core";
import { startExample } from "../test/forms/support/example.ts";
import { useBrowser } from "./support/browser.ts";

const openPage = useBrowser(test);
const FAMILY = "👨‍👩‍👧";

async function open(t, options) {
  const page = await openPage(t, options);
  await page.goto(await startExample(t));
  return page;
}

async function submit(page) {
  const [request] = await Promise.all([
    page.waitForRequest((request) => request.method() === "POST"),
    page.waitForEvent("load"),
    page.getByRole("button", { name: "Post" }).click(),
  ]);
  return { form: new URLSearchParams(request.postData()), status: (await request.response()).status() };
}

test("a name stops at its limit, and its counter is shown and spoken", async (t) => {
  const page = await open(t);
  t.is(await page.textContent("#name-counter"), "20 characters left");
  t.is(await page.textContent("#name-live"), "");
  await page.getByLabel("Display name").fill(`${FAMILY}${"a".repeat(30)}`);
  t.is(await page.inputValue("#name"), `${FAMILY}${"a".repeat(19)}`);
  await page.keyboard.press("Backspace");
  t.is(await page.textContent("#name-counter"), "1 character left");
  await page.getByRole("status").filter({ hasText: "1 character left" }).waitFor({ state: "attached" });
  await page.getByRole("button", { name: "Reset" }).click();
  await page.locator("#name-counter", { hasText: "20 characters left" }).waitFor();
});

test("a post that runs over is kept, and not sent", async (t) => {
  const page = await open(t);
  await page.fill("#name", "Zoë");
  await page.getByLabel("First post").fill("a".repeat(143));
  t.is(await page.textContent("#post-counter"), "3 characters too many");
  t.is(await page.getAttribute("#post", "aria-invalid"), "true");
  await page.getByRole("button", { name: "Post" }).click();
  // The browser answers a blocked submit by focusing the field at fault.
  t.is(await page.evaluate("document.activeElement.id"), "post");
  t.is((await page.inputValue("#post")).length, 143);
});

test("a textarea's LF arrives as CRLF, and the page and the server agree to the byte", async (t) => {
  const page = await open(t);
  const post = `${FAMILY.repeat(55)}\na\nb\ncd`;
  await page.fill("#name", "Zoë");
  await page.fill("#post", `${post}e`);
  t.is(await page.textContent("#post-counter"), "1 byte too many");

  await page.evaluate("document.forms[0].noValidate = true");
  t.is((await submit(page)).status, 422);
  t.is(await page.textContent("#post-error"), "Must be at most 1000 bytes (now 1001)");

  await page.fill("#post", post);
  t.is(await page.textContent("#post-counter"), "0 bytes left");
  t.is(await page.textContent("#post-error"), "");
  const { form, status } = await submit(page);
  t.deepEqual([status, form.get("post")], [303, post.replaceAll("\n", "\r\n")]);
  t.is(await page.textContent("article .hint"), "Characters: 62. Bytes stored: 1000.");
});

test("without scripts the server refuses, and gives back what was written as text", async (t) => {
  const page = await open(t, { javaScriptEnabled: false });
  const name = '"><b>\u0338a name that is far too long</b>';
  const post = "\n</textarea><b>bold</b> &amp;";
  await page.fill("#name", name);
  await page.fill("#post", post);
  t.is((await submit(page)).status, 422);
  t.regex(await page.textContent("#name-error"), /^Must be at most 20 characters/);
  t.deepEqual([await page.inputValue("#name"), await page.inputValue("#post")], [name, post]);

  await page.fill("#name", "<b>Al</b>");
  await submit(page);
  t.deepEqual([await page.textContent("h3"), await page.textContent(".post")], ["<b>Al</b>", post]);
  t.is(await page.locator("b").count(), 0);
});

test("axe finds nothing, on a page with a post and an error", async (t) => {
  const page = await open(t);
  await page.fill("#name", "Zoë");
  await page.fill("#post", "Kia ora");
  await submit(page);
  await page.fill("#post", "a".repeat(150));
  await page.addScriptTag({ content: axe.source });
  const { violations, passes } = await page.evaluate("axe.run()");
  t.deepEqual(violations, []);
  t.true(passes.some(({ id }) => id === "label"));
});
