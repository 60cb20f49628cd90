// What of the site depends on a browser's layout, history or storage, in each browser.

import test from "ava";
import { inEachBrowser } from "./support/browsers.ts";
import { PAGES, useSiteServer } from "./support/site.ts";

const address = useSiteServer(test);
const PANELS = "truncate fit clamp excerpt search html markdown pad wrap limit".split(" ");

inEachBrowser(test, (test, openPlain) => {
  async function open(t, viewport = { width: 1280, height: 800 }) {
    const page = await openPlain(t);
    await page.setViewport(viewport);
    /** Comes from another page, as a visitor does. */
    async function visit(settings = {}) {
      await page.goto(`${address()}index.html`);
      await page.goto(`${address()}${PAGES["the playground"]}#${new URLSearchParams(settings)}`);
      await page.addScript(`
        $ = (selector) => document.querySelector(selector);
        texts = (selector) => Array.from(document.querySelectorAll(selector), (node) => node.textContent);
        painted = () => new Promise((resolve) => requestAnimationFrame(() => setTimeout(resolve)));
      `);
    }
    await page.goto(`${address()}index.html`);
    await page.evaluate("sessionStorage.clear()");
    return { ...page, visit, texts: (selector) => page.evaluate((selector) => texts(selector), selector) };
  }

  for (const viewport of [
    { width: 1280, height: 800 },
    { width: 360, height: 640 },
  ]) {
    test(`at ${viewport.width} pixels, a link with a long text opens at its panel`, async (t) => {
      const page = await open(t, viewport);
      for (const panel of ["clamp", "excerpt", "pad"]) {
        await page.visit({ text: "Some long words, and more of them. ".repeat(15), panel });
        await page.waitFor("document.activeElement.localName === 'h2'");
        const gap = await page.evaluate(async (panel) => {
          await painted().then(painted);
          const covered = Math.max(
            ...["header", "#input"].map((bar) => $(bar).getBoundingClientRect().bottom),
          );
          return $(`#${panel} h2`).getBoundingClientRect().top - covered;
        }, panel);
        t.true(gap >= 0 && gap < 60, `${panel}: ${gap}`);
      }
    });
  }

  test("Copy link names the panel in sight, though the end of the one before shows and was used", async (t) => {
    const page = await open(t);
    await page.visit({ panel: "truncate" });
    await page.waitFor("document.activeElement.localName === 'h2'");
    for (const panel of PANELS.slice(1, -1)) {
      const hash = await page.evaluate((panel) => {
        const top = $(`#${panel}`).getBoundingClientRect().top - $("#input").getBoundingClientRect().bottom;
        scrollBy({ top: top - 80, behavior: "instant" });
        $("#share").click();
        return location.hash;
      }, panel);
      t.is(hash, `#panel=${panel}`);
    }
  });

  test("no text of one's own is lost to a sample, to the menu's link or to another page", async (t) => {
    const page = await open(t);
    const text = () => page.evaluate("document.getElementById('text').value");
    async function pick(name) {
      const index = (await page.texts("#samples button")).indexOf(name);
      await page.click(`#samples button:nth-of-type(${index + 1})`);
    }
    async function type(keys, before = "Control+End") {
      await page.focus("#text");
      await page.press(before);
      await page.type(keys);
    }
    await page.visit();
    await pick("Japanese");
    await type("a");
    await pick("Flags");
    await type("own", "Control+a");
    await pick("Emoji");
    await type("other", "Control+a");
    await pick("Mine 2");
    await type("s");
    await page.click("#menu [aria-current]");
    await page.waitFor("location.hash === '#text=owns'");
    t.is(await text(), "owns");

    await page.visit();
    const kept = [];
    for (const name of (await page.texts("#samples button")).filter((name) => name.startsWith("Mine"))) {
      await pick(name);
      kept.push(await text());
    }
    t.deepEqual(kept, ["今日は晴れ。明日は雨。a", "owns", "other"]);
  });

  test("a result is faulted only for what is certain, and none is vouched for", async (t) => {
    const page = await open(t);
    for (const [panel, settings, verdicts] of [
      [
        "markdown",
        { source: "A claim.[^1]\n\nAnother line.\n\n[^1]: Its source.", limit: 30 },
        /^\d pieces$/,
      ],
      ["markdown", { source: "![a cat](https://a.org/cat.png)", limit: 20 }, /^\d pieces?$/],
      ["excerpt", { text: "https://example.com/a/long/address is new", limit: 12 }, /^\d+ graphemes$/],
      ["excerpt", { text: "يولد جميع الناس", limit: 8 }, /^\d graphemes$/],
      ["html", { source: "R&D; and more", limit: 4 }, /^4 visible graphemes$/],
    ]) {
      const { text = "", ...own } = settings;
      const pairs = Object.entries(own).map(([name, value]) => [`${panel}.${name}`, value]);
      await page.visit({ text, ...Object.fromEntries(pairs) });
      const [ours, plain] = await page.texts(`#${panel} .verdict`);
      for (const verdict of [ours, plain]) t.regex(verdict, verdicts);
    }
    await page.visit({ "html.source": '<img alt="a > b" src="cat.png">', "html.limit": 20 });
    t.regex((await page.texts("#html .verdict"))[1], /^✗ .*: cuts a tag apart$/);
  });

  test("tasks are drawn with their boxes, and an image by its description", async (t) => {
    const page = await open(t);
    await page.visit({ "markdown.source": "- [ ] buy\n- [x] cook\n\n![a cat](cat.png) ![](dog.png)" });
    t.deepEqual(await page.texts("#markdown .ours :is(li, .image)"), ["☐ buy", "☑ cook", "a cat", "image"]);
  });

  test("more opens a long card where it is", async (t) => {
    const page = await open(t, { width: 360, height: 640 });
    await page.visit({ text: "Some long words, and more of them. ".repeat(40), panel: "clamp" });
    await page.waitFor("document.activeElement.localName === 'h2'");
    const top = () => page.evaluate("painted().then(() => $('#clamp .card').getBoundingClientRect().top)");
    const before = await top();
    await page.click("#clamp .card .toggle");
    await page.waitFor("$('#clamp .card').offsetHeight > innerHeight");
    t.is(await top(), before);
  });

  test("strings of Arabic keep their order in the code", async (t) => {
    const page = await open(t);
    await page.visit({ text: "يولد جميع", "wrap.width": 5 });
    const lefts = await page.evaluate(() =>
      Array.from($("#wrap .gives").children, (string) => string.getBoundingClientRect().left),
    );
    t.true(lefts.length === 2 && lefts[0] < lefts[1], String(lefts));
  });

  test('a search for "20 columns" finds truncate', async (t) => {
    const page = await open(t);
    await page.click("#open-search");
    await page.type("20 columns");
    t.is(await page.waitFor("document.querySelector('[role=option] strong')?.textContent"), "truncate");
  });
});
