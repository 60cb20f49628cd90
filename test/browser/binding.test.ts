// What a bound field tells the browser and the page, and what unbinding leaves.

import test from "ava";
import { bindField, driveField, LIBRARY, onEachDesktop } from "./support/bound-field.ts";

const REPORT = '{ mode: "report" }';

onEachDesktop(test, (test, openPage) => {
  const open = async (t, options) => bindField(await openPage(t), options);

  test("report mode lets overflow in, and the browser blocks the submit", async (t) => {
    const field = await open(t, { options: REPORT });
    await field.type("abcdef");
    t.is(await field.state(), "abcdef|");
    t.is(await field.message(), "Must be at most 5 characters (now 6)");
    t.false(await field.submits());
    await field.page.focus("#field");
    await field.press("Backspace");
    t.true(await field.submits());
  });

  for (const [type, max, text] of [
    ["password", 16, "correct-horse-battery-staple"],
    ["email", 20, "mira.holt@example.com"],
    ["url", 18, "https://example.com"],
    ["tel", 9, "0215550142"],
    ["number", 3, "1250"],
  ]) {
    test(`an input of type ${type} is not cut to another valid value, and blocks the submit`, async (t) => {
      const field = await open(t, { attributes: `type="${type}"`, rule: `{ max: ${max} }` });
      await field.paste(text);
      await field.type("0");
      t.deepEqual([await field.value(), await field.cuts()], [`${text}0`, []]);
      t.is(await field.message(), `Must be at most ${max} characters (now ${text.length + 1})`);
      t.false(await field.submits());
    });
  }

  for (const [from, to] of [
    ["password", "text"],
    ["text", "password"],
  ]) {
    test(`a password is not cut once its type has gone from ${from} to ${to}`, async (t) => {
      const field = await open(t, { attributes: `type="${from}"` });
      await field.page.evaluate(`field.type = "${to}"`);
      await field.paste("correct-horse");
      t.is(await field.value(), "correct-horse");
    });
  }

  test("a number input that is told to enforce takes a sign and a point on the way to a number", async (t) => {
    const field = await open(t, { attributes: 'type="number" step="any"', options: '{ mode: "enforce" }' });
    await field.type("-1.2345");
    t.is(await field.value(), "-1.23");
  });

  test("an optional field may be left empty, but not half filled", async (t) => {
    const field = await open(t, { rule: "{ min: 3, optional: true }" });
    t.true(await field.submits());
    await field.page.focus("#field");
    await field.type("a");
    t.false(await field.submits());
  });

  test("min blocks the submit, but not the typing", async (t) => {
    const field = await open(t, { rule: "{ min: 3, max: 5 }" });
    await field.type("ab");
    t.is(await field.message(), "Must be at least 3 characters (now 2)");
    t.false(await field.submits());
    await field.type("c");
    t.true(await field.submits());
  });

  test("an empty message still blocks the submit", async (t) => {
    const field = await open(t, { rule: '{ min: 1, message: "" }' });
    t.false(await field.submits());
  });

  test("onChange is given the rule's whole result, from the start", async (t) => {
    const field = await open(t, { state: "👋🏽|" });
    t.deepEqual(await field.page.evaluate("results"), [
      { ok: true, used: { graphemes: 1 }, remaining: { graphemes: 4 }, issues: [] },
    ]);
  });

  test("the page's listeners see the new validity, and cannot keep onChange from being called", async (t) => {
    const field = await open(t, { options: REPORT, state: "abcde|" });
    await field.page.evaluate(`field.oninput = (event) => {
    event.stopPropagation();
    window.wasValid = field.validity.valid;
  }`);
    await field.type("f");
    t.false(await field.page.evaluate("wasValid"));
    await field.page.waitFor("results.length > 1");
    t.deepEqual(await field.counts(), [5, 6]);
  });

  test("an error that the page set is not cleared by a valid value", async (t) => {
    const field = await open(t);
    await field.page.evaluate("field.setCustomValidity('Taken')");
    await field.type("a");
    await field.page.evaluate("unbind()");
    t.is(await field.message(), "Taken");
  });

  test("an error that the page set outlasts a binding whose rule is broken", async (t) => {
    const field = await open(t);
    await field.page.evaluate(
      "unbind(); field.setCustomValidity('Taken'); unbind = limitInput(field, lengthRule({ min: 1 }))",
    );
    t.is(await field.message(), "Taken");
    await field.press("a", "Backspace");
    await field.page.evaluate("unbind()");
    t.is(await field.message(), "Taken");
  });

  test("the rule still blocks the submit once the page's listener has cleared its own error", async (t) => {
    const field = await open(t, { rule: "{ min: 3 }" });
    await field.page.evaluate(
      "field.setCustomValidity('Taken'); field.oninput = () => field.setCustomValidity('')",
    );
    await field.type("a");
    t.is(await field.message(), "Must be at least 3 characters (now 1)");
  });

  test("the rule's own error is cleared while the field is disabled, and whatever its text", async (t) => {
    const field = await open(t, { rule: '{ min: 1, message: "Say\\r\\nmore. ".repeat(50) }' });
    await field.type("a");
    t.is(await field.message(), "");
    await field.page.evaluate(
      "field.value = ''; field.disabled = true; field.value = 'a'; field.disabled = false",
    );
    t.is(await field.message(), "");
  });

  for (const [tag, script] of [
    ["textarea", "field.textContent = 'abcdefg'"],
    ["textarea", "field.append('a'); queueMicrotask(() => field.firstChild.appendData('bcdefg'))"],
    ["input", "field.defaultValue = 'abcdefg'"],
  ]) {
    test(`a new default is noticed: ${script}`, async (t) => {
      const field = await open(t, { tag });
      await field.page.evaluate(script);
      t.is(await field.message(), "Must be at most 5 characters (now 7)");
    });
  }

  test("a value set by a script is reported at once, and never cut", async (t) => {
    const field = await open(t);
    const message = await field.page.evaluate("field.value = 'abcdefg'; field.validationMessage");
    t.is(message, "Must be at most 5 characters (now 7)");
    await field.page.evaluate("field.setRangeText('h', 7, 7); field.dispatchEvent(new Event('input'))");
    t.is(await field.value(), "abcdefgh");
    await field.page.evaluate("field.value = 'a'");
    t.true(await field.submits());
    t.deepEqual(await field.counts(), [0, 7, 8, 1]);
  });

  test("a reset is noticed, from a button and from a script", async (t) => {
    const field = await open(t, { attributes: 'value="ab"', options: REPORT });
    await field.type("cdefg");
    await field.page.click("#clear");
    await field.page.waitFor("field.validity.valid");
    t.is((await field.counts()).at(-1), 2);
    await field.page.focus("#field");
    await field.type("cdefg");
    // From a task of the page's own, since WebKit's driver runs microtasks after each listener.
    const reset = "field.form.reset(); queueMicrotask(() => resolve(field.validity.valid))";
    t.true(await field.page.evaluate(`new Promise((resolve) => setTimeout(() => { ${reset} }))`));
  });

  test("the value that Back restores is noticed", async (t) => {
    const field = await open(t, { rule: "{ min: 1, max: 5 }" });
    await field.type("abc");
    await field.leaveAndReturn();
    await field.page.waitFor("results.at(-1).used.graphemes === 3");
    t.is(await field.value(), "abc");
    t.true(await field.submits());
  });

  test("with validity: false the field is still limited, and its validity is the page's", async (t) => {
    const field = await open(t, { rule: "{ min: 3, max: 5 }", options: "{ validity: false }" });
    t.true(await field.submits());
    await field.page.evaluate("field.setCustomValidity('Taken'); field.focus()");
    await field.type("abcdefg");
    await field.page.evaluate("field.value += '!'; unbind()");
    t.deepEqual([await field.value(), await field.message()], ["abcde!", "Taken"]);
  });

  test("onCut comes after the page's listeners and onChange, and not once unbound", async (t) => {
    const options = "{ onChange: () => window.heard?.('change'), onCut: () => heard('cut') }";
    const field = await open(t, { options, state: "abcd|" });
    await field.page.evaluate(
      "var order = [], heard = (what) => order.push(what); document.oninput = () => heard('input')",
    );
    await field.paste("XY");
    t.deepEqual(await field.page.evaluate("order.splice(0)"), ["input", "change", "cut"]);
    await field.press("Backspace");
    await field.page.evaluate(
      "order = []; heard = (what) => { order.push(what); if (what === 'change') unbind() }",
    );
    await field.paste("XY");
    t.deepEqual(await field.page.evaluate("order"), ["input", "change"]);
  });

  test("a field that joins a form after it was bound hears of a reset", async (t) => {
    const page = await openPage(t, `${LIBRARY}<form></form>`);
    await page.evaluate(`
    window.field = document.createElement("input");
    limitInput(field, lengthRule({ max: 1 }));
    field.value = "abc";
    document.forms[0].append(field);
  `);
    t.false(await page.evaluate("field.validity.valid"));
    await page.evaluate("field.form.reset()");
    t.true(await page.evaluate("field.validity.valid"));
  });

  test("a field in a shadow tree is trimmed, undone and reset", async (t) => {
    const page = await openPage(t, `${LIBRARY}<div id='host'></div>`);
    await page.evaluate(`
    host.attachShadow({ mode: "open" }).innerHTML = '<form><input id="field" value="a"></form>';
    window.field = host.shadowRoot.querySelector("input");
    limitInput(field, lengthRule({ min: 2, max: 2 }));
  `);
    const field = driveField(page);
    await field.setState("b|");
    await field.compose("nihao");
    await field.commit("你好");
    t.is(await field.state(), "b你|");
    await field.undo();
    t.is(await field.value(), "b");
    await field.redo();
    t.is(await field.message(), "");
    await page.evaluate("field.form.reset()");
    t.is(await field.message(), "Must be at least 2 characters (now 1)");
  });

  test("unbinding removes everything", async (t) => {
    const field = await open(t, { state: "abcdefg|" });
    const { page } = field;
    await page.evaluate(`
    unbind();
    var listeners = [];
    var { addEventListener: add, removeEventListener: remove } = EventTarget.prototype;
    EventTarget.prototype.addEventListener = function (...given) {
      listeners.push([this, ...given]);
      add.apply(this, given);
    };
    EventTarget.prototype.removeEventListener = function (...given) {
      listeners = listeners.filter((listener) => [this, ...given].some((part, index) => part !== listener[index]));
      remove.apply(this, given);
    };
    unbind = limitInput(field, lengthRule({ max: 5 }), { onChange: (result) => results.push(result) });
  `);
    t.true(await page.evaluate("listeners.length > 0"));

    await page.evaluate(
      "field.form.reset(); field.value = 'abcdefgh'; field.form.reset(); unbind(); unbind()",
    );
    t.is(await page.evaluate("listeners.length"), 0);
    t.deepEqual(await page.evaluate("Object.getOwnPropertyNames(field)"), []);
    await field.type("abcdefghij");
    t.is(await field.value(), "abcdefghij");
    t.true(await field.submits());
    t.deepEqual(await field.counts(), [7, 7, 8]);
  });

  test("an onChange that throws at once leaves nothing bound", async (t) => {
    const field = await open(t);
    const bind = "unbind(); limitInput(field, lengthRule({ min: 1, max: 1 }), { onChange: () => missing })";
    await t.throwsAsync(field.page.evaluate(bind), { message: /ReferenceError.*missing/ });
    await field.type("abc");
    t.deepEqual([await field.value(), await field.message()], ["abc", ""]);
  });

  test("an element that holds no text is refused by name", async (t) => {
    const page = await openPage(
      t,
      `${LIBRARY}<input id="count" type="range"><div id="box" contenteditable></div>`,
    );
    await t.throwsAsync(page.evaluate("limitInput(count, lengthRule({ max: 1 }))"), {
      message: /the type of element must be one of text, .*; got "range"/,
    });
    await t.throwsAsync(page.evaluate("limitInput(box, lengthRule({ max: 1 }))"), {
      message: /element must be an <input> or a <textarea>; got \[object HTMLDivElement\]/,
    });
  });
});
