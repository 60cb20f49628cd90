// Runs the DOM and React recipes of docs/validating.md, as they are printed there.

import test from "ava";
import { useBrowser } from "./support/browser.ts";
import { bundle, driveField, recipe, show } from "./support/fields.ts";

const openPage = useBrowser(test);
const validating = (name) => recipe("docs/validating.md", name);

test("the DOM recipe counts and limits", async (t) => {
  const page = await openPage(t);
  await show(page, '<input id="field"><p id="counter"></p>');
  await page.addScriptTag({ content: bundle(`${validating("bindNickname")}; bindNickname(field, counter)`) });
  t.is(await page.textContent("#counter"), "5 left");
  await page.locator("#field").pressSequentially("abcdefg");
  t.deepEqual([await page.inputValue("#field"), await page.textContent("#counter")], ["abcde", "0 left"]);
});

test("the React recipe counts and limits", async (t) => {
  const page = await openPage(t);
  await show(page, "<main></main>");
  const content = bundle(`
    import { createRoot } from "react-dom/client";
    ${validating("useLimit")}
    ${validating("Bio")}
    createRoot(document.querySelector("main")).render(<Bio />);
  `);
  await page.addScriptTag({ content });
  await page.getByLabel("Bio, 160 left").fill("👋🏽".repeat(200));
  t.is(await page.getByLabel("Bio, 0 left").inputValue(), "👋🏽".repeat(160));
});

for (const Tag of ["input", "textarea"]) {
  const app = bundle(`
    import { StrictMode } from "react";
    import { createRoot } from "react-dom/client";
    ${validating("useLimit")}

    const rule = lengthRule({ min: 1, max: 5 });
    function Form() {
      const [text, setText] = useState("");
      const [ref, result] = useLimit(rule);
      window.setText = setText;
      return <form>
        <${Tag} id="field" ref={ref} value={text} onChange={(event) => setText(event.target.value)} />
        <output>{text}, {result?.remaining.graphemes} left</output>
      </form>;
    }
    window.root = createRoot(document.querySelector("main"));
    window.root.render(<StrictMode><Form /></StrictMode>);
  `);

  async function open(t) {
    const page = await openPage(t);
    const complaints = [];
    page.on("console", (message) => message.type() === "error" && complaints.push(message.text()));
    await show(page, "<main></main>");
    await page.addScriptTag({ content: app });
    await page.focus("#field");
    const field = await driveField(page);
    const shows = async (state, output) => {
      await page.waitForFunction((text) => document.querySelector("output").textContent === text, output);
      t.deepEqual([await field.state(), complaints], [state, []]);
    };
    return { ...field, shows };
  }

  test(`React ${Tag}: state follows typing, pasting and undo`, async (t) => {
    const field = await open(t);
    await field.type("abcd");
    await field.press("ArrowLeft", "ArrowLeft");
    await field.paste("XY");
    await field.type("z");
    await field.shows("abX|cd", "abXcd, 0 left");
    await field.undo();
    await field.shows("ab|cd", "abcd, 1 left");
    await field.redo();
    await field.shows("abX|cd", "abXcd, 0 left");
  });

  test(`React ${Tag}: state follows a trimmed composition`, async (t) => {
    const field = await open(t);
    await field.type("abc");
    await field.press("ArrowLeft");
    await field.compose("nihaoma");
    await field.shows("abnihaoma|c", "abnihaomac, -5 left");
    await field.commit("你好吗");
    await field.shows("ab你好|c", "ab你好c, 0 left");
    await field.undo();
    await field.shows("ab|c", "abc, 2 left");
    await field.page.evaluate("document.execCommand = undefined");
    await field.compose("zaijianle");
    await field.commit("再见了");
    await field.shows("ab再见|c", "ab再见c, 0 left");
  });

  test(`React ${Tag}: validity and the counter follow state`, async (t) => {
    const field = await open(t);
    await field.page.evaluate("setText('abcdefg')");
    await field.shows("abcdefg|", "abcdefg, -2 left");
    t.is(await field.message(), "Must be at most 5 characters (now 7)");
    await field.page.evaluate("setText('ab')");
    await field.shows("ab|", "ab, 3 left");
    t.is(await field.message(), "");
    await field.page.evaluate("setText('')");
    await field.shows("|", ", 5 left");
    await field.paste("ab");
    await field.shows("ab|", "ab, 3 left");
  });
}
