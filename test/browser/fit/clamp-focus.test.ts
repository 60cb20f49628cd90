// The focus opens a clamp and closes it again, and the page must follow it both times.

import test from "ava";
import { onEachDesktop } from "../support/bound-field.ts";
import { TEXTS, withJudge } from "./support.ts";

const LONG = TEXTS.Latin.repeat(2);
const card = (id) => `<div class=card>${LONG} <a id=${id} href=#${id}>Deep</a> ${LONG}</div>`;

const PAGES = {
  "a long page": "",
  "a page that ends with the cards": "footer { display: none }",
  "a page that scrolls smoothly": "html { scroll-behavior: smooth }",
  "a page that does not anchor its scrolling": "html { overflow-anchor: none }",
  "a panel that scrolls": "main { height: 300px; overflow: auto }",
};

/** Once nothing moves, names the focused element, and says if something else is where it lies. */
async function readFocus() {
  const { activeElement } = document;
  const place = () => activeElement.getBoundingClientRect();
  for (let still = 0, last = place().y; still < 8; last = place().y) {
    await painted();
    still = place().y === last ? still + 1 : 0;
  }
  const { x, y, height } = place();
  const isSeen = document.elementFromPoint(x + 5, y + height / 2) === activeElement;
  return isSeen ? activeElement.id : `${activeElement.id}, out of sight at ${y}`;
}

onEachDesktop(test, (test, openPlain) => {
  async function open(t, style = "") {
    const page = await withJudge(openPlain)(
      t,
      `<style>main { width: 250px } footer { height: 4000px } ${style}</style>
      <main><input id=first>${card("one")}${card("two")}${card("three")}<button id=last>Last</button><footer></footer></main>`,
    );
    await page.evaluate(() => {
      const more = Object.assign(document.createElement("button"), { id: "more", textContent: "more" });
      for (const [index, card] of $$(".card").entries())
        clampLines(card, { lines: 3, more: index === 1 ? more : null });
      return painted();
    });
    await page.focus("#first");
    // Firefox scrolls to the caret of a field at the next frame, even if the focus has moved on by then.
    await page.evaluate("painted()");
    return page;
  }

  for (const [name, style] of Object.entries(PAGES)) {
    test(`in ${name}, the focus stays in view as it opens and closes cards`, async (t) => {
      const page = await open(t, style);
      const seen = [];
      for (const key of [...Array(5).fill("Tab"), ...Array(5).fill("Shift+Tab")]) {
        await page.press(key);
        seen.push(await page.evaluate(readFocus));
      }
      for (const selector of ["#two", "#last"]) {
        await page.focus(selector);
        seen.push(await page.evaluate(readFocus));
      }
      t.is(seen.join(" "), "one two more three last three more two one first two last");
    });

    test(`in ${name}, a link stays in view however deep it lies`, async (t) => {
      const page = await open(t, style);
      for (const depth of [100, 400, 550, 700]) {
        await page.evaluate((depth) => {
          $(".card").firstChild.data = `${TEXTS.Latin.slice(0, depth)} `;
        }, depth);
        await page.press("Tab");
        t.is(await page.evaluate(readFocus), "one", `${depth}`);
        await page.press("Shift+Tab");
        t.is(await page.evaluate(readFocus), "first", `${depth}`);
      }
    });
  }

  test("a card that closes leaves the page where it is, if the focus has gone nowhere", async (t) => {
    const page = await open(t, "html { overflow-anchor: none }");
    await page.press("Tab");
    await page.evaluate(readFocus);
    const [before, after] = await page.evaluate(async () => {
      const before = scrollY;
      document.activeElement.blur();
      await painted();
      return [before, scrollY];
    });
    t.true(before > 0);
    t.is(after, before);
  });

  test("a click below an open card lands, though the card then closes", async (t) => {
    const page = await open(t, "html { overflow-anchor: none }");
    await page.press("Tab");
    await page.evaluate(readFocus);
    await page.evaluate("window.clicks = 0; last.onclick = () => clicks++; 0");
    await page.click("#last");
    t.is(await page.evaluate(readFocus), "last");
    t.deepEqual(await page.evaluate('[clicks, $(".card").offsetHeight < 100]'), [1, true]);
  });
});
