// A field that React controls: a callback that renders too early would put the untrimmed value back.

import test from "ava";
import { driveField, onEachDesktop } from "./support/bound-field.ts";
import { bundle } from "./support/fields.ts";

const app = bundle(`
  import { useState } from "react";
  import { createRoot } from "react-dom/client";
  import { lengthRule } from "grapheme-string";
  import { useLengthRule } from "grapheme-string/react";

  function Form() {
    const [value, setValue] = useState("");
    const [lastCut, setLastCut] = useState("");
    const { ref, left, dropped } = useLengthRule(lengthRule({ max: 5 }), { value, onCut: (cut) => setLastCut(cut.dropped) });
    return <form onSubmit={(event) => { event.preventDefault(); window.sent = value; }}>
      <input id="field" autoFocus ref={ref} value={value} onChange={(event) => setValue(event.target.value)} />
      <output>{value}, {left} left, lost {lastCut}</output>
      <p>{dropped}</p>
      <button>Post</button>
    </form>;
  }
  createRoot(document.querySelector("main")).render(<Form />);
`);

onEachDesktop(test, (test, open) => {
  test("React's state follows a typed emoji, a trimmed composition, undo and a shortened paste", async (t) => {
    const page = await open(t, "<main></main>");
    await page.addScript(app);
    await page.waitFor("document.activeElement.id === 'field'");
    const field = driveField(page);
    const shows = async (state, output) => {
      await page.waitFor((text) => document.querySelector("output").textContent === text, output);
      t.is(await field.state(), state);
    };
    await field.type("a👍c");
    await field.press("ArrowLeft");
    await field.compose("nihaoma");
    await field.commit("你好吗");
    await shows("a👍你好|c", "a👍你好c, 0 left, lost 吗");
    await field.undo();
    await shows("a👍|c", "a👍c, 2 left, lost 吗");
    await field.paste("WXYZ");
    await shows("a👍WX|c", "a👍WXc, 0 left, lost YZ");
  });

  test("React is told of the keys that were refused in a row, and of no submit that commits a cut", async (t) => {
    const page = await open(t, "<main></main>");
    await page.addScript(app);
    await page.waitFor("document.activeElement.id === 'field'");
    const field = driveField(page);
    await field.type("abcdex👍z");
    t.is(await page.text("p"), "x👍z");
    await field.press("Backspace");
    t.is(await page.text("p"), "");
    await field.compose("nihao");
    await field.click("button");
    // At a click, WebKitGTK and its input method each commit the text.
    t.regex(await page.text("p"), /^n?ihao$/);
    t.is(await page.evaluate("window.sent"), undefined);
    await field.click("button");
    t.is(await page.evaluate("window.sent"), "abcdn");
  });
});
