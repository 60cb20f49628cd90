// The playground, as a person uses it.

import test from "ava";
import { toProgram } from "../support/examples.ts";
import { bundle } from "./support/fields.ts";
import { overhang, PHONE, set, texts, usePlayground } from "./support/site.ts";

const open = usePlayground(test);
const FAMILY = "👨‍👩‍👧";

async function paste(page, text) {
  await page.context().grantPermissions(["clipboard-read", "clipboard-write"]);
  await page.evaluate((copied) => navigator.clipboard.writeText(copied), text);
  await page.keyboard.press("ControlOrMeta+v");
}

const library = bundle(`
  import * as root from "grapheme-string";
  import * as forms from "grapheme-string/forms";
  import * as dom from "grapheme-string/dom";
  import * as html from "grapheme-string/html";
  import * as markdown from "grapheme-string/markdown";
  window.load = (name) => ({ forms, dom, html, markdown })[name.split("/")[1]] ?? root;
`);

/** Runs a panel's code. Gives `[actual, claimed]` for each line that claims a result. */
async function run(page, code) {
  if (!(await page.evaluate("window.load !== undefined"))) await page.addScriptTag({ content: library });
  return page
    .evaluate(`(async () => {
    const pairs = [];
    const check = (...pair) => pairs.push(pair);
    ${toProgram(code)};
    await example();
    return JSON.stringify(pairs);
  })()`)
    .then(JSON.parse);
}

async function assertCodeHolds(t, page) {
  const results = [];
  for (const code of await texts(page, ".code code")) {
    const pairs = await run(page, code);
    for (const [actual, claimed] of pairs) t.deepEqual(actual, claimed, code);
    results.push(pairs.map(([actual]) => actual));
  }
  const shown = (selector) =>
    page
      .locator(selector)
      .evaluateAll((nodes) => JSON.stringify(nodes.map((node) => node.textContent)))
      .then(JSON.parse);
  const [sizes, truncated, , , excerpts, [parts], html, pieces, padded, wrapped, counter] = results;
  t.deepEqual(sizes.map(String), await shown(".sizes dd"));
  t.deepEqual(truncated, await shown("#truncate .value"));
  t.deepEqual(excerpts, await shown("#excerpt .value"));
  t.deepEqual(
    parts.filter(({ isMatch }) => isMatch).map(({ text }) => text),
    await shown("#search .ours mark"),
  );
  t.deepEqual(html, await shown("#html samp"));
  t.deepEqual(pieces.flat(), await shown("#markdown samp"));
  t.deepEqual(padded.flat(), await shown("#pad .line"));
  t.deepEqual(wrapped.flat(), await shown("#wrap .line"));
  t.deepEqual(counter, await shown("#limited-counter"));
}

test("a text is shown as tiles, and measured in every unit", async (t) => {
  const page = await open(t, `e\u0301 ${FAMILY}山`);
  t.deepEqual(await texts(page, ".glyph"), ["e\u0301", "space", FAMILY, "山"]);
  t.deepEqual(await texts(page, ".points"), [
    "U+0065 U+0301",
    "U+0020",
    "U+1F468 U+200D U+1F469 U+200D U+1F467",
    "U+5C71",
  ]);
  t.deepEqual(await texts(page, ".sizes div"), [
    "String.length12",
    "graphemes4",
    "codePoints9",
    "codeUnits12",
    "bytes25",
    "width6",
  ]);
});

test("truncate stands beside slice, which is faulted only when it is wrong", async (t) => {
  const page = await open(t, "go🇰🇷🇳🇿🇸🇪🇧🇷");
  await set(page, "truncate", { limit: 5 });
  t.deepEqual(await texts(page, "#truncate .value"), ["go🇰🇷🇳🇿…", "go🇰…"]);
  t.deepEqual(await texts(page, "#truncate .verdict"), [
    "5 graphemes",
    "✗ 4 graphemes: cuts a character apart",
  ]);
  await page.getByLabel("Your text").fill("日本語の本");
  await set(page, "truncate", { limit: 6, unit: "bytes", ellipsis: "" });
  t.deepEqual(await texts(page, "#truncate .verdict"), ["6 bytes", "✗ 15 bytes: goes over the limit"]);
  await page.getByLabel("Your text").fill("plain letters");
  t.deepEqual(await texts(page, "#truncate .verdict"), ["6 bytes", "6 bytes"]);
});

