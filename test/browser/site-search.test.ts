// The site's search, with the queries that a newcomer types.

import test from "ava";
import { PAGES, search, useSite } from "./support/site.ts";

const open = useSite(test);

const paths = (results) => results.evaluateAll((links) => links.map(({ href }) => href.split("/").at(-1)));

for (const query of ["bytes", "max bytes"]) {
  test(`"${query}" shows the guides on truncating and on validating, with the word marked`, async (t) => {
    const results = await search(await open(t, "index.html"), query);
    const first = (await paths(results)).slice(0, 5);
    for (const guide of ["Truncating_labels", "Validating_length"]) {
      const position = first.findIndex((path) => path.startsWith(guide));
      t.not(position, -1, `${guide} in ${first}`);
      t.regex(await results.nth(position).locator("mark").first().textContent(), /byte|max|limit/i);
    }
  });
}

test("the best result is first", async (t) => {
  const page = await open(t, PAGES["a function"]);
  for (const [query, path] of [
    ["padEnd()", "grapheme-string.GraphemeString.html#padend"],
    ["gs.padEnd", "grapheme-string.GraphemeString.html#padend"],
    ["gs(text).padEnd(5)", "grapheme-string.GraphemeString.html#padend"],
    ["gs.truncate", "grapheme-string.GraphemeString.html#truncate"],
    ["truncate", "grapheme-string.truncate.html"],
    ["trunc", "grapheme-string.truncate.html"],
    ["truncate html", "grapheme-string_html.truncateHtml.html"],
    ["TruncateOptions.ellipsis", "grapheme-string.TruncateOptions.html#ellipsis"],
    ["lengthRule", "grapheme-string.lengthRule.html"],
    ["lengthrule", "grapheme-string.lengthRule.html"],
    ["length rule", "grapheme-string.lengthRule.html"],
    ["install", "index.html"],
    ["how do I install", "index.html"],
    ["installation", "index.html"],
    ["20 columns", "grapheme-string.truncate.html"],
    ["max 255 bytes", "grapheme-string.truncate.html"],
    ["140-character limit", "grapheme-string.truncate.html"],
    ["pad to 20 columns", "grapheme-string.pad.html"],
    ["wrap at 80 cols", "grapheme-string.wrap.html"],
    ["avatar", "grapheme-string.initials.html"],
    ["Postgres", "Validating_length.html"],
    ["Postgers", "Validating_length.html"],
  ]) {
    const [first] = await paths(await search(page, query));
    t.true(first?.startsWith(path), `${query}: ${first}`);
    await page.keyboard.press("Escape");
  }
});

test("no sign in a query is syntax, and markup stays text", async (t) => {
  const page = await open(t, "index.html");
  for (const query of [
    "width: 20",
    "{ width: 20 }",
    "width^",
    "+width~x",
    "width\\",
    "width constructor __proto__",
  ]) {
    t.true((await (await search(page, query)).count()) > 0, query);
    await page.keyboard.press("Escape");
  }
  for (const query of ["*", "(", "🦆", "<qqqqzzzz>"]) {
    t.is(await (await search(page, query)).count(), 0);
    t.is(await page.textContent("dialog [role=status]"), `Nothing found for “${query}”.`);
    await page.keyboard.press("Enter");
    await page.getByRole("button", { name: "Close", exact: true }).click();
  }
});

test("Enter opens the first result, even if it is pressed before the index is there", async (t) => {
  const page = await open(t, "index.html");
  const request = new Promise((resolve) => page.route("**/search.js", resolve));
  await page.keyboard.press("/");
  await page.keyboard.insertText("truncateFileName");
  await page.keyboard.press("Enter");
  await (await request).continue();
  await page.waitForURL(/functions/);
  t.is(await page.title(), "truncateFileName | grapheme-string");
});

test("the arrows pick another result", async (t) => {
  const page = await open(t, "index.html");
  const [, second] = await paths(await search(page, "lengthRule"));
  for (const key of ["ArrowDown", "ArrowDown", "ArrowUp", "Enter"]) await page.keyboard.press(key);
  await page.waitForURL(/interfaces/);
  t.true(page.url().endsWith(second));
});

test("the dialog closes over a result on the same page, by key or by click", async (t) => {
  const page = await open(t, PAGES["the class"]);
  for (const [name, choose] of [
    ["padEnd", () => page.keyboard.press("Enter")],
    ["trimStart", (results) => results.first().click()],
  ]) {
    await choose(await search(page, name));
    await page.waitForURL(new RegExp(`#${name}$`, "i"));
    t.false(await page.isVisible("dialog"));
    await page.waitForFunction(() => {
      const { top } = document.querySelector(":target").getBoundingClientRect();
      return top > 0 && top < innerHeight;
    });
  }
});

test("an index that fails to load is reported, and tried again", async (t) => {
  const page = await open(t, "index.html");
  await page.route("**/search.js", (route) => route.abort(), { times: 1 });
  await page.keyboard.press("Control+k");
  await page.getByText("could not be loaded").waitFor();
  await page.keyboard.press("Escape");
  t.true((await (await search(page, "wrap")).count()) > 0);
});
