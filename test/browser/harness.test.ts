// What the other tests take on trust: that input arrives, and that a page's errors are seen.

import test from "ava";
import { inEachBrowser } from "./support/browsers.ts";
import { createPage } from "./support/page.ts";

test("a page that does not say whether it has loaded is asked again", async (t) => {
  const answers = [new Promise(() => {}), '{"value":true}'];
  t.true(await createPage({ run: () => answers.shift() }).arriveAt("true"));
  t.is(answers.length, 0);
});

inEachBrowser(test, (test, open) => {
  test("clicks and keys arrive", async (t) => {
    const page = await open(t, '<input id="field">');
    await page.click("#field");
    await page.type("aB é");
    await page.press("ArrowLeft", "Shift+ArrowLeft", "x");
    t.is(await page.evaluate("field.value"), "aBxé");
  });

  test("errors are collected", async (t) => {
    const page = await open(t, "<script>throw new Error('thrown')</script>");
    await page.addScript("console.error('logged')");
    t.regex(String(await page.takeErrors()), /thrown,logged$/);
    await t.throwsAsync(page.evaluate("missing"), { message: /missing/ });
  });

  test("the viewport can be set", async (t) => {
    const page = await open(t);
    await page.setViewport({ width: 320, height: 400 });
    t.true(await page.evaluate("matchMedia('(width: 320px)').matches"));
  });
});