test("pad and wrap stand beside String's", async (t) => {
  const page = await open(t, "日本 語");
  await set(page, "pad", { width: 9, align: "right" });
  t.deepEqual(await texts(page, "#pad .line"), ["..日本 語", ".....日本 語"]);
  t.deepEqual(await texts(page, "#pad .verdict"), ["9 columns", "✗ 12 columns: 3 too many"]);
  await set(page, "wrap", { width: 4 });
  t.deepEqual(await texts(page, "#wrap .ours .line"), ["日本", "語"]);
  t.deepEqual(await texts(page, "#wrap .verdict"), ["2 lines", "✗ 1 line: goes over the width"]);
});

test("each line of a text is padded, and drawn, by itself", async (t) => {
  const page = await open(t, "日本\nabc");
  await set(page, "pad", { width: 6 });
  t.deepEqual(await texts(page, "#pad .line"), ["日本..", "abc...", "日本....", "abc..."]);
  t.deepEqual(await texts(page, "#pad .verdict"), [
    "2 lines of 6 columns",
    "✗ 2 lines of 6 to 8 columns: up to 2 too many",
  ]);
});

test("a setting that is cut at its limit says so, typed or from a link, until it is changed", async (t) => {
  const long = "x".repeat(41);
  const page = await open(t, undefined, { hash: `#search.query=${long}` });
  t.regex(await page.textContent("#query-notice"), /^Find takes 40 code units/);
  for (const name of ["Find", "Ellipsis", "Fill"]) {
    const field = page.getByLabel(name, { exact: true });
    const notice = page.getByText(`${name} takes 40 code units`);
    await field.clear();
    await notice.waitFor({ state: "hidden" });
    await paste(page, long);
    await notice.waitFor();
    t.is(await field.inputValue(), long.slice(1));
  }
});

test("the limited input counts characters, where maxlength counts code units", async (t) => {
  const page = await open(t, "");
  await set(page, "limit", { max: 3 });
  const [limited, native] = ["limitInput", "maxlength"].map((name) => page.getByLabel(name));
  for (const field of [limited, native]) await field.fill(`${FAMILY}a`);
  t.deepEqual(await texts(page, "#limit output"), ["2 of 3", "3 of 3"]);
  await limited.focus();
  await page.keyboard.press("End");
  await page.keyboard.type("bcd");
  t.deepEqual([await limited.inputValue(), await native.inputValue()], [`${FAMILY}ab`, "👨\u200d"]);
  await set(page, "limit", { max: 5 });
  await limited.fill("abcdefg");
  t.is(await limited.inputValue(), "abcde");
});

test("the code of every sample runs, and gives what the page shows", async (t) => {
  const page = await open(t);
  const samples = await page.locator("#samples button:visible").all();
  t.true(samples.length > 5);
  for (const sample of samples) {
    await sample.click();
    t.is(await page.getByLabel("Your text").inputValue(), await sample.getAttribute("value"));
    await assertCodeHolds(t, page);
  }
});

test("the code holds for every setting, and for text that is awkward to quote", async (t) => {
  const page = await open(t, `"a\\ \`b\`\n\u2028\u202e*/ ${FAMILY}`);
  await assertCodeHolds(t, page);
  await set(page, "truncate", { position: "middle", unit: "bytes", ellipsis: '"' });
  await set(page, "pad", { align: "center", fill: "日" });
  await assertCodeHolds(t, page);
  await set(page, "truncate", { position: "start", limit: 0 });
  await set(page, "pad", { align: "right" });
  await set(page, "search", { match: "exact", query: '"' });
  await assertCodeHolds(t, page);
  await page.getByLabel("Your text").fill("");
  await assertCodeHolds(t, page);
});

