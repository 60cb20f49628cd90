// A bound field on a page, and the things that a person does to it.

import { inEachBrowser } from "./browsers.ts";
import { library } from "./fields.ts";
import { click, drag, paste, pressEnter, useInputMethod } from "./gestures.ts";

/** As `inEachBrowser`, with the desktop that `driveField` needs. */
export const onEachDesktop = (test, define) => inEachBrowser(test, define, { onDesktop: true });

/** The global `field` of a page. States are written with the caret as `|`, or the selection between `[` and `]`. */
export function driveField(page) {
  // MiniBrowser has no keys for these. The command fires the same events there.
  const step = (command, keys) =>
    page.driver.name === "WebKit" ? page.evaluate(`document.execCommand("${command}")`) : page.press(keys);

  return {
    page,
    press: page.press,
    type: page.type,
    undo: () => step("undo", "Control+z"),
    redo: () => step("redo", "Control+Shift+z"),
    paste: (text) => paste(page, text),
    compose: (text) => useInputMethod(page, { compose: text }),
    commit: (text) => useInputMethod(page, { commit: text }),
    /** With the desktop's mouse and keyboard, which an input method hears too. */
    click: (selector) => click(page, selector),
    enter: () => pressEnter(page),
    /** Drags the selection of another element, or of the field itself, to a column. */
    dragFrom: (source, column) => drag(page, source, "#field", column),

    /** Drops `text` at a column, from a source that allows only `effect`. */
    async drop(text, column, effect = "copy") {
      await page.evaluate(
        (text, effect) => {
          window.source.ondragstart = ({ dataTransfer }) => {
            dataTransfer.effectAllowed = effect;
            dataTransfer.setData("text/plain", text);
          };
        },
        text,
        effect,
      );
      await drag(page, "#source", "#field", column);
    },

    value: () => page.evaluate("field.value"),
    message: () => page.evaluate("field.validationMessage"),
    state: () =>
      page.evaluate(() => {
        const { value, selectionStart: start, selectionEnd: end } = window.field;
        const middle = start === end ? "|" : `[${value.slice(start, end)}]`;
        return value.slice(0, start) + middle + value.slice(end);
      }),
    setState: (state) =>
      page.evaluate((marked) => {
        window.field.value = marked.replace(/[|[\]]/g, "");
        window.field.focus();
        const start = marked.search(/[|[]/);
        window.field.setSelectionRange(start, marked.includes("]") ? marked.indexOf("]") - 1 : start);
      }, state),
  };
}

/** HTML that makes the exports of the package globals. */
export const LIBRARY = `<script>${library}</script>`;

/**
 * Shows a form whose field is bound as the page loads, by `limitInput` or, with `counter`, by `bindCounter`. In the page,
 * `results` and `cuts` collect what `onChange` and `onCut` are given, and `unbind` unbinds. `rule` and `options` are source.
 */
export async function bindField(
  page,
  { tag = "input", attributes = "", rule = "{ max: 5 }", options = "{}", counter, state } = {},
) {
  await page.show(`${LIBRARY}
    <style>#field, #other, #source { display: block; font: 20px monospace; padding: 0; border: 0; margin: 8px; width: 400px }</style>
    <main><h1>Form</h1><form onsubmit="event.preventDefault(); window.submits++">
      <label for="field">Name</label><${tag} id="field" ${attributes}>${tag === "textarea" ? "</textarea>" : ""}
      ${counter ?? ""}
      <input id="other" value="other" aria-label="Other"><p id="source" draggable="true">Drag me</p>
      <button id="send">Send</button> <button id="clear" type="reset">Reset</button>
    </form></main>
    <script>
      var submits = 0, results = [], cuts = [], state = ${JSON.stringify(state)};
      if (state) field.value = state.replace(/[|[\\]]/g, "");
      var unbind = ${counter ? 'bindCounter(field, document.querySelector(".counter")' : "limitInput(field"}, lengthRule(${rule}), {
        onChange: (result) => results.push(result),
        onCut: ({ dropped }) => cuts.push(dropped),
        ...${options},
      });
    </script>`);
  const field = driveField(page);
  if (state === undefined) await page.focus("#field");
  else await field.setState(state);
  return {
    ...field,
    counts: () => page.evaluate("results.map(({ used }) => used.graphemes)"),
    /** What `onCut` has been given since this was last called. */
    cuts: () => page.evaluate("cuts.splice(0)"),
    async submits() {
      const before = await page.evaluate("submits");
      await page.click("#send");
      return (await page.evaluate("submits")) > before;
    },
    /** Leaves the page, and comes back to it. */
    async leaveAndReturn() {
      await page.show("");
      await page.back("#field");
    },
  };
}
