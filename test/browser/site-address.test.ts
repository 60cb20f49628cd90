// The playground's state, which its URL holds.

import test from "ava";
import { PHONE, set, texts, usePlayground } from "./support/site.ts";

const open = usePlayground(test);
const MINE = "a+b=c & 100% #1\n👋🏽 %u0041 %41";

const textOf = (page) => page.getByLabel("Your text").inputValue();
const waitForText = (page, text) =>
  page.waitForFunction((expected) => document.getElementById("text").value === expected, text);
const state = (page) =>
  page
    .locator("#panels [name]")
    .evaluateAll((controls) => JSON.stringify(controls.map(({ value }) => value)));

test("the text and the settings outlast a reload, and a visit to another page", async (t) => {
  const page = await open(t, MINE);
  await set(page, "truncate", { limit: 4, unit: "bytes", ellipsis: "" });
  await set(page, "fit", { width: 40 });
  await set(page, "html", { source: "<b>é</b>" });
  const before = [await state(page), await texts(page, ".code code")];
  await page.reload();
  t.deepEqual([await state(page), await texts(page, ".code code")], before);
  await page.getByRole("link", { name: "Wrapping" }).click();
  await page.waitForURL(/Wrapping/);
  await page.goBack();
  t.deepEqual([await state(page), await texts(page, ".code code")], before);
});

test("after a sample, both Back and a button bring one's own text back", async (t) => {
  const page = await open(t, MINE);
  await page.getByRole("button", { name: "Flags" }).click();
  t.not(await textOf(page), MINE);
  await page.goBack();
  await waitForText(page, MINE);
  for (const name of ["Hindi", "Emoji", "Mine"]) await page.getByRole("button", { name }).click();
  t.is(await textOf(page), MINE);
});

/** Whether a panel's heading is in the upper half of the screen, and covered by nothing. */
const isAt = (page, panel) =>
  page.locator(`#${panel} h2`).evaluate(async (heading) => {
    await new Promise(requestAnimationFrame);
    const { x, y } = heading.getBoundingClientRect();
    return y < innerHeight / 2 && document.elementFromPoint(x + 2, y + 2) === heading;
  });

async function copyLink(page) {
  await page.context().grantPermissions(["clipboard-read", "clipboard-write"]);
  await page.getByRole("button", { name: "Copy link" }).click();
  await page.getByText("Copied").waitFor();
  return new URL(await page.evaluate("navigator.clipboard.readText()")).hash;
}

for (const [screen, options] of [
  ["a desktop", { viewport: { width: 1280, height: 800 } }],
  ["a phone", PHONE],
]) {
  test(`on ${screen}, a shared link opens at the panel that was last used`, async (t) => {
    const page = await open(t, "mine", options);
    await set(page, "truncate", { limit: 3 });
    await set(page, "pad", { width: 9 });
    t.true(await isAt(await open(t, undefined, { ...options, hash: await copyLink(page) }), "pad"));
    for (const hash of ["#text=a&html.limit=5", "#html"])
      t.true(await isAt(await open(t, undefined, { ...options, hash }), "html"), hash);
    t.is(await (await open(t, undefined, { ...options, hash: "#text=a" })).evaluate("scrollY"), 0);
  });
}

test("a link opens at a panel that was only scrolled to, and Back scrolls to none", async (t) => {
  const options = { viewport: { width: 1280, height: 800 } };
  const page = await open(t, "mine", options);
  await page.locator("#search").evaluate((panel) => panel.scrollIntoView());
  t.true(await isAt(await open(t, undefined, { ...options, hash: await copyLink(page) }), "search"));
  await page.evaluate("scrollTo(0, 0)");
  await page.getByRole("button", { name: "Flags" }).click();
  await page.goBack();
  await waitForText(page, "mine");
  t.is(await page.evaluate("scrollY"), 0);
});