test("the button copies the code, or selects it where there is no clipboard", async (t) => {
  const page = await open(t, undefined, { permissions: ["clipboard-read", "clipboard-write"] });
  const [code] = await texts(page, "#wrap .code code");
  await page.getByRole("button", { name: "Copy code: Wrap" }).click();
  await page.getByText("Copied").waitFor();
  t.is(await page.evaluate("navigator.clipboard.readText()"), code);

  await page.evaluate("delete Navigator.prototype.clipboard");
  await page.getByRole("button", { name: "Copy code: Wrap" }).click();
  await page.getByText("Selected").waitFor();
  t.is((await page.evaluate("getSelection().toString()")).trim(), code.trim());
});

test("markup stays text, in every field", async (t) => {
  const markup = "<img src=x onerror=window.ran=1>";
  const page = await open(t, markup + markup);
  await set(page, "truncate", { limit: 40, ellipsis: markup });
  await set(page, "pad", { width: 200, fill: markup });
  await set(page, "wrap", { width: 200 });
  await set(page, "limit", { max: 200 });
  for (const panel of ["truncate", "pad", "wrap"]) {
    for (const shown of await texts(page, `#${panel} :is(.value, .code code)`))
      t.true(shown.includes(markup));
  }
  t.is(await page.locator("img").count(), 0);
  t.is(await page.evaluate("window.ran"), undefined);
});

test("a bad number gets a message in place of the results, until it is mended", async (t) => {
  const page = await open(t);
  for (const [panel, name, message] of [
    ["truncate", "limit", "Limit must be a whole number from 0 to 10,000."],
    ["pad", "width", "Width must be a whole number from 0 to 200."],
    ["wrap", "width", "Width must be a whole number from 1 to 200."],
    ["fit", "lines", "Lines must be a whole number from 1 to 10."],
    ["excerpt", "limit", "Most characters must be a whole number from 0 to 10,000."],
    ["html", "limit", "Most characters must be a whole number from 0 to 10,000."],
    ["clamp", "lines", "Lines must be a whole number from 1 to 20."],
    ["limit", "max", "Most characters must be a whole number from 0 to 1,000."],
  ]) {
    const state = async () => [
      await page.textContent(`#${panel} .error`),
      await page.isVisible(`#${panel} .pair`),
    ];
    for (const bad of ["-1", "1.5", "", "1e9"]) {
      await set(page, panel, { [name]: bad });
      t.deepEqual(await state(), [message, false]);
      await set(page, panel, { [name]: 5 });
      t.deepEqual(await state(), ["", true]);
    }
  }
  await set(page, "pad", { fill: "" });
  t.regex(await page.textContent("#pad .error"), /^fill must/);
});

for (const [kind, huge, kept] of [
  ["prose", `Kia ${FAMILY}`.repeat(200_000), 1996],
  ["line breaks", "a\n".repeat(500_000), 2000],
  ["one endless cluster", `ab${"\u0301".repeat(1_000_000)}`, 1],
]) {
  test(`a huge paste of ${kind} is cut with a notice, and the page stays small`, async (t) => {
    const page = await open(t, "");
    await paste(page, huge);
    t.regex(await page.textContent("#text-notice"), /takes 2,000 code units/);
    await page.locator(".sizes .plain dd", { hasText: kept.toLocaleString("en") }).waitFor();
    t.is(await page.getByLabel("Your text").inputValue(), huge.slice(0, kept));
    await set(page, "wrap", { width: 1 });
    t.true((await page.locator("#panels *").count()) < 1500);
    await page.getByRole("button", { name: "Flags" }).click();
    t.is(await page.textContent("#text-notice"), "");
  });
}

test("the notice of size is for what was really left out: not CRLF that fits, but a refused Enter", async (t) => {
  const page = await open(t, "");
  await paste(page, "a\r\n".repeat(1000));
  await page.locator(".sizes .plain dd", { hasText: "2,000" }).waitFor();
  t.is(await page.textContent("#text-notice"), "");
  await page.keyboard.press("Enter");
  await page.locator("#text-notice", { hasText: "takes 2,000 code units" }).waitFor();
  t.is(await page.getByLabel("Your text").inputValue(), "a\n".repeat(1000));
  await page.keyboard.press("Backspace");
  t.is(await page.textContent("#text-notice"), "");
});

