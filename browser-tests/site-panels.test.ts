// The playground's panels for a fitted label, an excerpt, search and HTML.

import test from "ava";
import { set, texts, usePlayground } from "./support/site.ts";

const open = usePlayground(test);

test("the label is fitted again as its edge is dragged, or its slider moved by key", async (t) => {
  const name = "Quarterly report final v2.pdf";
  const page = await open(t, name);
  const label = page.locator("#fit .ours .label");
  const shows = (pattern) => label.getByText(pattern).waitFor();
  async function drag(distance) {
    const handle = page.locator("#fit .ours .handle");
    await handle.hover();
    const { x, y, width } = await handle.boundingBox();
    await page.mouse.down();
    await page.mouse.move(x + width / 2 + distance, y + 10, { steps: 3 });
    await page.mouse.up();
    return (await handle.boundingBox()).x - x;
  }

  t.true(Math.abs((await drag(-120)) + 120) < 3);
  await shows(/^Qu.{0,5}….{0,5}pdf$/);
  t.is(await label.getAttribute("title"), name);
  await page.waitForURL(/fit\.width=/);
  await set(page, "fit", { position: "start" });
  await shows(/^….*v2\.pdf$/);
  await page.getByRole("slider").press("End");
  await page.locator("#fit .ours .label:not([title])").waitFor();
  t.is(await label.textContent(), name);
});

test("an excerpt stands beside slice", async (t) => {
  const page = await open(t, "Done.\n\nNext, the roof");
  await set(page, "excerpt", { limit: 16 });
  t.deepEqual(await texts(page, "#excerpt .value"), ["Done. Next, the…", "Done.\n\nNext, th…"]);
  t.deepEqual(await texts(page, "#excerpt .verdict"), [
    "✓ 16 graphemes",
    "✗ 16 graphemes: cuts a word apart, and is not one line",
  ]);
});

test("search marks what String misses, and not the flag that String invents", async (t) => {
  const page = await open(t, "Łódź, lodz 🇦🇺🇸🇪");
  t.deepEqual(await texts(page, "#search .ours mark"), ["Łódź", "lodz"]);
  t.deepEqual(await texts(page, "#search .verdict"), ["✓ 2 places found", "✗ 1 place found: misses 1"]);
  await set(page, "search", { match: "exact" });
  t.deepEqual(await texts(page, "#search mark"), ["lodz", "lodz"]);
  await set(page, "search", { query: "🇺🇸" });
  t.deepEqual(await texts(page, "#search .verdict"), [
    "✓ 0 places found",
    "✗ 1 place found: cuts a character apart",
  ]);
  await set(page, "search", { query: "" });
  t.deepEqual(await texts(page, "#search mark"), []);
});

test("HTML is cut by what it shows, and previewed with its formatting", async (t) => {
  const page = await open(t);
  await set(page, "html", { source: "<p>R&amp;D <b>budget</b></p>", limit: 8 });
  t.deepEqual(await texts(page, "#html samp"), ["<p>R&amp;D <b>bud…</b></p>", "<p>R&am…"]);
  t.deepEqual(await texts(page, "#html .ours .likeness b"), ["bud…"]);
  t.deepEqual(await texts(page, "#html .verdict"), [
    "✓ 8 visible graphemes",
    "✗ 5 visible graphemes: cuts an entity apart, and leaves <p> open",
  ]);
  await set(page, "html", { source: "<b>".repeat(1000) });
  t.regex(await page.textContent("#source-notice"), /takes 2,000 code units/);
});
