// What bindCounter shows, and what it has a screen reader say.

import test from "ava";
import { audit } from "./support/axe.ts";
import { bindField, onEachDesktop } from "./support/bound-field.ts";

const FAMILY = "👨‍👩‍👧";
const REPORT = '{ mode: "report" }';

onEachDesktop(test, (test, openPage) => {
  async function open(t, options) {
    const field = await bindField(await openPage(t), { counter: '<p class="counter"></p>', ...options });
    const { page } = field;
    // The pause in typing lasts until the test ends it, however slow the machine is.
    await page.evaluate(`
      var pauses = new Map(), spoken = [], timers = { setTimeout, clearTimeout };
      window.setTimeout = (action, ms) => {
        if (!(ms >= 500 && ms < 5000)) return timers.setTimeout.call(window, action, ms);
        const id = Symbol();
        pauses.set(id, action);
        return id;
      };
      window.clearTimeout = (id) => (typeof id === "symbol" ? pauses.delete(id) : timers.clearTimeout.call(window, id));
      new MutationObserver((records) => {
        for (const { addedNodes } of records) spoken.push(...Array.from(addedNodes, (node) => node.data));
      }).observe(document.querySelector("[role=status]"), { childList: true });
    `);
    return {
      ...field,
      shown: () => page.text(".counter"),
      level: () => page.evaluate("document.querySelector('.counter').dataset.state"),
      /** What has been said since this was last called. */
      spoken: () => page.evaluate("spoken.splice(0)"),
      pause: () => page.evaluate("for (const action of pauses.values()) action(); pauses.clear()"),
    };
  }

  test("typing is counted at once, and spoken when it pauses", async (t) => {
    const field = await open(t);
    t.deepEqual([await field.shown(), await field.page.text("[role=status]")], ["5 characters left", ""]);
    await field.type("abc👍");
    t.deepEqual([await field.shown(), await field.spoken()], ["1 character left", []]);
    await field.pause();
    t.deepEqual(await field.spoken(), ["1 character left"]);
  });

  test("refused keys add up until the next edit, and are spoken of at the first and after the last", async (t) => {
    const field = await open(t, { state: "abcde|" });
    const [first, all] = ["character", "3 characters"].map(
      (lost) => `0 characters left. The last ${lost} did not fit.`,
    );
    await field.type("x👍🏽z");
    t.deepEqual([await field.shown(), await field.spoken()], [all, [first]]);
    await field.pause();
    t.deepEqual([await field.shown(), await field.spoken()], [all, [all]]);
    await field.press("Backspace");
    t.is(await field.shown(), "1 character left");
  });

  for (const tag of ["input", "textarea"]) {
    for (const [name, put] of Object.entries({
      paste: (field) => field.paste(`XY${FAMILY}!`),
      drop: (field) => field.drop("WXYZ", 1),
      composition: (field) => field.compose("nihaomaa").then(() => field.commit("你好吗啊")),
    })) {
      test(`${tag}: a ${name} that is cut is shown and spoken, and undo takes the notice away`, async (t) => {
        const field = await open(t, { tag, state: "abc|" });
        await put(field);
        const notice = "0 characters left. The last 2 characters did not fit.";
        t.deepEqual([await field.shown(), await field.spoken()], [notice, [notice]]);
        await field.page.focus("#field");
        await field.undo();
        t.is(await field.shown(), "2 characters left");
      });
    }
  }

  test("a refusal for another limit than the one counted is explained", async (t) => {
    const field = await open(t, { rule: "{ max: { graphemes: 20, codePoints: 80 } }" });
    await field.paste(FAMILY.repeat(17));
    t.is(await field.shown(), "0 characters left. The last character did not fit, as some take extra room.");
  });

  test("the text and data-state follow the count, and are never positive on what is too long", async (t) => {
    const field = await open(t, { rule: "{ max: { graphemes: 30, bytes: 99 } }", options: REPORT });
    for (const [value, shown, level] of [
      ["a".repeat(26), "4 characters left", "ok"],
      ["a".repeat(27), "3 characters left", "near"],
      ["a".repeat(30), "0 characters left", "near"],
      ["a".repeat(31), "1 character too many", "over"],
      [FAMILY.repeat(8), "3 characters too many, as some take extra room", "over"],
      ["🇮🇳".repeat(31), "19 characters too many, as some take extra room", "over"],
      ["🇮🇳".repeat(30), "18 characters too many, as some take extra room", "over"],
      [`e${"\u0301".repeat(40)}`, "1 character too many, as some take extra room", "over"],
    ]) {
      await field.setState(`${value}|`);
      t.deepEqual([await field.shown(), await field.level()], [shown, level]);
    }
  });

  test("no letter is promised that bytes have no room for, and the browser names as much to remove", async (t) => {
    const field = await open(t, { rule: "{ max: { graphemes: 140, bytes: 720 } }", options: REPORT });
    await field.paste(FAMILY.repeat(40));
    t.deepEqual([await field.shown(), await field.message()], ["0 characters left", ""]);
    await field.paste(FAMILY.repeat(110));
    t.regex(await field.shown(), /^110 characters too many/);
    t.regex(await field.message(), /^Must be at most 40 characters \(now 150\)\. Remove 110,/);
  });

  test("the noun is the unit's or the measure's, and with no max there is no count", async (t) => {
    for (const [rule, shown, level] of [
      ["{ max: { bytes: 30 } }", "22 bytes left", "ok"],
      [
        "{ max: { words: 3, bytes: 30 }, measures: { words: (text) => text.split(' ').length } }",
        "1 word left",
        "ok",
      ],
      ["{ max: 0 }", "7 characters too many", "over"],
      ["{ min: 1 }", "", "ok"],
    ]) {
      const field = await open(t, { rule, state: "Kia orā|" });
      t.deepEqual([await field.shown(), await field.level()], [shown, level]);
    }
  });

  test("below the threshold only a notice shows", async (t) => {
    const field = await open(t, {
      rule: "{ max: { graphemes: 100, bytes: 9 } }",
      options: "{ threshold: 0.7 }",
    });
    await field.type("abcdef");
    await field.pause();
    t.deepEqual([await field.shown(), await field.spoken()], ["", []]);
    await field.paste("👍");
    t.regex(await field.shown(), /^3 characters left\. The last character did not fit/);
    await field.type("g");
    t.is(await field.shown(), "2 characters left");
  });

  test("a message is given the state, and is written as text", async (t) => {
    const field = await open(t, { options: "{ message: JSON.stringify }" });
    await field.paste("abcde<img src=x>");
    const state = { left: 0, unit: "graphemes", overflowAt: 5, ok: true, dropped: "<img src=x>" };
    t.deepEqual(
      [await field.shown(), ...(await field.spoken())].map((text) => JSON.parse(text)),
      [state, state],
    );
    t.is(await field.page.evaluate("document.images.length"), 0);
    t.deepEqual([await field.counts(), await field.cuts()], [[0, 5], ["<img src=x>"]]);
  });

  test("a reset is counted, and not spoken", async (t) => {
    const field = await open(t, { attributes: 'value="a"', counter: '<output class="counter"></output>' });
    await field.type("bcdefg");
    await field.spoken();
    await field.page.evaluate("document.activeElement.blur()");
    await field.page.click("#clear");
    await field.page.waitFor("document.querySelector('.counter').textContent === '4 characters left'");
    await field.pause();
    t.deepEqual([await field.spoken(), await field.page.text("[role=status]")], [[], ""]);
  });

  test("a notice ends with a reset or an edit that leaves the value as it was", async (t) => {
    const field = await open(t, { attributes: 'value="abcde"' });
    for (const act of [() => field.page.click("#clear"), () => field.type("e")]) {
      await field.setState("abcde|");
      await field.type("x");
      await field.press("Shift+ArrowLeft");
      t.regex(await field.shown(), /did not fit/);
      await act();
      await field.pause();
      t.deepEqual([await field.value(), await field.shown()], ["abcde", "0 characters left"]);
      t.notRegex(await field.page.text("[role=status]"), /did not fit/);
    }
  });

  for (const options of ["{}", "{ threshold: 0.5 }"]) {
    test(`undo takes back as much typing as it does with no counter, given ${options}`, async (t) => {
      const field = await open(t, { options });
      for (const letter of "abcd") {
        await field.type(letter);
        await field.pause();
      }
      await field.undo();
      const bound = await field.value();
      await field.page.evaluate("unbind()");
      await field.setState("|");
      await field.type("abcd");
      await field.undo();
      t.is(bound, await field.value());
    });
  }

  test("the value that Back restores is counted", async (t) => {
    const field = await open(t);
    await field.type("abc");
    await field.leaveAndReturn();
    await field.page.waitFor("document.querySelector('.counter').textContent === '2 characters left'");
    t.is(await field.value(), "abc");
  });

  test("the counter describes the field, only the hidden region speaks, and axe finds nothing", async (t) => {
    const counter = '<p id="hint">Short</p><output class="counter"></output>';
    const { page, type } = await open(t, { counter, attributes: 'aria-describedby="hint"' });
    await type("abcdef");
    t.deepEqual(
      await page.evaluate(`[
        field.getAttribute("aria-describedby").split(" ").map((id) => document.getElementById(id).textContent),
        document.querySelector("output").getAttribute("aria-live"),
        document.querySelector("[role=status]").offsetWidth,
      ]`),
      [["Short", "0 characters left. The last character did not fit."], "off", 1],
    );
    const { broken, kept } = await audit(page);
    t.deepEqual(broken, []);
    t.true(kept.includes("aria-valid-attr-value"));
  });

  test("a counter in a label keeps the live region out of it", async (t) => {
    const { page } = await open(t, { counter: '<label for="other"><span class="counter"></span></label>' });
    t.true(await page.evaluate("document.querySelector('[role=status]').closest('label') === null"));
  });

  test("unbinding gives the counter its own text back", async (t) => {
    const field = await open(t, { counter: '<p class="counter">Up to 5</p>' });
    await field.type("a");
    await field.page.evaluate("unbind()");
    t.is(await field.shown(), "Up to 5");
  });

  test("unbinding, and a message that throws, leave the page as it was", async (t) => {
    const field = await open(t, { counter: '<p class="counter">Up to <b>5</b></p>' });
    const { page } = field;
    await field.type("abcdef");
    await page.evaluate("unbind(); unbind()");
    await t.throwsAsync(
      page.evaluate(
        "bindCounter(field, document.querySelector('.counter'), lengthRule({ max: 1 }), { message: () => missing })",
      ),
      { message: /missing/ },
    );
    await field.type("g");
    await field.pause();
    t.deepEqual(
      await page.evaluate(
        "[field.value, field.outerHTML, field.nextElementSibling.outerHTML, document.querySelector('[role=status]')]",
      ),
      ["abcdeg", '<input id="field">', '<p class="counter">Up to <b>5</b></p>', null],
    );
  });
});
