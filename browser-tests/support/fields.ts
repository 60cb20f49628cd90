// A page with the built package on it, and the things that a person does to a field, as real browser input.

import { readFileSync } from "node:fs";
import { buildSync } from "esbuild";

/** A script for a page, from a module that may import any installed package. */
export function bundle(contents) {
  const { outputFiles } = buildSync({
    stdin: { contents, resolveDir: process.cwd(), loader: "tsx" },
    bundle: true,
    jsx: "automatic",
    write: false,
  });
  return outputFiles[0].text;
}

/** The block of a page of the docs that defines the function `name`. */
export function recipe(file, name) {
  const blocks = Array.from(
    readFileSync(file, "utf8").matchAll(/^```tsx?\n([\s\S]*?)^```$/gm),
    ([, code]) => code,
  );
  const block = blocks.find((code) => code.includes(`function ${name}(`));
  if (!block) throw new Error(`${file} defines no function ${name}`);
  return block;
}

const library = bundle(`
  import * as root from "grapheme-string";
  import * as forms from "grapheme-string/forms";
  Object.assign(window, root, forms);
`);

/** Shows `html`, with the exports of the package as globals. */
export async function show(page, html) {
  await page.setContent(`<!doctype html>${html}`);
  await page.addScriptTag({ content: library });
}

/** `#field` of a page. States are written with the caret as `|`, or the selection between `[` and `]`. */
export async function driveField(page) {
  const session = await page.context().newCDPSession(page);
  const field = page.locator("#field");
  const press = async (...keys) => {
    for (const key of keys) await page.keyboard.press(key);
  };

  return {
    page,
    press,
    type: (text) => page.keyboard.type(text),
    undo: () => press("ControlOrMeta+z"),
    redo: () => press("ControlOrMeta+Shift+z"),
    value: () => field.inputValue(),
    message: () => field.evaluate((element) => element.validationMessage),
    state: () =>
      field.evaluate(({ value, selectionStart: start, selectionEnd: end }) => {
        const middle = start === end ? "|" : `[${value.slice(start, end)}]`;
        return value.slice(0, start) + middle + value.slice(end);
      }),
    setState: (state) =>
      field.evaluate((element, marked) => {
        element.value = marked.replace(/[|[\]]/g, "");
        element.focus();
        const start = marked.search(/[|[]/);
        element.setSelectionRange(start, marked.includes("]") ? marked.indexOf("]") - 1 : start);
      }, state),

    async paste(text) {
      await page.evaluate((copied) => {
        document.addEventListener(
          "copy",
          (event) => {
            event.clipboardData.setData("text/plain", copied);
            event.preventDefault();
          },
          { once: true },
        );
      }, text);
      await press("ControlOrMeta+c", "ControlOrMeta+v");
    },

    compose: (text) =>
      session.send("Input.imeSetComposition", {
        text,
        selectionStart: text.length,
        selectionEnd: text.length,
      }),
    /** As a phone's keyboard does, which takes up a word that is already there. */
    recompose: (text, replacementStart, replacementEnd) =>
      session.send("Input.imeSetComposition", {
        text,
        selectionStart: text.length,
        selectionEnd: text.length,
        replacementStart,
        replacementEnd,
      }),
    commit: (text) => session.send("Input.insertText", { text }),

    /** The point before the column given, in a field of 20px monospace with no padding or border. */
    async pointAt(column) {
      const { x, y } = await field.boundingBox();
      const width = await page.evaluate(() => {
        const context = document.createElement("canvas").getContext("2d");
        context.font = "20px monospace";
        return context.measureText("0").width;
      });
      return { x: x + column * width + 1, y: y + 10 };
    },
    async drop(text, point) {
      const data = { items: [{ mimeType: "text/plain", data: text }], dragOperationsMask: 1 };
      for (const type of ["dragEnter", "dragOver", "drop"])
        await session.send("Input.dispatchDragEvent", { type, ...point, data });
    },
  };
}

/** A form with one bound field. `results` in the page collects what `onChange` is given, and `unbind` unbinds. */
export async function bindField(
  page,
  { tag = "input", attributes = "", rule = { max: 5 }, mode, state } = {},
) {
  await show(
    page,
    `<style>#field { font: 20px monospace; padding: 0; border: 0; width: 400px }</style>
    <form onsubmit="event.preventDefault(); window.submits++">
      <${tag} id="field" ${attributes}>${tag === "textarea" ? "</textarea>" : ""}
      <input id="other" value="other"><button id="send">Send</button><button id="clear" type="reset">Reset</button>
    </form>`,
  );
  const field = await driveField(page);
  if (state === undefined) await page.focus("#field");
  else await field.setState(state);
  await page.evaluate(
    ([options, mode]) => {
      window.submits = 0;
      window.results = [];
      window.unbind = limitInput(window.field, lengthRule(options), {
        mode,
        onChange: window.results.push.bind(window.results),
      });
    },
    [rule, mode],
  );
  return {
    ...field,
    counts: () => page.evaluate(() => window.results.map(({ used }) => used.graphemes)),
    async submits() {
      const before = await page.evaluate("submits");
      await page.click("#send");
      return (await page.evaluate("submits")) > before;
    },
  };
}