test("a copied link shows another visitor the same, even half a surrogate pair", async (t) => {
  const page = await open(t, MINE, { permissions: ["clipboard-read", "clipboard-write"] });
  await page.evaluate(`document.getElementById("text").value += "\\ud83d"`);
  await set(page, "search", { query: "&=", match: "exact" });
  await page.getByRole("button", { name: "Copy link" }).click();
  await page.getByText("Copied").waitFor();
  const { hash, search } = new URL(await page.evaluate("navigator.clipboard.readText()"));
  t.is(search, "");
  t.is(await state(await open(t, undefined, { hash })), await state(page));
});

test("a link to a panel scrolls it into sight, and keeps the text in the address", async (t) => {
  const page = await open(t, "mine", { viewport: { width: 1280, height: 800 } });
  await page.getByRole("navigation", { name: "Panels" }).getByRole("link", { name: "HTML" }).click();
  await page.waitForURL(/#text=mine&panel=html$/);
  const [input, heading] = await Promise.all(
    ["#input", "#html h2"].map((id) => page.locator(id).boundingBox()),
  );
  t.true(heading.y >= input.y + input.height && heading.y < 500, `${heading.y}`);
  await page.reload();
  t.is(await textOf(page), "mine");
});

test("the address catches up after a browser has refused to change it", async (t) => {
  const page = await open(t);
  await page.evaluate(
    `history.replaceState = () => { delete history.replaceState; throw new Error("Too many"); }; 0`,
  );
  await page.getByLabel("Your text").fill("mine");
  await page.waitForURL(/#text=mine$/);
  t.is(await textOf(page), "mine");
});

test("a damaged link gives what it can, and says what is wrong", async (t) => {
  const hash = `#text=%E6%9C%${"a".repeat(3)}${"z".repeat(5000)}&truncate.unit=miles&pad.width=1e9&pad.fill=${"x".repeat(99)}&__proto__=1&search.match=constructor&=&`;
  const page = await open(t, undefined, { hash });
  t.is((await textOf(page)).length, 2000);
  t.regex(await page.textContent("#text-notice"), /takes 2,000 code units/);
  t.is(await page.getByRole("combobox", { name: "Unit" }).inputValue(), "graphemes");
  t.is(await page.getByLabel("Fill").inputValue(), "x".repeat(40));
  t.regex(await page.textContent("#pad .error"), /^Width must be/);
});

test("markup in a link stays text: nothing in it runs, loads or leads anywhere", async (t) => {
  const markup = [
    '<img src="x.png" onerror="window.ran=1"><script>window.ran=1</script><script src="x.js"></script>',
    '<svg onload="window.ran=1"><image href="x.png"/></svg><iframe src="x.html"></iframe><link rel="stylesheet" href="x.css">',
    '<style>@import "x.css";</style><meta http-equiv="refresh" content="0;url=x.html"><base href="x/"><video poster="x.png"></video>',
    '<b id="text" style="background:url(x.png)" onclick="window.ran=1">bold</b> <a href="javascript:window.ran=1">link</a>',
  ].join("");
  const page = await open(t);
  const requests = [];
  page.on("request", (request) => requests.push(request.url()));
  const keys = ["text", "html.source", "search.query", "truncate.ellipsis", "pad.fill"];
  await page.goto(
    `${page.url()}#${keys.map((key) => `${key}=${encodeURIComponent(markup)}`).join("&")}&html.limit=2000`,
  );
  await waitForText(page, markup);
  for (const hasText of ["bold", "link"])
    await page.locator("#html .ours .likeness > *", { hasText }).click();

  t.deepEqual(await texts(page, "#html samp"), [markup, markup]);
  t.is(
    await page.locator("#panels :is(img, script, svg, iframe, link, style, meta, base, video)").count(),
    0,
  );
  const attributes = await page
    .locator(".likeness *")
    .evaluateAll((nodes) => nodes.flatMap((node) => node.getAttributeNames()));
  t.deepEqual([...new Set(attributes)], ["class"]);
  t.is(await page.evaluate("window.ran"), undefined);
  t.deepEqual(
    requests.filter((url) => !url.includes("/assets/")),
    [],
  );
});
