// Users test their forms with Testing Library, in a DOM that is no browser's. It types an emoji one code unit at a time.

import { userEvent } from "@testing-library/user-event";
import test from "ava";
import { Window } from "happy-dom";
import { JSDOM } from "jsdom";
import { act, createElement, useState } from "react";
import { bindCounter } from "../../src/forms/index.ts";
import { lengthRule } from "../../src/index.ts";
import { useLengthRule } from "../../src/react/index.ts";

const FAMILY = "👨‍👩‍👧‍👦";
const WINDOWS = { jsdom: () => new JSDOM().window, "happy-dom": () => new Window() };

/** What React reads as globals. Node has a `navigator` of its own from version 21. */
function lendGlobals(t, window) {
  const { document, navigator } = window;
  const globals = { IS_REACT_ACT_ENVIRONMENT: true, window, document, navigator };
  for (const [name, value] of Object.entries(globals)) {
    if (name in globalThis) continue;
    globalThis[name] = value;
    t.teardown(() => delete globalThis[name]);
  }
}

for (const [dom, createWindow] of Object.entries(WINDOWS)) {
  function open(t, html) {
    const window = createWindow();
    t.teardown(() => window.close());
    const { document } = window;
    document.body.innerHTML = html;
    return { window, document, user: userEvent.setup({ document }) };
  }

  function bind(t, html, rule, options) {
    const { document, user } = open(t, `<form>${html}<p></p></form>`);
    const [field, counter] = document.querySelector("form").children;
    t.teardown(bindCounter(field, counter, lengthRule(rule), options));
    return { user, field, shown: () => [field.value, counter.textContent] };
  }

  for (const html of ["<input>", "<textarea></textarea>"]) {
    test.serial(`${dom}: emoji are typed into ${html}, and keys that are refused add up`, async (t) => {
      const { user, field, shown } = bind(t, html, { max: 5 });
      await user.type(field, "a👋b");
      t.deepEqual(shown(), ["a👋b", "2 characters left"]);
      await user.keyboard(`{ArrowLeft}${FAMILY}c👍🏽de`);
      t.deepEqual(shown(), [`a👋${FAMILY}cb`, "0 characters left. The last 3 characters did not fit."]);
      await user.keyboard("{Backspace}xy");
      t.deepEqual(shown(), [`a👋${FAMILY}xb`, "0 characters left. The last character did not fit."]);
      await user.clear(field);
      t.deepEqual(shown(), ["", "5 characters left"]);
    });

    test.serial(`${dom}: a paste into ${html} is shortened, and typing goes on from it`, async (t) => {
      const { user, field, shown } = bind(t, html, { max: 5 });
      await user.type(field, "ab{ArrowLeft}");
      await user.paste("👋🏽XYZ!");
      t.deepEqual(shown(), ["a👋🏽XYb", "0 characters left. The last 2 characters did not fit."]);
      await user.keyboard("{Backspace}é");
      t.deepEqual(shown(), ["a👋🏽Xéb", "0 characters left"]);
      t.false(field.hasAttribute("maxlength"));
    });
  }

  test.serial(`${dom}: a password is not cut`, async (t) => {
    const { user, field, shown } = bind(t, '<input type="password">', { max: 16 });
    await user.type(field, "correct-horse-battery-staple");
    t.deepEqual(shown(), ["correct-horse-battery-staple", "12 characters too many"]);
    t.false(field.checkValidity());
  });

  test.serial(`${dom}: a click that commits a composition does not submit it cut`, async (t) => {
    const { user, field } = bind(t, "<input>", { max: 2 });
    const { form, ownerDocument } = field;
    const fire = (type, data) =>
      field.dispatchEvent(Object.assign(new ownerDocument.defaultView.Event(type), { data }));
    const button = form.appendChild(ownerDocument.createElement("button"));
    const submitted = [];
    form.addEventListener("submit", (event) => {
      event.preventDefault();
      submitted.push(field.value);
    });
    await user.click(field);
    fire("compositionstart");
    field.value = "你好吗";
    field.addEventListener("blur", () => fire("compositionend", "你好吗"), { once: true });
    await user.click(button);
    t.deepEqual([field.value, submitted], ["你好", []]);
    await user.click(button);
    t.deepEqual(submitted, ["你好"]);
  });

  test.serial(`${dom}: the validity message has as much to remove as the counter`, async (t) => {
    const rule = { max: { graphemes: 140, bytes: 1000 } };
    const { field, shown } = bind(t, "<textarea></textarea>", rule);
    for (const [value, count, message] of [
      [FAMILY.repeat(40), "0 characters left", ""],
      ["a".repeat(150), "10 characters too many", "Must be at most 140 characters (now 150)"],
      [
        FAMILY.repeat(150),
        "110 characters too many, as some take extra room",
        "Must be at most 40 characters (now 150). Remove 110, as some take extra room",
      ],
    ]) {
      field.value = value;
      t.deepEqual([shown()[1], field.validationMessage], [count, message]);
    }

    const worded = bind(t, "<input>", {
      ...rule,
      message: ({ actual, limit }) => `${actual - limit} zu viel`,
    });
    worded.field.value = FAMILY.repeat(150);
    t.is(worded.field.validationMessage, "110 zu viel");
  });

  for (const isControlled of [true, false]) {
    const kind = isControlled ? "a controlled" : "an uncontrolled";
    test.serial(`${dom}: React hears what is typed into ${kind} field, and what is dropped`, async (t) => {
      const { window, document, user } = open(t, "<main></main>");
      lendGlobals(t, window);
      // It looks for a DOM as it loads.
      const { createRoot } = await import("react-dom/client");
      function Form() {
        const [heard, setHeard] = useState("");
        const value = isControlled ? heard : undefined;
        const { ref, left, dropped } = useLengthRule(lengthRule({ max: 4 }), { value });
        const field = createElement("input", {
          ref,
          value,
          onChange: ({ target }) => setHeard(target.value),
        });
        return createElement("label", null, field, [heard, left, dropped].join());
      }
      const root = createRoot(document.querySelector("main"));
      await act(() => root.render(createElement(Form)));
      t.teardown(() => act(() => root.unmount()));
      const field = document.querySelector("input");
      async function shownAfter(keys) {
        await act(() => user.type(field, keys));
        return [field.value, document.body.textContent];
      }

      t.deepEqual(await shownAfter("a👋b"), ["a👋b", "a👋b,1,"]);
      t.deepEqual(await shownAfter("cd👍e"), ["a👋bc", "a👋bc,0,d👍e"]);
      t.deepEqual(await shownAfter("{Backspace}"), ["a👋b", "a👋b,1,"]);
    });
  }
}