test("Arabic is drawn joined, and from right to left, in Pad and Wrap", async (t) => {
  const phrase = "مَرْحَبًا بِالْعَالَم";
  const page = await open(t, `a ${phrase}`);
  await set(page, "wrap", { width: 40 });
  for (const panel of ["pad", "wrap"]) {
    // Letters join only within one box.
    t.deepEqual((await texts(page, `#${panel} .ours .line span`)).slice(0, 3), ["a", " ", phrase]);
    t.is(await page.locator(`#${panel} .ours .line span:dir(rtl)`).count(), 1);
  }
});

test("the text field grows with its text, and further when its corner is dragged", async (t) => {
  const page = await open(t, "a");
  const field = page.getByLabel("Your text");
  const small = await field.boundingBox();
  await field.fill("a\n".repeat(30));
  const { x, y, width, height } = await field.boundingBox();
  t.true(height > small.height + 50 && height < 300);
  await page.mouse.move(x + width - 5, y + height - 5);
  await page.mouse.down();
  await page.mouse.move(x + width - 5, y + height + 95, { steps: 4 });
  await page.mouse.up();
  t.true((await field.boundingBox()).height > height + 50);
});

for (const [screen, options] of [
  ["a desktop", {}],
  ["a phone", PHONE],
]) {
  test(`on ${screen}, 100 tiles leave the results where one does`, async (t) => {
    const page = await open(t, FAMILY, options);
    const height = async () => (await page.locator(".tiles").boundingBox()).height;
    const before = await height();
    await page.getByLabel("Your text").fill(FAMILY.repeat(100));
    t.is(await page.locator(".tiles li").count(), 100);
    // There is room for a scroll bar.
    t.true((await height()) < before + 20);
  });
}

test("Tab reaches every control in order, and the keyboard alone works them", async (t) => {
  const page = await open(t);
  const press = async (...keys) => {
    for (const key of keys) await page.keyboard.press(key);
  };
  await press("Tab", "Enter");
  const controls = await page.locator("#panels :is(textarea, input, select, button, summary):visible").all();
  t.true(controls.length > 20);
  for (const control of controls) {
    // Links and scrolling results lie between the controls.
    const isFocused = () => control.evaluate((node) => node === document.activeElement);
    for (let stops = 0; stops < 12 && !(await isFocused()); stops++) await press("Tab");
    t.true(await isFocused());
    const isInSight = await control.evaluate((node) => {
      const { x, y, width, height } = node.getBoundingClientRect();
      return document.elementFromPoint(x + width / 2, y + height / 2) === node;
    });
    t.true(isInSight, `${control}`);
  }

  await page.getByRole("button", { name: "Flags" }).press("Space");
  await page.getByLabel("Limit", { exact: true }).focus();
  await press("ControlOrMeta+a", "4", "ArrowDown", "Enter", "Tab", "Tab", "End");
  t.is(await page.textContent("#truncate .ours .value"), "…🇰🇪🇳🇿");
});

test("on a large screen the text stays in reach of the last panel, and hides no control", async (t) => {
  const page = await open(t, "", { viewport: { width: 1280, height: 800 } });
  await page.getByRole("button", { name: "Copy code: Limit" }).focus();
  const scrolled = await page.evaluate("scrollY");
  await page.getByLabel("Your text").click();
  await page.keyboard.type("abc");
  t.is(await page.getByLabel("limitInput").inputValue(), "abc");
  t.true(scrolled > 1000 && Math.abs((await page.evaluate("scrollY")) - scrolled) < 100);

  await page.getByRole("button", { name: "Copy code: Limit" }).focus();
  const { y, height } = await page.locator("#input").boundingBox();
  for (let stops = 0; stops < 20; stops++) {
    await page.keyboard.press("Shift+Tab");
    t.true((await page.locator(":focus").boundingBox()).y >= y + height);
  }
});

test("nothing scrolls the page sideways on a phone", async (t) => {
  const page = await open(t, `${"W".repeat(400)}e${"\u0301".repeat(400)}`, PHONE);
  await set(page, "truncate", { limit: 1000 });
  await set(page, "pad", { width: 200 });
  await set(page, "wrap", { width: 200 });
  await page.getByText("Code", { exact: true }).click();
  t.is(await overhang(page), 0);
});
