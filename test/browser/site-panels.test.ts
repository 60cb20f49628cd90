// The playground's panels for a fitted label, a clamped card, an excerpt, search, HTML and Markdown.

import test from "ava";
import { visibleText } from "../../src/html/index.ts";
import { set, texts, usePlayground } from "./support/site.ts";

const open = usePlayground(test);

test("the label is fitted again as its edge is dragged, or its slider moved by key", async (t) => {
  const name = "Quarterly report final v2.pdf";
  const page = await open(t, name);
  const label = page.locator("#fit .ours .label");
  const shows = ({ source }) =>
    page.waitForFunction(
      (pattern) =>
        new RegExp(pattern).test(document.querySelector("#fit .ours [inert] > [data-drawn]")?.dataset.drawn),
      source,
    );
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
  await page.locator("#fit").getByRole("slider").press("End");
  await page.locator("#fit .ours .label:not([title])").waitFor();
  t.is(await label.textContent(), name);
});

test("an excerpt stands beside slice", async (t) => {
  const page = await open(t, "Done.\n\nNext, the roof");
  await set(page, "excerpt", { limit: 16 });
  t.deepEqual(await texts(page, "#excerpt .value"), ["Done. Next, the…", "Done.\n\nNext, th…"]);
  t.deepEqual(await texts(page, "#excerpt .verdict"), ["16 graphemes", "✗ 16 graphemes: is not one line"]);
});

test("search marks what String misses, and not the flag that String invents", async (t) => {
  const page = await open(t, "Łódź, lodz 🇦🇺🇸🇪");
  t.deepEqual(await texts(page, "#search .ours mark"), ["Łódź", "lodz"]);
  t.deepEqual(await texts(page, "#search .verdict"), ["2 places found", "✗ 1 place found: misses 1"]);
  await set(page, "search", { match: "exact" });
  t.deepEqual(await texts(page, "#search mark"), ["lodz", "lodz"]);
  await set(page, "search", { query: "🇺🇸" });
  t.deepEqual(await texts(page, "#search .verdict"), [
    "0 places found",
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
    "8 visible graphemes",
    "✗ 5 visible graphemes: cuts an entity apart, and leaves <p> open",
  ]);
  await set(page, "html", { source: "<b>".repeat(1000) });
  t.regex(await page.textContent("#source-notice"), /takes 2,000 code units/);
});

test("the preview of HTML shows what is counted, in as many lines", async (t) => {
  const page = await open(t);
  const linesOf = (text) => text.split(/[\n\t]+/).filter(Boolean);
  for (const source of [
    "<header>Top</header><main>Body</main><noscript>Enable scripts</noscript><footer>End</footer>",
    "a<video>b</video><dialog>c</dialog><dialog open>d</dialog><span hidden>e</span><address>f</address>g",
    "<table><caption>a</caption><td>b<td>c</table><svg><title>d</title><text>e</text></svg>",
    "<pre>a\n  b</pre><figure>c<figcaption>d</figcaption></figure><h2>e</h2>f<hr>g",
  ]) {
    await set(page, "html", { source, limit: 200 });
    t.deepEqual(linesOf(await page.innerText("#html .ours .likeness")), linesOf(visibleText(source)), source);
  }
});

test("each piece of Markdown is drawn by itself", async (t) => {
  const page = await open(t);
  await set(page, "markdown", { source: "**one two three**", limit: 12 });
  t.deepEqual(await texts(page, "#markdown samp"), ["**one two**", "**three**", "**one two th", "ree**"]);
  t.deepEqual(await texts(page, "#markdown strong"), ["one two", "three"]);
  t.deepEqual(await texts(page, "#markdown .verdict"), ["2 pieces", "2 pieces"]);
  await set(page, "markdown", { source: "👨‍👩‍👧‍👦 and more", limit: 10 });
  t.not(await page.textContent("#markdown .error"), "");
  t.false(await page.isVisible("#markdown .pair"));
});

test("Markdown from a link runs nothing, loads nothing and leads nowhere", async (t) => {
  const source = "![a](x.png) [b](javascript:window.ran=1) <img src=x.png onerror=window.ran=1>";
  const page = await open(t, undefined, { hash: `#markdown.source=${encodeURIComponent(source)}` });
  t.deepEqual(await texts(page, "#markdown .ours samp"), [source]);
  t.is(await page.locator("#markdown .pair :is(img, a)").count(), 0);
  t.is(await page.evaluate("window.ran"), undefined);
});

test("the card is clamped with its button, opens and closes by keyboard, and has no button when all fits", async (t) => {
  const page = await open(t, "Some words. ".repeat(10));
  const [more, less] = ["more", "less"].map((name) => page.getByRole("button", { name, exact: true }));
  const lines = () =>
    page
      .locator("#clamp .ours .card")
      .evaluate((card) => Math.round(card.offsetHeight / parseFloat(getComputedStyle(card).lineHeight)));
  await more.waitFor();
  t.is(await lines(), 3);
  await more.press("Enter");
  await page.locator("#clamp .card:focus").waitFor();
  t.true((await lines()) > 3);
  await less.press("Enter");
  await more.and(page.locator(":focus")).waitFor();
  t.is(await lines(), 3);
  await set(page, "clamp", { lines: 20 });
  await page.getByText("All of it fits").waitFor();
  t.false(await more.isVisible());
  await page.getByLabel("Your text").fill("word ".repeat(400));
  await more.waitFor();
  t.is(await lines(), 20);
});
